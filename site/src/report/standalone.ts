// A figure as a file for other programs. Word knows less of SVG than a browser does, so only its plainest parts are used.

const FONTS = "Arial, Helvetica, 'Liberation Sans', sans-serif";
const FOR_THE_PAGE = "metadata, script, foreignObject, .edge-targets, .vertex-targets";

export interface Standalone {
  svg: string;
  alt: string;
  /** In CSS pixels. */
  width: number;
  height: number;
}

const inherited = (element: Element, name: string): string | undefined =>
  element.closest(`[${name}]`)?.getAttribute(name) ?? undefined;

/** Without `paint-order`, a label's white halo would cover it. So the halo becomes a copy that lies beneath. */
function separateHalos(root: Element): void {
  for (const label of root.querySelectorAll('[paint-order="stroke"]')) {
    label.removeAttribute("paint-order");
    label.before(label.cloneNode(true));
    label.setAttribute("stroke", "none");
    for (const part of label.querySelectorAll("[stroke]")) part.removeAttribute("stroke");
  }
}

function spellOut(element: Element): void {
  for (const { name, value } of [...element.attributes]) {
    if (value === "currentColor")
      element.setAttribute(name, inherited(element.parentElement ?? element, "color") ?? "#000");
    else if (/^d?[xy]$/.test(name) && value.endsWith("em")) {
      const pixels = parseFloat(value) * parseFloat(inherited(element, "font-size") ?? "16");
      element.setAttribute(name, pixels.toFixed(1));
    } else if (/^(class|style|data-.*|on.*)$/.test(name)) element.removeAttribute(name);
  }
}

export function standalone(markup: string): Standalone {
  // Parsed as HTML, an SVG need not name its namespace. Nothing in such a document runs or loads.
  const root = new DOMParser().parseFromString(markup, "text/html").querySelector("svg");
  if (!root) throw new Error("This figure is not an SVG picture.");
  for (const element of root.querySelectorAll(FOR_THE_PAGE)) element.remove();
  separateHalos(root);
  [root, ...root.querySelectorAll("*")].forEach(spellOut);
  const box = root.viewBox.baseVal;
  const width = Number(root.getAttribute("width")) || box?.width || 300;
  const height = Number(root.getAttribute("height")) || box?.height || 150;
  const attributes = { width, height, "font-family": FONTS };
  for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, String(value));
  const svg = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(root)}\n`;
  return { svg, alt: root.getAttribute("aria-label") ?? "A figure.", width, height };
}

export const addressOf = ({ svg }: Standalone): string => `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
