import { linkTo } from "../shared/address.ts";
import { find } from "../shared/dom.ts";

const FEEDBACK_MS = 2000;

export function mountCopyable(root: HTMLElement): void {
  const [text, button] = [find(root, "pre"), find(root, "button")];
  const label = button.textContent;

  // A citation points to wherever the site really is, even if it was built for another address.
  const here = new URL(linkTo(""), location.href).href;
  if (root.dataset.site) text.textContent = text.textContent.replaceAll(root.dataset.site, here);

  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text.textContent);
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(text);
      button.textContent = "Selected: now copy it";
    }
    setTimeout(() => (button.textContent = label), FEEDBACK_MS);
  });
}
