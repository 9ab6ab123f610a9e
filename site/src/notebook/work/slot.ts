// One value in localStorage, which is written at once and so survives a tab that closes. If the browser refuses it,
// the value is held in memory and the reader is told.
import { Stored } from "../../shared/storage.ts";
import { reportSaving } from "./trouble.ts";

const held = new Map<string, unknown>();

export class Slot<T extends object> {
  private readonly stored: Stored<T>;

  constructor(
    readonly key: string,
    private readonly version: number,
    isValid: (json: Record<string, unknown>) => boolean,
  ) {
    this.stored = new Stored(key, (json) => (json.version === version && isValid(json) ? (json as T) : undefined));
  }

  /** The last value written, even if only to memory. */
  read(): T | undefined {
    return (held.get(this.key) as T | undefined) ?? this.readStored();
  }

  readStored(): T | undefined {
    return this.stored.read();
  }

  /** Whether a later version of the site wrote what is stored. That is never replaced. */
  get isLater(): boolean {
    return new Stored(this.key, ({ version }) => Number(version) > this.version).read() ?? false;
  }

  write(value: T): boolean {
    const later = this.isLater;
    const saved = !later && this.stored.write({ ...value, version: this.version });
    if (saved) held.delete(this.key);
    else held.set(this.key, value);
    reportSaving(this.key, saved ? undefined : later ? "later" : "refused");
    return saved;
  }
}
