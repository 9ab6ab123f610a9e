// What "#parsers" means under Node: the same as parsers.ts, but each library is loaded when it is first used.
// eslint-disable-next-line layout/direction -- A page gets parsers.ts in place of this file.
import { createRequire } from "node:module";
import type * as Parsers from "./parsers.js";

const load = createRequire(import.meta.url);

export const xmlParser: typeof Parsers.xmlParser = () => new (load("saxes").SaxesParser)();

export const inflater: typeof Parsers.inflater = (take) => new (load("fflate").Inflate)(take);
