/** Whether these are the words in which an answer is marked right. */
export const isCorrect = (verdict: string): boolean => verdict.startsWith("✓ Correct");
