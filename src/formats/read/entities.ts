const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };
const LETTERS: Record<string, string> = { szlig: "ß", oslash: "ø", Oslash: "Ø", aelig: "æ", AElig: "Æ" };
const ACCENTS: Record<string, string> = {
  grave: "\u0300",
  acute: "\u0301",
  circ: "\u0302",
  tilde: "\u0303",
  uml: "\u0308",
  ring: "\u030a",
  cedil: "\u0327",
};
const CHARACTERS = new Map(Object.entries({ ...NAMED, ...LETTERS }));

function characterOf(entity: string): string | undefined {
  if (entity.startsWith("#")) {
    const code = Number(`0${entity.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }
  const accent = entity.slice(1);
  return Object.hasOwn(ACCENTS, accent) ? (entity[0] + ACCENTS[accent]).normalize() : CHARACTERS.get(entity);
}

/** GML and DOT write characters such as & and ö as HTML does. */
export const withoutEntities = (text: string): string =>
  text.replace(/&(#\d+|#x[\da-f]+|[a-z]+);/gi, (all, entity: string) => characterOf(entity) ?? all);
