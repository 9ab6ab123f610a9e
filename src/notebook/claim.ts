/** Backs a statement in a lesson's prose: it is silent if the value is as stated, and otherwise fails the cell. */
export function claim(actual: unknown, expected: unknown = true, tolerance = 0): void {
  const near = typeof actual === "number" && typeof expected === "number" && Math.abs(actual - expected) <= tolerance;
  const [got, wanted] = [actual, expected].map((value) =>
    typeof value === "number" ? String(value) : JSON.stringify(value),
  );
  if (near || got === wanted) return;
  const error = new Error(
    `The text says ${wanted}, but the code gives ${got}. If you changed the code, change or remove this claim.`,
  );
  error.name = "ClaimError";
  throw error;
}
