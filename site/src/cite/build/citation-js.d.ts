// The little of Citation.js that is used here. It brings no types.
declare module "@citation-js/core" {
  interface Register {
    add(name: string, value: unknown): void;
  }
  export const plugins: {
    config: { get(plugin: "@csl"): { templates: Register; locales: Register } };
    output: { format(name: "bibliography", items: object[], options: object): string };
  };
}
