import { BIBLIOGRAPHY } from "kcsp/course";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { citationFile, reference } from "../../site/src/cite/build/file.ts";
import { captionLine, citedItem } from "../../site/src/cite/citation.ts";
import { withAccessDate } from "../../site/src/cite/styles.ts";
import { lessonWith } from "../support/citations.js";

const WRITTEN = ["apa", "ieee", "chicago", "abnt"];
const url = "https://example.org/a_very/long/address/that/a/writer/might/break/across/lines/#figure-x";
const title = "Figure 1.3: The optimum for k < 2";
const figure = { type: "misc", authors: ["The kcsp project"], year: 2026, title, venue: "kcsp", version: "9.8.7", url };
const { dates, citations } = citationFile({ figure, ...BIBLIOGRAPHY });
const readOn = (date, style) => withAccessDate(citations.figure[style], dates[style], date);

test.each(
  Object.entries({
    apa: `The kcsp project. (2026). Figure 1.3: The optimum for k &lt; 2. In <i>kcsp (version 9.8.7)</i>. Retrieved September 5, 2027, from ${url}`,
    ieee: `The kcsp project, “Figure 1.3: The optimum for k &lt; 2,” in <i>kcsp (version 9.8.7)</i>, 2026. Accessed: Sep. 05, 2027. [Online]. Available: ${url}`,
    chicago: `The kcsp project. 2026. “Figure 1.3: The optimum for k &lt; 2.” In <i>kcsp (version 9.8.7)</i>. Accessed September 5, 2027. ${url}.`,
    abnt: `THE KCSP PROJECT. Figure 1.3: The optimum for k &lt; 2. <i>In</i>: kcsp (version 9.8.7). [<i>S. l.: s. n.</i>], 2026. Disponível em: ${url}. Acesso em: 5 set. 2027.`,
    ris: `TY  - ELEC\nID  - figure\nAU  - The kcsp project\nTI  - ${title}\nT2  - kcsp\nPY  - 2026\nET  - 9.8.7\nUR  - ${url}\nN1  - Version 9.8.7\nY2  - 2027/09/05\nER  - `,
  }),
)("a figure in %s has its caption, version, link and access date", (style, wanted) =>
  expect(readOn(new Date(2027, 8, 5), style)).toBe(wanted),
);

test.each(WRITTEN)("the date that the page fills in is the one that %s itself writes", (style) => {
  for (let month = 1; month <= 12; month++)
    for (const day of [1, 23])
      expect(readOn(new Date(2031, month - 1, day), style)).toBe(
        reference("figure", figure, style, { "date-parts": [[2031, month, day]] }),
      );
});

test.each(Object.entries(BIBLIOGRAPHY))("%s has its year and link once in every style, and no gap", (key, work) => {
  for (const [style, citation] of Object.entries(citations[key])) {
    // IEEE dates a web page by the day on which it was read.
    expect(citation, style).toContain(style === "ieee" && work.type === "misc" ? "Accessed" : String(work.year));
    expect(citation, style).not.toMatch(/undefined|nocase|: ,|\bK-/);
    const link = work.doi ?? work.url;
    if (link) expect(citation.split(link), style).toHaveLength(2);
  }
});

test("each style marks editors in its own way", () => {
  const marks = {
    apa: "(Eds.)",
    ieee: "Eds.,",
    chicago: "edited by",
    abnt: "(org.)",
    bibtex: "editor =",
    ris: "A2  -",
  };
  for (const [style, mark] of Object.entries(marks)) expect(citations.ferone2019[style]).toContain(mark);
});

describe("an item's title", () => {
  const titleOf = async (source) => citedItem(...(await lessonWith(source))).title;

  test.each([
    [
      "**Figure 1.1.** The *bold* `route`, as in\n[the text](#x). Is it best?",
      "Figure 1.1: The bold route, as in the text. Is it best?",
    ],
    ["**Figure 1.1.** One.\n\nA second paragraph.", "Figure 1.1: One"],
    ["**Example 1.1 (Fixed $k$ (small)).** Not this.", "Example 1.1: Fixed k (small)"],
    ["**Exercise 1.1.** Nor this.", "Exercise 1.1"],
  ])("of %j", async (source, wanted) => expect(await titleOf(source)).toBe(wanted));

  test.each([
    ["k=2", "k = 2"],
    ["2+\\lambda", "2 + λ"],
    ["x_{uv} \\le y_h", "x_uv ≤ y_h"],
    ["\\frac{a+b}{2} - \\tfrac12", "(a + b)/2 − 1/2"],
    ["2^{k-1} \\ne -1", "2^(k − 1) ≠ −1"],
    ["d(s,v')", "d(s, v′)"],
    ["\\binom{|C|}{k}", "(|C| choose k)"],
    ["\\sum_h y_h", "∑_h y_h"],
    ["O(\\sqrt{n} \\log n)", "O(√n log n)"],
    ["15 \\times 10", "15 × 10"],
    ["1{,}000", "1,000"],
  ])("writes $%s$ as %s", async (maths, wanted) =>
    expect(await titleOf(`**Figure 1.1.** So $${maths}$.`)).toBe(`Figure 1.1: So ${wanted}`),
  );
});

test("the line for a report gives the caption, source, credit and licence", async () => {
  const source = `From The kcsp project (2026), kcsp: the k-colour shortest path problem, version ${version}`;
  const link = "(https://example.org/lessons/mine/#my-item).";
  const licence = "Licence: CC BY-SA 4.0 (https://creativecommons.org/licenses/by-sa/4.0/).";
  expect(captionLine(...(await lessonWith("**Figure 1.1.** Is $k = 2$ enough?", ["vbb2025"])))).toBe(
    `Is k = 2 enough? ${source}, Figure 1.1 ${link} ` +
      `Based on VBB Verkehrsverbund Berlin-Brandenburg GmbH (2025) [Open data, CC BY]. ${licence}`,
  );
  expect(captionLine(...(await lessonWith("**Example 1.1.** Text.")))).toBe(
    `${source}, Example 1.1 ${link} ${licence}`,
  );
});
