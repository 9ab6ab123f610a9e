// The faces of fonts.css that nearly every page shows at once.
import code from "@fontsource-variable/source-code-pro/files/source-code-pro-latin-wght-normal.woff2?url";
import sansItalic from "@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-italic.woff2?url";
import sans from "@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2?url";
import serifItalic from "@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-italic.woff2?url";
import serif from "@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2?url";

export const FONT_PRELOADS = [serif, sans, code, serifItalic, sansItalic].map((href) => ({
  tag: "link" as const,
  attrs: { rel: "preload", as: "font", type: "font/woff2", crossorigin: "anonymous", href },
}));
