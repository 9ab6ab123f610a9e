// All that the tests in Firefox and WebKit know of the site's markup. The functions run in the page, so they stand alone.

export const SELECTORS = {
  editor: ".cm-content",
  suggestion: ".cm-tooltip-autocomplete [aria-selected]",
  underlined: ".cm-lintRange-error",
  slider: "main input[type=range]",
  answer: "#answer",
  method: "#settings [name=method]",
};

export const RUN_ALL = "Run all cells";
export const EDIT = "Edit";
export const SOLVE = "Solve";

/** Presses the first button with these words, in the cell with this id if one is given. */
export function press(words, id) {
  const buttons = (id ? document.getElementById(id) : document).querySelectorAll("button");
  [...buttons].find((button) => button.textContent.trim().endsWith(words)).click();
}

export const loadedAddress = () => document.readyState === "complete" && location.href;

export const textAt = (selector) => document.querySelector(selector)?.textContent ?? "";

export const hasFocus = (selector) => document.activeElement.matches(selector);

export function setControl(selector, value) {
  const control = document.querySelector(selector);
  control.value = value;
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}

export const statesOf = (ids) => ids.map((id) => document.getElementById(id).dataset.state);

/** Empties the cells' outputs, so that whatever is there later has been computed afresh. */
export const clearOutputs = (ids) =>
  ids.forEach((id) => document.getElementById(id).querySelector(".outputs").replaceChildren());

/** Engines differ in the last digits of sines and logarithms, so a figure's numbers are rounded. */
export function outputsOf(ids) {
  const rounded = (markup) => markup.replace(/-?\d+\.\d{3,}(e-\d+)?/g, (number) => Math.round(number * 100) / 100);
  return ids.map((id) => {
    const box = document.getElementById(id).querySelector(".outputs");
    const all = (selector) => [...box.querySelectorAll(selector)];
    return {
      text: rounded(box.textContent),
      tables: all("table").map(({ rows }) => [...rows].map(({ cells }) => [...cells].map((cell) => cell.textContent))),
      figures: all("svg").map(({ outerHTML }) => rounded(outerHTML)),
    };
  });
}

/** Starts a list of the page's uncaught errors. */
export function watchErrors() {
  self.uncaught = [];
  addEventListener("error", ({ message }) => self.uncaught.push(message));
  addEventListener("unhandledrejection", ({ reason }) => self.uncaught.push(String(reason)));
}

export const uncaughtErrors = () => self.uncaught;
