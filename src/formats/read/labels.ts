// A file may give a vertex an id for machines and a label for people. The label becomes its name, and the id still works.
import { Names, qualified } from "../../graph/names.js";
import { quote } from "../../support/errors.js";

/**
 * What a word means when it is one vertex's label and another's id. "labels" suits a file whose ids are only a
 * numbering made by the program that wrote it, and "labels only" drops such ids altogether.
 */
export type Precedence = "ids" | "labels" | "labels only";

/** By vertex, with gaps. */
export type Labels = (string | undefined)[];

export function distinctCount(labels: Labels): number {
  const distinct = Names.from();
  for (const label of labels) if (label) distinct.add(label);
  return distinct.size;
}

/** Names that are distinct, and of which none is another vertex's id. */
export function labelledNames(ids: Names, labels: Labels, precedence: Precedence, notes: string[]): Names {
  if (!labels.some((label, v) => label && ids.indexOf(label) !== v)) return ids;
  const isOthersId = (label: string, v: number): boolean => ![-1, v].includes(ids.indexOf(label));
  const clash = labels.find((label, v) => label && isOthersId(label, v));
  if (precedence !== "ids" && (clash || precedence === "labels only") && distinctCount(labels) === ids.size) {
    if (precedence === "labels")
      notes.push(`${quote(clash)} is one vertex's label and another's id. Vertices go by their labels alone.`);
    return Names.from(labels as string[]);
  }

  const distinct = Names.from();
  const uses = new Int32Array(ids.size);
  for (const label of labels) if (label) uses[distinct.add(label)]++;
  const names = Names.from();
  let repeated: string | undefined;
  for (let v = 0; v < ids.size; v++) {
    const [id, label] = [ids.name(v), labels[v]];
    let name = label || id;
    if (label && ids.indexOf(label) !== v) {
      const shared = uses[distinct.indexOf(label)] > 1;
      if (shared || isOthersId(label, v)) {
        do name = qualified(name, id);
        while (distinct.indexOf(name) >= 0 || ids.indexOf(name) >= 0 || names.indexOf(name) >= 0);
      }
      if (shared)
        repeated ??= `Several vertices have the label ${quote(label)}, so each has its id added: ${quote(name)}.`;
    }
    names.add(name);
  }
  names.ids = ids;
  notes.push("Vertices are shown by their labels. Either a label or an id can name the source and the target.");
  if (repeated) notes.push(repeated);
  if (clash) {
    const meant = quote(names.name(ids.indexOf(clash)));
    notes.push(`${quote(clash)} is one vertex's label and another's id. By itself it means the id, which is ${meant}.`);
  }
  return names;
}
