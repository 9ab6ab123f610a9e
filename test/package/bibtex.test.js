// The BibTeX entries, typeset by the real programs.
import { BIBLIOGRAPHY, bibtex } from "kcsp/course";
import { expect, test } from "vitest";
import { LESSONS } from "../../site/src/shared/contents.ts";
import { citationsIn } from "../support/citations.js";
import { hasProgram, runIn } from "../support/programs.js";

const found = ["pdflatex", "bibtex", "biber", "pdftotext", "pdfinfo"].map(hasProgram).every(Boolean);

const LINKS = [
  "https://example.org/one/#figure-x",
  "https://example.org/~a_b/my%20course/#example_y",
  "https://example.org/~c_d/?e=1&f=2",
];
const page = { type: "misc", authors: ["The kcsp project"], year: 2026, venue: "kcsp", version: "9.8.7" };
const awkward = "x_uv ≤ 2^k + λ, 100% of {a, b} & #1 in Hönow < ½ \\ ~ $5 } “so” |C| − 1 → Ł";
const items = (await Promise.all(LESSONS.map(citationsIn))).flat();
const entries = [
  ...LINKS.map((url, index) => bibtex(`kcsp:link-${index}`, { ...page, title: awkward, url }, "2027-09-05")),
  ...Object.entries(BIBLIOGRAPHY).map(([key, publication]) => bibtex(key, publication)),
  // plainnat tells an author's works of one year apart by a letter, and there are more items than letters.
  ...items.map(([key, publication], index) => bibtex(key, { ...publication, year: 3000 + index })),
];

const classic = (style) => `\\bibliographystyle{${style}}\\bibliography{works}`;
const STYLES = {
  plain: { preamble: "", list: classic("plain"), program: "bibtex" },
  plainnat: { preamble: "\\usepackage{natbib}", list: classic("plainnat"), program: "bibtex" },
  biblatex: {
    preamble: "\\usepackage{biblatex}\\addbibresource{works.bib}",
    list: "\\printbibliography",
    program: "biber",
  },
};

/** The page is wide enough that no entry is broken across lines. */
function typeset({ preamble, list, program }, linkPackage) {
  const document = `\\documentclass{article}${preamble}\\usepackage{${linkPackage}}
    \\paperwidth=200cm \\pdfpagewidth=200cm \\textwidth=190cm
    \\begin{document}\\nocite{*}${list}\\end{document}`;
  const latex = "pdflatex -interaction=nonstopmode -halt-on-error report";
  const steps = [latex, `${program} report`, latex, "pdftotext report.pdf", "pdfinfo -url report.pdf"];
  const files = { "report.tex": document, "works.bib": entries.join("\n\n") };
  return runIn(files, ["sh", "-c", steps.join(" && ")], "report.txt");
}

test.skipIf(!found).each(
  Object.keys(STYLES).flatMap((style) => [
    [style, "url"],
    [style, "hyperref"],
  ]),
)("every entry compiles under %s with %s, and a link is printed whole and once", (style, linkPackage) => {
  const { status, log, file: printed } = typeset(STYLES[style], linkPackage);
  expect(status, log.slice(-1500)).toBe(0);
  expect(log).not.toMatch(/Warning--|WARN -/);
  const lines = printed.replace(/[˜∼]/g, "~").split(/\s+/);
  for (const link of [...LINKS, BIBLIOGRAPHY.castelo2024.url, ...items.map(([, { url }]) => url)]) {
    expect(
      lines.filter((word) => word.replace(/[.,]$/, "") === link),
      link,
    ).toHaveLength(1);
    if (linkPackage === "hyperref") expect(log).toContain(` ${link}\n`);
  }
  expect(printed).toContain("Version 9.8.7. Accessed 2027-09-05");
  expect(printed).toContain("100% of {a, b} & #1");
});
