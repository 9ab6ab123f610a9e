import { readFileSync } from "node:fs";
import { BIBLIOGRAPHY, linkOf, plainText, publicationOf, shortName } from "kcsp/course";
import { expect, test } from "vitest";

test.each(Object.entries(BIBLIOGRAPHY))("%s is complete, and its key gives its first name and year", (key, work) => {
  const [first] = [...work.authors, ...(work.editors ?? [])];
  expect(first.normalize("NFD").toLowerCase()).toContain(key.slice(0, -4));
  expect(key.slice(-4)).toBe(String(work.year));
  expect(plainText(work)).not.toMatch(/undefined|\.\.|,,/);
  if (work.doi) expect(work.doi).toMatch(/^10\.\d{4,}\/\S+$/);
});

const paper = { type: "article", authors: ["Roe, Anne-Marie Kay"], year: 2001, title: "T", venue: "J", volume: "3" };

test("a line of references has initials, and links to the DOI", () =>
  expect(plainText({ ...paper, issue: "2", pages: "4–9", doi: "10.1000/x" })).toBe(
    "Roe, A.-M. K. (2001). T. J 3(2), 4–9. https://doi.org/10.1000/x",
  ));

test("editors are marked as editors", () => {
  const book = { type: "book", authors: [], editors: ["Roe, A.", "Doe, B."], year: 2001, title: "T", publisher: "P" };
  expect([plainText(book), shortName(book)]).toEqual(["Roe, A. and Doe, B. (eds) (2001). T. P.", "Roe and Doe (2001)"]);
  expect(plainText(publicationOf("ferone2019"))).toContain("In Paolucci, M., Sciomachen, A. and Uberti, P. (eds), ");
});

test("more than four authors are named by the first", () =>
  expect(shortName({ ...paper, authors: ["A, a", "B, b", "C, c", "D, d", "E, e"] })).toBe("A et al. (2001)"));

test("an unknown key is named in the error", () => expect(() => publicationOf("toString")).toThrow('"toString"'));

test("Castelo's article is linked at a fixed commit, and CITATION.cff agrees with the package", () => {
  const read = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), "utf8");
  const [article, paper] = ["castelo2024", "andrade2024"].map(publicationOf);
  expect(linkOf(article)).toMatch(/\/blob\/[0-9a-f]{40}\/blog\/solving-kcsp-problem\.md$/);
  for (const line of [
    `url: ${article.url}`,
    `doi: ${paper.doi}`,
    `\nversion: ${JSON.parse(read("package.json")).version}`,
  ])
    expect(read("CITATION.cff")).toContain(`${line}\n`);
});
