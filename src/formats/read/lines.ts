export const LINE_END = /\r\n?|\n/g;

/** The line that holds this offset, counting from 1. */
export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(LINE_END).length;
