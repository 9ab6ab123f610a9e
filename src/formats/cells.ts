// A spreadsheet runs a cell that starts with =, +, - or @, and a reader trims padding. An apostrophe on the side
// at risk keeps such a name as it is. Names that already look guarded get one more, so the two functions are inverse.

export const guardCell = (name: string): string => name.replace(/^(?='*[=+\-@\s])/, "'").replace(/\s'*$/, "$&'");

export function unguardCell(cell: string): string {
  if (cell[0] !== "'" && cell[cell.length - 1] !== "'") return cell;
  return cell.replace(/^'(?='*[=+\-@\s])/, "").replace(/(\s'*)'$/, "$1");
}
