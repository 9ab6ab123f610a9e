// The box in which figures are saved. It shows each as it will be saved, whatever the page's theme.
import { filesOf, type FigureFiles } from "kcsp/figures";
import { copyCitation } from "../cite/copy.ts";
import { download, find, messageOf } from "../shared/dom.ts";
import { captionOf } from "./caption.ts";
import { pngOf } from "./png.ts";
import { addressOf, standalone, type Standalone } from "./standalone.ts";
import type { Report, ReportFigure } from "./types.ts";

const MARKUP = `<header><h2 id="report-title">Use in my report</h2><button type="button" class="close">Close</button></header>
<div class="report-figures"></div>
<p role="status"></p>
<section class="report-caption" hidden>
  <h3>Caption and licence</h3><button type="button" class="copy">Copy</button>
  <div><p></p></div>
</section>`;

/** Without it, Excel misreads any letter beyond ASCII. */
const BYTE_ORDER_MARK = "\ufeff";

interface Format {
  label: string;
  use: string;
  extension: string;
  make?(): BlobPart | Promise<BlobPart>;
}

const formatsOf = (picture: Standalone, { tikz, json, csv }: FigureFiles): Format[] => [
  { label: "PNG", use: "for Word", extension: "png", make: () => pngOf(picture) },
  { label: "SVG", use: "to edit", extension: "svg", make: () => picture.svg },
  { label: "TikZ", use: "for LaTeX", extension: "tex", make: tikz },
  {
    label: "CSV",
    use: json ? "the edges" : "the data",
    extension: "csv",
    make: csv && (() => BYTE_ORDER_MARK + csv()),
  },
  { label: "JSON", use: "the instance", extension: "json", make: json },
];

const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] => Object.assign(document.createElement(tag), properties);

function saveButton({ label, use, extension, make }: Format, name: string, status: HTMLElement): HTMLElement[] {
  if (!make) return [];
  const button = element("button", { type: "button" });
  button.append(element("strong", { textContent: label }), " ", element("span", { textContent: use }));
  button.addEventListener("click", async () => {
    try {
      download(`${name}.${extension}`, await make());
      status.textContent = `Saved as ${name}.${extension}.`;
    } catch (error) {
      status.textContent = messageOf(error);
    }
  });
  return [button];
}

/** A figure whose data is damaged can still be saved as a picture. */
function filesIn(figure: ReportFigure, status: HTMLElement): FigureFiles {
  try {
    return { ...filesOf(figure), ...figure.files };
  } catch (error) {
    status.textContent = messageOf(error);
    return figure.files ?? {};
  }
}

async function fill(dialog: HTMLElement, report: Report, status: HTMLElement): Promise<void> {
  if (report.figures.length === 0) throw new Error("There is no figure here at the moment. Draw one, and try again.");
  const figures = report.figures.map((figure) => ({
    title: figure.title,
    picture: standalone(figure.svg),
    files: filesIn(figure, status),
  }));
  figures.forEach(({ title, picture, files }, i) => {
    const name = figures.length > 1 ? `${report.name}-${i + 1}` : report.name;
    const formats = element("div", { role: "group", ariaLabel: `Save ${title ?? `picture ${i + 1}`}` });
    if (title) formats.append(element("h3", { textContent: title }));
    formats.append(...formatsOf(picture, files).flatMap((format) => saveButton(format, name, status)));
    const row = find(dialog, ".report-figures").appendChild(element("section"));
    row.append(element("img", { src: addressOf(picture), alt: picture.alt }), formats);
  });
  const isBerlin = figures.some(({ files }) => files.isBerlin);
  const [caption, copy] = [find(dialog, ".report-caption > div"), find(dialog, ".copy")];
  find(caption, "p").textContent = await captionOf(report, figures[0].picture.alt, isBerlin);
  copy.addEventListener("click", () => copyCitation(caption, copy));
  find(dialog, ".report-caption").hidden = false;
}

export async function openReport(report: () => Report | Promise<Report>): Promise<void> {
  const dialog = element("dialog", { className: "report-box", innerHTML: MARKUP });
  dialog.setAttribute("aria-labelledby", "report-title");
  const status = find(dialog, '[role="status"]');
  try {
    await fill(dialog, await report(), status);
  } catch (error) {
    status.textContent = messageOf(error);
  }
  find(dialog, ".close").addEventListener("click", () => dialog.close());
  // The box has no padding of its own, so only a press on the backdrop has it as the target.
  dialog.addEventListener("pointerdown", ({ target, offsetX }) => {
    const isOnScrollbar = offsetX >= dialog.clientWidth && offsetX <= dialog.offsetWidth;
    if (target === dialog && !isOnScrollbar) dialog.close();
  });
  // The page's shortcuts, such as undo, must not act on what lies behind.
  dialog.addEventListener("keydown", (event) => event.stopPropagation());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.appendChild(dialog).showModal();
  dialog.querySelector<HTMLElement>(".report-figures button")?.focus();
}
