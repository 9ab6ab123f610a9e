// Well-known formats that kcsp does not read: what each is, and how to convert it.
import { InputError } from "../../support/errors.js";

const TABLE = "a table with the columns from, to, cost and colour";
const viaNetworkx = (reader: string): string =>
  `Convert it in Python with networkx: nx.write_graphml(nx.${reader}("FILE"), "graph.graphml")`;
const VIA_GEPHI = "Open it in Gephi and export it as GraphML";
const VIA_GIS = `Split its lines at the junctions, in QGIS or with momepy, and export ${TABLE}`;
const VIA_OSMNX = "Make a graph of it with OSMnx (graph_from_xml), and save that with save_graphml";
const SAVE_SHEET = "Save the sheet as CSV or .xlsx";
const GTFS = `a GTFS timetable, or part of one. Join stop_times.txt to trips.txt, and make ${TABLE}: a row for each two consecutive stops, with the route as its colour`;

/** By their first bytes, one character for each. */
const BINARY: [magic: string, what: string][] = [
  ["\xd0\xcf\x11\xe0", `an old Excel workbook (.xls), or one with a password. ${SAVE_SHEET}, with no password`],
  ["\x1f\x8b", "compressed with gzip. Unpack it first, with gunzip"],
  ["BZh91AY", "compressed with bzip2. Unpack it first, with bunzip2"],
  ["\xfd7zXZ", "compressed with xz. Unpack it first, with unxz"],
  ["\x28\xb5\x2f\xfd", "compressed with Zstandard. Unpack it first, with unzstd"],
  ["7z\xbc\xaf", "a 7-Zip archive. Unpack it first"],
  ["PAR1\x15", "a Parquet table. Convert it with pandas: read_parquet, then to_csv"],
  ["SQLite format 3", `an SQLite database or a GeoPackage. Export ${TABLE} as CSV`],
  ["\0\0\x27\x0a", `a shapefile. ${VIA_GIS}`],
  ["\x80\x04\x95", "a Python pickle. Load it in Python, and save the graph with nx.write_graphml"],
  ["\x80\x05\x95", "a Python pickle. Load it in Python, and save the graph with nx.write_graphml"],
  ["%PDF-", `a PDF. Copy its data into ${TABLE}`],
  ["\xff\xfe\0\0", "in UTF-32. Save it as UTF-8"],
  ["\0\0\xfe\xff", "in UTF-32. Save it as UTF-8"],
];

/** By the start of their text. */
const TEXT: [pattern: RegExp, what: string][] = [
  [/^(%.*[\r\n]+)*\*(vertices\s+\d|network\b)/i, `in Pajek's format. ${viaNetworkx("read_pajek")}`],
  [
    /^<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>/i,
    "in TNTP format. Delete the lines in angle brackets and the ~, then read it as a table: --directed --columns from=init_node,to=term_node,cost=length,colour=link_type",
  ],
  [
    /^(c\b.*[\r\n]+)*p\s+[a-z]+\s+\d+\s+\d+[ \t]*([\r\n]+[acen]\s|\s*$)/,
    `in DIMACS format, which has no colours. Make ${TABLE} from its "a" or "e" lines`,
  ],
  [/^%%MatrixMarket/i, `in Matrix Market format, which has no colours. Make ${TABLE} from its entries`],
  [/^nodedef>/i, `in GDF format. ${VIA_GEPHI}`],
  [/^dl[\s,]+n\s*=/i, `in UCINET's DL format. ${VIA_GEPHI}`],
  [/^\(tlp\s/, `in Tulip's format. ${VIA_GEPHI}`],
  [/^(NODE_COORD|EDGE_WEIGHT)_SECTION/m, `in TSPLIB format, which has no colours. Make ${TABLE} from it`],
  [
    /^\{[^]*"type"\s*:\s*"(FeatureCollection|Topology)"/,
    `GeoJSON or TopoJSON, which has shapes but no vertices. ${VIA_GIS}`,
  ],
];

/** By their outermost tag. */
const XML = new Map([
  ["gexf", `in GEXF format. ${viaNetworkx("read_gexf")}. Gephi can export GraphML too`],
  ["osm", `OpenStreetMap data. ${VIA_OSMNX}`],
  ["kml", `in KML format. ${VIA_GIS}`],
  ["FeatureCollection", `in the Geography Markup Language. ${VIA_GIS}`],
  ["graph", "in XGMML format. Open it in Cytoscape and export it as GraphML"],
  ["mxfile", "a draw.io diagram. Draw it in yEd instead, or in the playground"],
  ["Workbook", `an Excel 2003 XML workbook. ${SAVE_SHEET}`],
  ["document", `a flat OpenDocument file. ${SAVE_SHEET}`],
]);

/** By a file that they hold. */
const ARCHIVES: [member: RegExp, what: string][] = [
  [/(^|\/)stop_times\.txt$/, GTFS],
  [/^content\.xml$/, `an OpenDocument file, such as a spreadsheet (.ods). ${SAVE_SHEET}`],
  [/^xl\/workbook\.bin$/, `a binary Excel workbook (.xlsb). ${SAVE_SHEET}`],
  [/\.iwa$/, `an Apple Numbers document. ${SAVE_SHEET}`],
  [/^Project_xml$/, "a Gephi project. Export its graph as GraphML"],
  [/\.shp$/, `a zipped shapefile. ${VIA_GIS}`],
];

const GTFS_HEADER = /^[^\r\n]*\b(stop_sequence|stop_lat|route_short_name|agency_timezone|service_id)\b/;

function refuse(what: string | undefined): void {
  if (what) throw new InputError(`The file is ${what}.`);
}

export function refuseForeignBytes(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 20));
  refuse(BINARY.find(([magic]) => start.startsWith(magic))?.[1]);
  if (start.includes("OSMHeader")) refuse(`OpenStreetMap data (.pbf). Convert it to .osm with osmium. ${VIA_OSMNX}`);
}

export function refuseForeignText(start: string): void {
  refuse(TEXT.find(([pattern]) => pattern.test(start))?.[1]);
  if (start.startsWith("<"))
    refuse(XML.get(/<(?:\w+:)?(\w+)[\s>]/.exec(start.replace(/<!--[^]*?-->/g, ""))?.[1] ?? ""));
}

/** For a table that has no ends of edges, since one made from a timetable may keep some of its columns. */
export function refuseTimetable(header: string): void {
  if (GTFS_HEADER.test(header)) refuse(GTFS);
}

export function foreignArchive(members: string[]): InputError {
  const known = ARCHIVES.find(([pattern]) => members.some((member) => pattern.test(member)))?.[1];
  return new InputError(`The file is ${known ?? "a zip archive, but not a spreadsheet (.xlsx). Unpack it first"}.`);
}
