import type { Demo, Values } from "../demos/parts/types.ts";
import { serve } from "./serve.ts";

const DEMOS = import.meta.glob<Demo>("../demos/*.ts", { import: "default" });

export const handlers = {
  render: async ({ name, values, cause }: { name: string; values: Values; cause: string }) =>
    (await DEMOS[`../demos/${name}.ts`]()).render(values, cause),
};

serve(handlers);
