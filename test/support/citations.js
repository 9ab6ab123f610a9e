// The site's own code for citations, run without building the site.
import { vi } from "vitest";
import { citationOf, citedItem } from "../../site/src/cite/citation.ts";
import { blocksOf } from "../../site/src/lesson/blocks.ts";

vi.stubEnv("SITE", "https://example.org");

/** A lesson of one cell, and the numbered item that the site reads in it. */
export async function lessonWith(source, credit) {
  const cell = { cell_type: "markdown", id: "my-item", source, metadata: { kcsp: { credit } } };
  const lesson = { name: "01-mine", slug: "lessons/mine", notebook: { cells: [cell] } };
  const { blocks } = await blocksOf(lesson);
  return [lesson, blocks[0]];
}

/** The key and publication of each numbered item of a lesson. */
export async function citationsIn(lesson) {
  const { blocks } = await blocksOf(lesson);
  return blocks.filter(({ type }) => type === "item").map((item) => citationOf(citedItem(lesson, item)));
}
