// Declarations of what Node 20 has and TypeScript 5.0's library lacks.

const copyingMethods = (item: string, list: string): string => `
  /** A copy in reverse order. */
  toReversed(): ${list};
  /** A sorted copy. \`compare(a, b)\` is negative if a comes first: for numbers, use \`(a, b) => a - b\`. */
  toSorted(compare?: (a: ${item}, b: ${item}) => number): ${list};
  /** A copy with the item at \`index\` replaced. A negative index counts from the end. */
  with(index: number, value: ${item}): ${list};`;

const arrays = ["Array", "ReadonlyArray"].map(
  (name) => `interface ${name}<T> {${copyingMethods("T", "T[]")}
  /** A copy in which \`items\` take the place of \`count\` items from \`start\`. */
  toSpliced(start: number, count?: number, ...items: T[]): T[];
}`,
);

const NUMBER_KINDS = ["Int8", "Uint8", "Uint8Clamped", "Int16", "Uint16", "Int32", "Uint32", "Float32", "Float64"];
const typedArrays = [...NUMBER_KINDS, "BigInt64", "BigUint64"].map(
  (kind) =>
    `interface ${kind}Array {${copyingMethods(kind.startsWith("Big") ? "bigint" : "number", `${kind}Array`)}\n}`,
);

/** Packages built with a later TypeScript use these names, which would otherwise mean `any`. */
const iterators = ["Array", "Map", "Set", "String", "RegExpString"].map(
  (kind) => `interface ${kind}Iterator<T> extends IterableIterator<T> {}`,
);

const OTHERS = `
interface String { isWellFormed(): boolean; toWellFormed(): string }
interface RegExp { readonly unicodeSets: boolean }
interface ArrayBuffer { readonly resizable: boolean; readonly maxByteLength: number; resize(bytes: number): void }
interface ArrayBufferConstructor { new (bytes: number, options: { maxByteLength?: number }): ArrayBuffer }
interface SharedArrayBuffer { readonly growable: boolean; readonly maxByteLength: number; grow(bytes: number): void }
interface SharedArrayBufferConstructor { new (bytes: number, options: { maxByteLength?: number }): SharedArrayBuffer }
interface Atomics {
  waitAsync(array: Int32Array | BigInt64Array, index: number, value: number | bigint, ms?: number):
    { async: false; value: "not-equal" | "timed-out" } | { async: true; value: Promise<"ok" | "timed-out"> };
}
type NoInfer<T> = [T][T extends unknown ? 0 : never];
`;

export const MISSING_LIBRARY: string = [...arrays, ...typedArrays, ...iterators, OTHERS].join("\n");
