// Which of the edges' attributes are the cost and the colour.
import { InputError, quote } from "../../support/errors.js";
import { MOST_COLUMNS, TOO_WIDE } from "./bounds.js";
import { plainNumber } from "./numbers.js";
import { bestCandidates, candidates, RoleFinder, withoutEmptyRivals } from "./roles.js";
import type { Columns } from "./types.js";

/** What readers call the look of an edge in a drawing. These count only where no real attribute has the role. */
export const [LINE_COLOUR, LINE_LABEL] = ["line colour", "line label"];

interface Values {
  /** The first that is not blank. */
  first?: unknown;
  varied: boolean;
  /** Whether any is a number. */
  numeric: boolean;
}

export class AttributeSurvey {
  private readonly found = new Map<string, Values>();
  private place?: string;

  see({ attributes, place }: { attributes: Map<string, unknown>; place: () => string }): void {
    this.place ??= place();
    for (const [name, value] of attributes) {
      let values = this.found.get(name);
      if (!values) this.found.set(name, (values = { varied: false, numeric: false }));
      if ((value ?? "") === "") continue;
      values.first ??= value;
      values.varied ||= value !== values.first;
      values.numeric ||= typeof value === "string" && name.endsWith("label") && plainNumber(value) >= 0;
    }
    if (this.found.size > MOST_COLUMNS) throw new InputError(`${place()}: ${TOO_WIDE}.`);
  }

  /** The attributes' names, and the positions among them of the cost, if there is one, and the colour. */
  roles(declared: string[], given: Columns, notes: string[]): { names: string[]; cost?: number; colour: number } {
    if (this.place === undefined) return { names: [], colour: 0 };
    const all = [...new Set([...declared, ...this.found.keys()])];
    const names = withoutEmptyRivals(all, given, (i) => this.isFilled(all[i]));
    const roles = new RoleFinder(names, this.withDrawing(names, given, notes), "edge attribute", this.place, notes);
    return { names, colour: roles.required("colour"), cost: roles.cost() };
  }

  private isFilled(name: string): boolean {
    return this.found.get(name)?.first !== undefined;
  }

  /** In a drawing, the colours are those of the lines, and a number that is written beside a line is its cost. */
  private withDrawing(names: string[], given: Columns, notes: string[]): Columns {
    const columns = { ...given };
    const label = names.includes(LINE_LABEL) ? LINE_LABEL : "label";
    for (const role of ["cost", "colour"] as const)
      if (columns[role] === "label" && !names.includes("label")) columns[role] = label;
    const numeric = this.found.get(label)?.numeric;
    const drawn = this.isFilled(LINE_COLOUR);
    const lacks = (role: "cost" | "colour"): boolean => !columns[role] && candidates(role, names, columns).length === 0;
    const colour = columns.colour ?? names[bestCandidates("colour", names, columns)[0]];
    const isFree = label === LINE_LABEL ? colour !== label : drawn && !columns.colour;
    if (lacks("cost") && numeric && isFree) {
      columns.cost = label;
      notes.push("The edges' labels are taken as their costs.");
    }
    if (!lacks("colour")) return columns;
    const worded = this.isFilled(LINE_LABEL) && columns.cost !== LINE_LABEL && (!numeric || !drawn);
    if (worded && !this.found.get(LINE_COLOUR)?.varied) columns.colour = LINE_LABEL;
    else if (drawn) columns.colour = LINE_COLOUR;
    if (columns.colour) notes.push(`Each edge's ${quote(columns.colour)} in the drawing is taken as its colour.`);
    return columns;
  }
}
