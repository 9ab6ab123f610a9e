import { bestPathInstance } from "kcsp/exercises";
import { pickPath } from "../parts/pick-path.ts";

export default pickPath("best-path", bestPathInstance);
