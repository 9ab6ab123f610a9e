import { docsSchema } from "@astrojs/starlight/schema";
import { defineCollection } from "astro:content";

// Every page is a route in pages/. Starlight warns when its collection is empty, so it holds a draft, which is not built.
const loader = () => [{ id: "draft", title: "Draft", draft: true }];

export const collections = { docs: defineCollection({ loader, schema: docsSchema() }) };
