import type { APIRoute, GetStaticPaths } from "astro";
import { LESSONS, read } from "../../build/contents.ts";

export const getStaticPaths: GetStaticPaths = () =>
  LESSONS.map(({ name, file }) => ({ params: { name }, props: { file } }));

export const GET: APIRoute = ({ props }) =>
  new Response(read(props.file), { headers: { "content-type": "application/x-ipynb+json" } });
