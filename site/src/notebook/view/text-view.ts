import { copyOfTemplate, find } from "../../shared/dom.ts";
import type { Draft } from "../work/drafts.ts";
import { CellView, type Owner } from "./cell-view.ts";
import type { Attachments } from "./markdown.ts";

/**
 * One Markdown or raw cell. A lesson's has its text in elements of the class "prose", around any demo. They are only
 * hidden while the reader's text stands in for them.
 */
export class TextView extends CellView {
  private readonly prerendered: HTMLElement[];
  private readonly text = Object.assign(document.createElement("div"), { className: "prose", hidden: true });
  private readonly editorBox = Object.assign(document.createElement("div"), { className: "text-editor not-content" });
  private readonly attachments?: Attachments;
  private rendered?: string;

  constructor(
    element: HTMLElement,
    draft: Draft,
    owner: Owner,
    original: { source?: string; attachments?: Attachments },
  ) {
    super(element, copyOfTemplate("text-tools"), draft, owner, original.source);
    this.attachments = original.attachments;
    this.rendered = original.source;
    this.prerendered = [...element.querySelectorAll<HTMLElement>(":scope > .prose")];
    element.append(this.tools);
    // In a lesson's own prose, a double click selects a word.
    this.text.addEventListener("dblclick", () => this.edit());
  }

  override update(draft: Draft): void {
    super.update(draft);
    if (!this.editor && this.rendered !== draft.source) void this.render();
  }

  override closeEditor(): void {
    super.closeEditor();
    this.editorBox.remove();
    void this.render();
  }

  async edit(): Promise<void> {
    if (!this.editorBox.parentNode) find(this.element, ":scope > :not(.kept-note)").before(this.editorBox);
    const editor = await this.openEditor(this.editorBox, { run: () => this.press("show"), language: "markdown" });
    editor.focus();
  }

  protected override press(action: string | undefined): void {
    if (action !== "show") return super.press(action);
    this.closeEditor();
    this.button("more").focus({ preventScroll: true });
  }

  private async render(): Promise<void> {
    const source = (this.rendered = this.draft.source);
    const content = this.isOriginal ? "" : await this.content();
    if (this.rendered !== source) return;
    this.text.replaceChildren(content);
    this.text.hidden = this.isOriginal;
    for (const part of this.prerendered) part.hidden = !this.isOriginal;
    find(this.element, ":scope > :not(.kept-note)").before(this.text);
    if (this.isOriginal) this.text.remove();
    this.keepLinks();
  }

  private async content(): Promise<Node> {
    const { type, source } = this.draft;
    const plain = Object.assign(document.createElement("pre"), { textContent: source });
    if (!source.trim())
      return Object.assign(document.createElement("p"), { className: "aside", textContent: "Empty text." });
    if (type === "raw") return plain;
    return import("./markdown.ts")
      .then(({ renderedMarkdown }) => renderedMarkdown(source, this.attachments))
      .catch(() => plain);
  }

  /** A lesson links to files, which the build turned into pages. */
  private keepLinks(): void {
    const built = this.prerendered.flatMap((part) => [...part.querySelectorAll("a")]);
    for (const link of this.text.querySelectorAll("a")) {
      const match = built.find(({ textContent }) => textContent === link.textContent);
      if (match && /^[^:]*\.(md|ipynb)(#|$)/.test(link.getAttribute("href") ?? "")) link.href = match.href;
    }
  }
}
