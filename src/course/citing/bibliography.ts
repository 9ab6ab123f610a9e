// The one bibliography of all the lessons. docs/citing.md says how an entry is checked.
import type { Publication } from "./publication.js";
import { BOOKS } from "./works/books.js";
import { CLASSICS } from "./works/classics.js";
import { ON_THE_PROBLEM } from "./works/problem.js";
import { RELATED } from "./works/related.js";

const entries = Object.entries({ ...ON_THE_PROBLEM, ...RELATED, ...CLASSICS, ...BOOKS });

/** Every publication that the lessons cite, by its citation key, in the order of the keys. */
export const BIBLIOGRAPHY: Record<string, Publication> = Object.fromEntries(
  entries.sort(([first], [second]) => (first < second ? -1 : 1)),
);
