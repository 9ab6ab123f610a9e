// The reader's work, in localStorage. Nothing that this version cannot read is ever overwritten.

export class Stored<T> {
  /** `accept` gives the value if the stored JSON is of a shape and version that it knows. */
  constructor(
    private readonly key: string,
    private readonly accept: (json: Record<string, unknown>) => T | undefined,
  ) {}

  read(): T | undefined {
    try {
      return this.accept(JSON.parse(localStorage.getItem(this.key) ?? "{}"));
    } catch {
      return undefined;
    }
  }

  /** False if the browser refuses, as when its storage is full or switched off. */
  write(json: object): boolean {
    try {
      const old = localStorage.getItem(this.key);
      if (old !== null && this.read() === undefined) localStorage.setItem(`${this.key}:unreadable:${Date.now()}`, old);
      localStorage.setItem(this.key, JSON.stringify(json));
      return true;
    } catch {
      return false;
    }
  }
}
