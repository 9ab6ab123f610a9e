// The playground's markup. Playground.astro puts it in the page, and mount.ts brings it to life.
import { FORMAT_TABLE } from "kcsp";
import { EXAMPLES, METHODS, type MethodFacts } from "kcsp/solver";
import { methodsWhere } from "../shared/methods.ts";

const options = (entries: string[][]): string =>
  entries.map(([value, label = value]) => `<option value="${value}">${label}</option>`).join("");
const button = (action: string, label: string, rest = ""): string =>
  `<button type="button" data-action="${action}" ${rest}>${label}</button>`;
const field = (name: string, label: string, rest = 'type="text"'): string =>
  `<label class="field">${label}<input name="${name}" autocapitalize="off" spellcheck="false" ${rest}></label>`;
const number = (name: string, label: string, value = ""): string =>
  field(name, label, `type="number" min="0" step="any" value="${value}"`);
const select = (name: string, label: string, entries: string[][]): string =>
  `<label class="field">${label}<select name="${name}">${options(entries)}</select></label>`;
const panel = (id: string, title: string, content: string, open = false): string =>
  `<details class="panel" id="${id}"${open ? " open" : ""}><summary>${title}</summary>${content}</details>`;
const analysis = (id: string, title: string, label: string, rest = ""): string =>
  panel(
    id,
    title,
    `<div class="row">${button(id, label)}${rest}</div><p role="status"></p><div class="findings"></div>`,
  );

const VERTEX = 'type="text" list="vertex-names"';
const COLOUR = 'type="text" list="colour-names"';
const TOOLS = [
  ["move", "Select and move"],
  ["vertex", "Add vertex"],
  ["edge", "Add edge"],
];
const EXPORTS = Object.entries(FORMAT_TABLE)
  .filter(([, { write, writtenBy }]) => write || writtenBy)
  .map(([format, { title, extensions }]) =>
    button("export", title, `data-format="${format}" data-extension="${extensions[0]}"`),
  );

const methodsTaking = (option: MethodFacts["options"][number]): string =>
  methodsWhere((facts) => facts.options.includes(option)).join(" ");

const CANVAS = `<div class="row">
<fieldset class="tools-choice"><legend class="sr-only">Tool</legend>${TOOLS.map(([value, label], i) => `<label><input type="radio" name="tool" value="${value}"${i === 0 ? " checked" : ""}>${label}</label>`).join("")}</fieldset>
${button("undo", "Undo", "disabled")}${button("redo", "Redo", "disabled")}${button("clear", "New graph")}</div>
<p id="notice" role="status"></p>
<div id="canvas" tabindex="0" role="group" aria-label="Graph. Space selects the next item, arrow keys move a vertex, and Delete removes it."></div>
<p id="hint" class="aside"></p>`;

const QUESTION = `<form id="settings"><div class="row">${field("source", "Source", VERTEX)}${field("target", "Target", VERTEX)}${field("k", "k", 'type="number" min="0"')}</div>
<div class="row">${select(
  "method",
  "Method",
  METHODS.map((name) => [name]),
)}${number("timeLimit", "Seconds")}</div>
<div class="row" data-methods="${methodsTaking("penalties")}">${field("penalties", "Penalties", 'type="text" placeholder="the published list"')}</div>
<div class="row" data-methods="${methodsTaking("inequalities")}">${field("inequalities", "Inequalities", 'type="text" placeholder="such as cliques, 18"')}</div>
<div class="row"><button class="primary">Solve</button>${button("cancel", "Cancel", "disabled")}<progress aria-label="Solving" hidden></progress></div></form>
<p id="answer" role="status"></p>`;

const EDIT = `<form id="inspector"><div class="row">${select("selected", "Selected", [])}</div>
<div class="row" data-kind="vertex">${field("name", "Name")}${button("source", "Make source")}${button("target", "Make target")}</div>
<div class="row" data-kind="edge">${number("cost", "Cost")}${field("colour", "Colour", COLOUR)}</div>
<div class="row" data-kind="vertex edge">${button("delete", "Delete")}</div></form>
<form id="new-edge"><div class="row">${field("from", "From", VERTEX)}${field("to", "To", VERTEX)}</div>
<div class="row">${number("cost", "Cost", "1")}${field("colour", "Colour", `${COLOUR} value="red"`)}<button>Add edge</button></div></form>
<label class="check"><input type="checkbox" id="directed">Directed</label>`;

const LOAD = `<div class="row">${select("example", "Example", [["", "Choose…"], ...Object.entries(EXAMPLES).map(([name, { title }]) => [name, title]), ["berlin", "Berlin"]])}</div>
<form id="generator"><div class="row">${select("kind", "Generator", [["layered"], ["grid"], ["random"]])}${number("seed", "Seed", "1")}</div>
<div class="row">${number("first", "<span>Layers</span>", "5")}${number("second", "<span>Width</span>", "3")}<button>Generate</button></div></form>
<form id="file"><div class="row">${field("file", "A file (or drop it on the page)", 'type="file"')}</div>
<div class="row">${field("columns", "Columns, if unusual", 'type="text" placeholder="from=A,to=B,cost=C,colour=D"')}</div>
<div class="row">${select("decimal", "Decimal mark", [
  ["", "detect"],
  [".", "point"],
  [",", "comma"],
])}${select("direction", "Edges", [["", "detect"], ["directed"], ["undirected"]])}</div></form>`;

const STEPPER = `<span class="control grow stepper" hidden><input type="range" aria-label="Step" min="0" value="0">${button("back", "Back")}${button("forward", "Forward")}</span>`;

const SHARE = `<div class="row">${button("link", "Copy a link")}${EXPORTS.join("")}</div>
<p role="status"></p><label class="field" hidden>Link<input name="link" readonly></label>`;

export const MARKUP = `<div class="board">${CANVAS}${analysis("steps", "Step through the method", "Record its steps", STEPPER)}</div>
<div class="side"><div class="panel">${QUESTION}</div>${panel("edit", "Edit", EDIT)}${panel("load", "Load", LOAD, true)}</div>
<div class="analyses">${analysis("compare", "Compare methods", "Compare")}
${analysis("frontier", "Frontier", "Solve every k")}${analysis("model", "The MILP for this graph", "Write it out")}${panel("share", "Share and export", SHARE, true)}</div>
<datalist id="vertex-names"></datalist><datalist id="colour-names"></datalist>`;
