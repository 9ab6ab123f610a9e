import type { APIRoute, GetStaticPaths } from "astro";
import { LESSONS } from "../../shared/contents.ts";

export const getStaticPaths: GetStaticPaths = () =>
  LESSONS.map(({ name, text }) => ({ params: { name }, props: { text } }));

export const GET: APIRoute = ({ props }) =>
  new Response(props.text, { headers: { "content-type": "application/x-ipynb+json" } });
