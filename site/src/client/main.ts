// The one script that every page loads. Anything large is imported when the reader asks for it.
import { mountLesson } from "./cells/lesson.ts";
import { mountDemo } from "./demos.ts";
import { closest, find } from "./dom.ts";

document.querySelectorAll<HTMLFormElement>("form.demo").forEach(mountDemo);

const lesson = document.querySelector<HTMLElement>("[data-lesson]");
if (lesson) mountLesson(lesson);

const playground = document.querySelector<HTMLElement>("#playground");
if (playground) void import("./playground/index.ts").then(({ mountPlayground }) => mountPlayground(playground));

// A citation points to wherever the site really is, even if it was built for another address.
const here = new URL(import.meta.env.BASE_URL, location.href).href;
for (const text of document.querySelectorAll<HTMLElement>("[data-site]")) {
  text.textContent = text.textContent.replaceAll(text.dataset.site ?? here, here);
}

document.addEventListener("click", async (event) => {
  const button = closest(event, "[data-copy]");
  if (!button?.parentElement) return;
  const text = find(button.parentElement, "pre");
  const label = (button.dataset.label ??= button.textContent);
  try {
    await navigator.clipboard.writeText(text.textContent);
    button.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(text);
    button.textContent = "Selected: now copy it";
  }
  setTimeout(() => (button.textContent = label), 2000);
});
