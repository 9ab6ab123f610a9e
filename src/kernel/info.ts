import { createRequire } from "node:module";
import { PROTOCOL_VERSION } from "./messages.js";

const require = createRequire(import.meta.url);
const versionOf = (name: string): string => require(`${name}/package.json`).version;
const compiler = createRequire(require.resolve("tslab"))("@tslab/typescript-for-tslab/package.json");

/** The content of a kernel_info_reply. */
export const KERNEL_INFO = {
  status: "ok",
  protocol_version: PROTOCOL_VERSION,
  implementation: "tslab",
  implementation_version: versionOf("tslab"),
  language_info: {
    name: "typescript",
    version: compiler.version as string,
    mimetype: "text/typescript",
    file_extension: ".ts",
    codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
  },
  banner: `TypeScript on Node ${process.versions.node}, with tslab for kcsp ${versionOf("../..")}`,
  help_links: [],
};
