// A page's citations in every style. The page fetches them when a Cite box is opened.
import type { APIRoute, GetStaticPaths } from "astro";
import { BIBLIOGRAPHY, type Publication } from "kcsp/course";
import { citationFile } from "../../cite/build/file.ts";
import { citationOf, citedItem, citedLesson, fileOf, TUTORIAL, WORKS_FILE } from "../../cite/citation.ts";
import { blocksOf } from "../../lesson/blocks.ts";
import { LESSONS, type Lesson } from "../../shared/contents.ts";

export const getStaticPaths: GetStaticPaths = () => [
  { params: { name: WORKS_FILE } },
  ...LESSONS.map((lesson) => ({ params: { name: fileOf(lesson.slug) }, props: { lesson } })),
];

async function publicationsOf(lesson?: Lesson): Promise<Record<string, Publication>> {
  if (!lesson) return { ...BIBLIOGRAPHY, ...Object.fromEntries([citationOf(TUTORIAL)]) };
  const { blocks } = await blocksOf(lesson);
  const items = blocks.flatMap((block) => (block.type === "item" ? [citedItem(lesson, block)] : []));
  return Object.fromEntries([citedLesson(lesson), ...items].map(citationOf));
}

export const GET: APIRoute = async ({ props }) => Response.json(citationFile(await publicationsOf(props.lesson)));
