// "kcsp/course": the works that the lessons cite.
export { BIBLIOGRAPHY } from "./citing/bibliography.js";
export { bibtex } from "./citing/bibtex.js";
export { linkOf, plainText, publicationOf, shortName } from "./citing/format.js";
export type { Publication } from "./citing/publication.js";
export { texLink } from "./citing/tex.js";
