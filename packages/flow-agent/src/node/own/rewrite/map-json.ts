import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import type { Shifts } from "./insertions.js";
import { lineAt, lineStartsOf, SCRIPT_BREAKS } from "./text-lines.js";

const DIRECTIVE = "sourceMappingURL=";

/** What may stand before it: `//# `, the older `//@ `, or the same with `/*`. */
const OPENER = /\/[/*][#@][ \t]*$/;

/** An index map has `sections` in place of `mappings`. */
export interface MapJson {
  mappings?: string;
  sections?: { offset: LineColumn; map: MapJson }[];
  sources?: (string | null)[];
  sourcesContent?: (string | null)[];
  sourceRoot?: string;
}

/** Both count from 0. */
export interface LineColumn {
  line: number;
  column: number;
}

export const START: LineColumn = { line: 0, column: 0 };

export interface MapFile {
  /** Its JSON. */
  text: string;
  /** The URL that its paths start from. */
  base: string;
  isInline: boolean;
  /** How its comment starts. Releases of Node differ in which they heed. */
  opener: string;
}

/** The map that the code's last comment holds or points to. */
export function readMap(code: string, url: string): MapFile | undefined {
  let [at, opener] = [code.length, ""];
  while (opener === "") {
    at = code.lastIndexOf(DIRECTIVE, at - 1);
    if (at <= 0) return undefined;
    opener = OPENER.exec(code.slice(Math.max(0, at - 80), at))?.[0] ?? "";
  }
  const [word] = /^\S*/.exec(code.slice(at + DIRECTIVE.length)) ?? [""];
  const reference = word.replace(/\*\/$/, "");
  try {
    if (reference.startsWith("data:"))
      return { text: dataIn(reference), base: url, isInline: true, opener };
    const file = new URL(reference, url);
    return { text: readFileSync(file, "utf8"), base: file.href, isInline: false, opener };
  } catch {
    // Node also ignores a map that it cannot read.
    return undefined;
  }
}

/** A comment with the map as it is after the insertions. Empty if the map is not valid. */
export function shiftedComment(map: MapFile, code: string, { positions, totals }: Shifts): string {
  const lineStarts = lineStartsOf(code, SCRIPT_BREAKS);
  const before = (position: number): number => totals[lineAt(positions, position - 1) + 1];
  const columnOf = ({ line, column }: LineColumn): number => {
    const origin = lineStarts[line];
    return origin === undefined ? column : column + before(origin + column) - before(origin);
  };
  try {
    const json: MapJson = JSON.parse(map.text);
    const shifted = withColumns(map.isInline ? json : withUrls(json, map.base), START, columnOf);
    const data = Buffer.from(JSON.stringify(shifted)).toString("base64");
    const closer = map.opener.startsWith("/*") ? " */" : "";
    return `\n${map.opener}${DIRECTIVE}data:application/json;base64,${data}${closer}`;
  } catch {
    return "";
  }
}

/** For a map that leaves its file to be inline: with its sources as Node would have found them. */
function withUrls(json: MapJson, base: string): MapJson {
  const sources = json.sources?.map((path) => (json.sourceRoot ?? "") + path);
  const urls = sources?.map((path) => (URL.canParse(path, base) ? new URL(path, base).href : path));
  return urls ? { ...json, sources: urls, sourceRoot: "" } : json;
}

/** The URL of each of a map's sources. Tools write paths there as often as URLs. */
export function sourceUrls({ sources = [], sourceRoot }: MapJson, base: string): (string | null)[] {
  const root = sourceRoot ? sourceRoot.replace(/\/?$/, "/") : "";
  return sources.map((source) => {
    if (typeof source !== "string") return null;
    if (isAbsolute(source) && root === "") return pathToFileURL(source).href;
    const reference = URL.canParse(source) ? source : root + source.replaceAll("#", "%23");
    return URL.canParse(reference, base) ? new URL(reference, base).href : null;
  });
}

/** A map that begins at `start`, with each position in the code moved to another column. */
function withColumns(
  json: MapJson,
  start: LineColumn,
  columnOf: (at: LineColumn) => number,
): MapJson {
  const moved = (at: LineColumn): number =>
    columnOf(within(start, at)) - (at.line === 0 ? columnOf(start) : 0);
  if (json.sections) {
    const sections = json.sections.map(({ offset, map }) => ({
      offset: { line: offset.line, column: moved(offset) },
      map: withColumns(map, within(start, offset), columnOf),
    }));
    return { ...json, sections };
  }
  const lines = decode(json.mappings ?? "");
  for (const [line, segments] of lines.entries()) {
    for (const segment of segments) segment[0] = moved({ line, column: segment[0] });
  }
  return { ...json, mappings: encode(lines) };
}

/** A section's places count from its start: the lines all do, and the columns of its first line. */
export function within(start: LineColumn, { line, column }: LineColumn): LineColumn {
  return { line: start.line + line, column: line === 0 ? start.column + column : column };
}

function dataIn(url: string): string {
  const comma = url.indexOf(",");
  const data = url.slice(comma + 1);
  const isBase64 = url.slice(0, comma).endsWith(";base64");
  return isBase64 ? Buffer.from(data, "base64").toString() : decodeURIComponent(data);
}
