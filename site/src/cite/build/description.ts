// What a numbered item is, in plain text. Mathematics is read from KaTeX's MathML and set on one line: x_uv ≤ 1/2.
import { parseHTML } from "linkedom";

const SPACED_OPERATOR = /^[=≠<>≤≥≈∈∉⊂⊆⊃⊇∪∩∖+−×⋅→←↔⇒∧∨]$/;
const COMBINING_ACCENTS: Record<string, string> = { ˉ: "\u0304", "‾": "\u0304", "^": "\u0302", "~": "\u0303" };

/** Brackets keep a compound part together. */
const grouped = (text: string): string => (/^[\p{L}\p{N}.∗+−]+$/u.test(text) ? text : `(${text})`);

function operatorText(operator: Element): string {
  const sign = operator.textContent;
  const previous = operator.previousElementSibling;
  // With nothing before it to subtract from, a minus belongs to the number that follows.
  const isPrefix = !previous || (previous.localName === "mo" && !/[)\]}|∣⌋⌉]/.test(previous.textContent));
  if (sign === ",") return operator.hasAttribute("separator") ? ", " : sign;
  if (sign === "∣") return previous && operator.nextElementSibling ? " | " : "|";
  if (sign === "\u2061") return operator.nextElementSibling?.localName === "mo" ? "" : " "; // After a function's name.
  return SPACED_OPERATOR.test(sign) && !isPrefix ? ` ${sign} ` : sign;
}

function mathsText(element: Element): string {
  const parts = Array.from(element.children, mathsText);
  const [first, second, third] = parts.map((part) => part.trim());
  const gap = /^[∑∏]$|^(min|max|log)$/.test(first ?? "") ? " " : "";
  switch (element.localName) {
    case "annotation":
      return "";
    case "mo":
      return parts.length > 0 ? parts.join("") : operatorText(element);
    case "mi":
      // KaTeX writes a bar as another character, and sets a function's name apart by spacing alone.
      return /^[a-z]{2,}$/.test(element.textContent) && element.previousElementSibling
        ? ` ${element.textContent}`
        : element.textContent.replace("∣", "|");
    case "mspace":
      return " ";
    case "msub":
    case "munder":
      return `${first}_${grouped(second)}${gap}`;
    case "msup":
      return /^′+$/.test(second) ? first + second : `${first}^${grouped(second)}`;
    case "msubsup":
    case "munderover":
      return `${first}_${grouped(second)}^${grouped(third)}${gap}`;
    case "mover":
      return second in COMBINING_ACCENTS ? first + COMBINING_ACCENTS[second] : `${first}^${grouped(second)}`;
    case "mfrac":
      // A binomial coefficient is a fraction with no rule, inside brackets.
      return element.hasAttribute("linethickness")
        ? `${first} choose ${second}`
        : `${grouped(first)}/${grouped(second)}`;
    case "msqrt":
      return `√${grouped(parts.join(""))}`;
    default:
      return parts.length > 0 ? parts.join("") : element.textContent;
  }
}

/** The first paragraph of an item, split into its bold heading and what follows. */
function openingOf(html: string): { heading: string; text: string } {
  const paragraph = parseHTML(`<div>${html}</div>`).document.querySelector("p");
  const strong = paragraph?.querySelector("strong");
  if (!paragraph || !strong) throw new Error(`This item does not open with a heading: ${html.slice(0, 80)}`);
  for (const formula of paragraph.querySelectorAll(".katex")) {
    formula.textContent = Array.from(formula.querySelectorAll("math"), mathsText).join("").trim();
  }
  strong.remove();
  const [heading, text] = [strong, paragraph].map(({ textContent }) => textContent.replace(/\s+/g, " ").trim());
  return { heading, text };
}

/** An item's name, and for a figure its caption, with no full stop at the end. It is empty if the item has neither. */
export function descriptionOf({ kind, statement }: { kind: string; statement: string }): string {
  const { heading, text } = openingOf(statement);
  const name = /\((.*)\)\.$/.exec(heading)?.[1];
  return [name, kind === "Figure" && text].filter(Boolean).join(". ").replace(/\.$/, "");
}
