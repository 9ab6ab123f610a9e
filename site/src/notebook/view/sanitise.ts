import DOMPurify from "dompurify";

// Plot's markers need their ids. Any other could take the place of one of the page's own.
DOMPurify.addHook("uponSanitizeAttribute", (_, data) => {
  if (data.attrName === "id" && !data.attrValue.startsWith("plot-")) data.keepAttr = false;
});

/** A cell's output may draw, but it may not run script, restyle the page, load anything or pose as the page's controls. */
export function sanitised(html: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(html, {
    RETURN_DOM_FRAGMENT: true,
    ALLOW_DATA_ATTR: false,
    FORBID_TAGS: [
      "style",
      "form",
      "input",
      "button",
      "select",
      "textarea",
      "dialog",
      "audio",
      "video",
      "source",
      "image",
      "feImage",
    ],
    FORBID_ATTR: ["style", "name", "src", "srcset", "background"],
  });
  return fragment ?? new DocumentFragment();
}
