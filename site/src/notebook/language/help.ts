// Turns what TypeScript knows of a name or a call into help for the reader.
import type TS from "typescript";
import type { Help, Part } from "./types.ts";

interface Documented {
  documentation?: TS.SymbolDisplayPart[];
  tags?: TS.JSDocTagInfo[];
}

const textOf = (parts: TS.SymbolDisplayPart[] = []): string =>
  parts.map(({ kind, text }) => (kind === "link" ? "" : text)).join("");

function documentationOf({ documentation, tags = [] }: Documented): Omit<Help, "declaration"> {
  const paragraphs = textOf(documentation).split(/\n\s*\n/);
  const examples: string[] = [];
  for (const { name, text } of tags) {
    if (name === "example") examples.push(textOf(text).replace(/^```\w*\n|\n```$/g, ""));
    else if (name === "param") paragraphs.push(textOf(text).replace(/^\S+/, "`$&`"));
    else paragraphs.push(`${name[0].toUpperCase()}${name.slice(1)}: ${textOf(text)}`);
  }
  return { paragraphs: paragraphs.filter(Boolean), examples };
}

/** TypeScript describes whatever was imported as "(alias) …", and adds a line "import name". */
function withoutAlias(parts: Part[]): Part[] {
  if (parts[1]?.text !== "alias") return parts;
  const lastLine = parts.findLastIndex(({ kind }) => kind === "lineBreak");
  const endsInImport = lastLine > 0 && ["import", "export"].includes(parts[lastLine + 1]?.text);
  return parts.slice(["(", "alias", ")", " "].length, endsInImport ? lastLine : undefined);
}

export function helpForName(details: Documented & { displayParts?: Part[] }): Help {
  return { declaration: withoutAlias(details.displayParts ?? []), ...documentationOf(details) };
}

/** Unless `inFull`, it is the parameters alone, so as to hide little of the code. */
export function helpForCall({ items, selectedItemIndex, argumentIndex }: TS.SignatureHelpItems, inFull: boolean): Help {
  const signature = items[selectedItemIndex];
  const { parameters, isVariadic } = signature;
  const active = parameters[isVariadic ? Math.min(argumentIndex, parameters.length - 1) : argumentIndex];
  const list = parameters.flatMap((parameter, index) => [
    ...(index > 0 ? signature.separatorDisplayParts : []),
    ...(parameter === active ? [{ kind: "active", text: textOf(parameter.displayParts) }] : parameter.displayParts),
  ]);
  const [closingBracket, ...returnType] = signature.suffixDisplayParts;
  const call = [...signature.prefixDisplayParts, ...list, closingBracket];
  if (!inFull) return { declaration: call, paragraphs: [], examples: [] };
  return { declaration: [...call, ...returnType], ...documentationOf(signature) };
}
