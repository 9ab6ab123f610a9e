import { previewTable, readInstance } from "kcsp";
import { expect, test } from "vitest";
import { edgesIn, notesOn, sheetRow, workbook } from "../support/files.js";

const HEADER = sheetRow("From", "To", "Cost", "Colour");
const oneSheet = (...rows) => workbook({ Edges: [HEADER, ...rows] });

test("a sheet may have shared texts, formulas, booleans and gaps", () => {
  const texts = "<si><r><t>K&#246;</t></r><r><t>ln</t></r><rPh><t>a guide</t></rPh></si>";
  const rows = [
    sheetRow("A title"),
    sheetRow("From", "To", "Remarks", "Cost", "Colour", "Oneway"),
    sheetRow(
      ['<c t="s"><v>0</v></c>'],
      7,
      ['<c r="D3"><f>0.1+0.2</f><v>0.30000000000000004</v></c>'],
      ['<c t="str"><f>A1</f><v>=x</v></c>'],
      ['<c t="b"><v>1</v></c>'],
    ),
  ];
  expect(edgesIn(workbook({ Edges: rows }, texts))).toEqual(["Köln>7 0.3 =x"]);
});

test("a number is never read by the decimal mark of a text beside it", () =>
  expect(edgesIn(oneSheet(sheetRow("a", "b", 1.234, "x"), sheetRow("a", "b", "2,5", "x")))).toEqual([
    "a-b 1.234 x",
    "a-b 2.5 x",
  ]));

test.each([
  [
    '<c s="1"><v>45413</v></c>',
    'Sheet "Edges", row 2: the cost "2024-05-01" of the edge from "a" to "b" is not a number',
  ],
  ["<c><f>1+1</f><v/></c>", 'row 2: the formula "=1+1" has no value'],
  ['<c t="e"><v>#REF!</v></c>', 'row 2: the formula "#REF!" has no value'],
])("the cost %s is refused", (cell, message) =>
  expect(() => readInstance(oneSheet(sheetRow("a", "b", [cell], "x")))).toThrow(message),
);

test("the first visible sheet of edges is read, unless another is chosen", () => {
  const edges = (colour) => [HEADER, sheetRow("a", "b", 1, colour)];
  const file = workbook({
    Nodes: [sheetRow("Id", "Label", "x")],
    Hidden: edges("old"),
    Day: edges("day"),
    Night: edges("night"),
  });
  expect([undefined, "night", 2].map((sheet) => edgesIn(file, { sheet })[0])).toEqual([
    "a-b 1 day",
    "a-b 1 night",
    "a-b 1 old",
  ]);
  expect(notesOn(file)).toMatch(/"Day" is read.*"Night".*--sheet/);
  expect(() => readInstance(file, { sheet: "Dusk" })).toThrow('There is no sheet "Dusk". The sheets are "Nodes"');
  expect(previewTable(file)).toMatchObject({
    sheet: "Day",
    sheets: ["Nodes", "Hidden", "Day", "Night"],
    rows: [["a", "b", "1", "day"]],
  });
});

test.each([
  [600_000_000, "unpacks to more than the limit of 500 MB"],
  [10, "unpacks to more than it declares"],
])("a sheet that declares %i bytes is refused", (size, message) => {
  const file = Buffer.from(oneSheet(sheetRow("a", "b", 1, "x")));
  // In the archive's directory, the unpacked size stands 22 bytes before the name.
  file.writeUInt32LE(size, file.lastIndexOf("xl/s0.xml") - 22);
  expect(() => readInstance(file)).toThrow(message);
});

test("a workbook that is cut short, or damaged anywhere, is read or refused with a message", () => {
  const file = oneSheet(sheetRow("a", "b", 1, "x"));
  expect(() => readInstance(file.subarray(0, -30))).toThrow("damaged or cut short");
  for (let at = 0; at < file.length; at += 7) {
    try {
      readInstance(file.with(at, file[at] ^ 0x55));
    } catch (error) {
      expect(error.name, error.stack).toBe("InputError");
    }
  }
});
