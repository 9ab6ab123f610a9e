import type { APIRoute, GetStaticPaths } from "astro";
import { downloadNames } from "../../lesson/released.ts";
import { LESSONS } from "../../shared/contents.ts";

export const getStaticPaths: GetStaticPaths = () =>
  LESSONS.flatMap((lesson) =>
    downloadNames(lesson).map((name) => ({ params: { name }, props: { text: lesson.text } })),
  );

export const GET: APIRoute = ({ props }) =>
  new Response(props.text, { headers: { "content-type": "application/x-ipynb+json" } });
