import { beatTheSearchInstance } from "kcsp/exercises";
import { pickPath } from "../parts/pick-path.ts";

export default pickPath("beat-the-search", beatTheSearchInstance);
