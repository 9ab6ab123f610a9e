/** A short name for a text: its 64-bit FNV-1a hash, in base 36. Saved work holds these, so the method is fixed. */
export function fingerprint(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

export const randomId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
