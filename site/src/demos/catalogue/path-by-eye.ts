import { pathByEyeInstance } from "kcsp/exercises";
import { pickPath } from "../parts/pick-path.ts";

export default pickPath("path-by-eye", pathByEyeInstance);
