import { docsSchema } from "@astrojs/starlight/schema";
import { defineCollection } from "astro:content";
import { pagesLoader } from "./build/loader.ts";

export const collections = { docs: defineCollection({ loader: pagesLoader(), schema: docsSchema() }) };
