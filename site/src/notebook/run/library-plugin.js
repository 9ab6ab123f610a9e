// A Vite plugin. Its module loads each entry of the package's exports by name, so a cell can import every one.
import { readFileSync } from "node:fs";

const NAME = "virtual:kcsp-library";

export function libraryPlugin(packageFile) {
  return {
    name: NAME,
    resolveId: (id) => (id === NAME ? `\0${NAME}` : undefined),
    load(id) {
      if (id !== `\0${NAME}`) return undefined;
      const { exports } = JSON.parse(readFileSync(packageFile, "utf8"));
      const names = Object.keys(exports)
        .filter((path) => !path.endsWith(".json"))
        .map((path) => JSON.stringify(`kcsp${path.slice(1)}`));
      return `export default { ${names.map((name) => `${name}: () => import(${name})`).join(", ")} };`;
    },
  };
}
