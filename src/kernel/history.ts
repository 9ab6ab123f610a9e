// The cells that have run since the kernel started, for history_request.

export interface HistoryQuery {
  hist_access_type: "tail" | "range" | "search";
  output?: boolean;
  session?: number;
  start?: number;
  stop?: number | null;
  n?: number | null;
  pattern?: string;
  unique?: boolean;
}

export interface HistoryEntry {
  count: number;
  code: string;
  /** The last line's value, as text. */
  result: string | null;
}

/** History is not kept between kernels, so there is one session. A query may also call it 0, "the current one". */
const SESSION = 1;

function globToRegExp(glob: string): RegExp {
  const escaped = glob.replace(/[\\^$.+()[\]{}|]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("*", ".*").replaceAll("?", ".")}$`, "s");
}

function select(entries: HistoryEntry[], query: HistoryQuery): HistoryEntry[] {
  if (query.hist_access_type === "range") {
    if (query.session && query.session !== SESSION) return [];
    return entries.filter(({ count }) => count >= (query.start ?? 0) && count < (query.stop ?? Infinity));
  }
  let found = entries;
  if (query.hist_access_type === "search") {
    const pattern = globToRegExp(query.pattern ?? "*");
    found = found.filter(({ code }) => pattern.test(code));
    const lastUse = new Map(found.map((entry) => [entry.code, entry]));
    if (query.unique) found = found.filter((entry) => lastUse.get(entry.code) === entry);
  }
  return found.slice(Math.max(0, found.length - (query.n ?? Infinity)));
}

export const searchHistory = (entries: HistoryEntry[], query: HistoryQuery): unknown[] =>
  select(entries, query).map(({ count, code, result }) => [SESSION, count, query.output ? [code, result] : code]);
