import DOMPurify from "dompurify";

const EMBEDDED_IMAGE = /^data:image\/(png|jpeg|gif|webp|svg\+xml)[;,]/;
/** SVG reads these as CSS, where an address can be spelt with escapes. */
const MAY_HOLD_ADDRESS = /^(fill|stroke|filter|mask|clip-path|cursor|marker.*)$/;
const COLOUR_OR_REFERENCE = /^([\w#\s.-]*|(rgba?|hsla?)\([\w\s.,%/-]*\)|url\(#[\w-]+\))$/;

function isAllowed(element: Element, name: string, value: string): boolean {
  // Plot's markers need their ids. Any other could take the place of one of the page's own.
  if (name === "id") return value.startsWith("plot-");
  if (name === "src") return element.localName === "img" && EMBEDDED_IMAGE.test(value);
  if (name === "href" || name === "xlink:href") return element.localName === "a" || value.startsWith("#");
  return !MAY_HOLD_ADDRESS.test(name) || COLOUR_OR_REFERENCE.test(value);
}

DOMPurify.addHook("uponSanitizeAttribute", (element, data) => {
  if (!isAllowed(element, data.attrName, data.attrValue)) data.keepAttr = false;
});

const FIELDS = ["form", "input", "button", "select", "textarea", "dialog"];
const LOADERS = ["style", "audio", "video", "source", "track", "image", "feImage"];

/** Markup may draw, but it may not run script, restyle the page, load anything or pose as the page's controls. */
export function sanitised(html: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(html, {
    RETURN_DOM_FRAGMENT: true,
    ALLOW_DATA_ATTR: false,
    FORBID_TAGS: [...FIELDS, ...LOADERS],
    FORBID_ATTR: ["style", "name", "srcset", "background", "poster", "popover"],
  });
  for (const image of fragment?.querySelectorAll("img:not([src])") ?? [])
    image.replaceWith(`[${image.getAttribute("alt") || "A picture"}: not loaded, because it is outside the notebook]`);
  return fragment ?? new DocumentFragment();
}
