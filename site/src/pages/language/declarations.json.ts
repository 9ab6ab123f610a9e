import type { APIRoute } from "astro";
import { collectDeclarations } from "../../notebook/language/declarations.ts";

export const GET: APIRoute = () => Response.json(collectDeclarations());
