import type { Demo, Values } from "./types.ts";
import { serve } from "../shared/serve.ts";

const DEMOS = import.meta.glob<Demo>("./catalogue/*.ts", { import: "default" });

export const handlers = {
  render: async ({ name, values, cause }: { name: string; values: Values; cause: string }) =>
    (await DEMOS[`./catalogue/${name}.ts`]()).render(values, cause),
};

serve(handlers);
