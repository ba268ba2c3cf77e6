import { readFileSync } from "node:fs";
import { decode, encode, type SourceMapMappings } from "@jridgewell/sourcemap-codec";
import type { Made } from "./insertions.js";

const COMMENT = "//# sourceMappingURL=";

/** An index map has `sections` in place of `mappings`. */
interface MapJson {
  mappings?: string;
  sections?: { offset: Place; map: MapJson }[];
  sources?: string[];
  sourceRoot?: string;
}

interface Place {
  line: number;
  column: number;
}

const START: Place = { line: 0, column: 0 };

/** A module's source map, by position in its code. */
export class SourceMap {
  private readonly lineStarts = [0];
  private readonly lines: SourceMapMappings = [];

  private constructor(
    code: string,
    private readonly json: MapJson,
  ) {
    this.add(json, START);
    for (const { index, 0: end } of code.matchAll(/\r\n|[\n\r\u2028\u2029]/g)) {
      this.lineStarts.push(index + end.length);
    }
  }

  /** The map that the code's last comment holds or points to. Undefined if there is none to use. */
  static of(code: string, url: string): SourceMap | undefined {
    const at = code.lastIndexOf(COMMENT);
    if (at < 0) return undefined;
    const [reference] = /^\S*/.exec(code.slice(at + COMMENT.length)) ?? [""];
    try {
      const isInline = reference.startsWith("data:");
      const base = isInline ? new URL(url) : new URL(reference, url);
      const json: MapJson = JSON.parse(isInline ? dataIn(reference) : readFileSync(base, "utf8"));
      // The shifted map is inline, so its paths can no longer be relative to the map's own file.
      if (!isInline && json.sources) {
        json.sources = json.sources.map(
          (path) => new URL((json.sourceRoot ?? "") + path, base).href,
        );
        json.sourceRoot = "";
      }
      return new SourceMap(code, json);
    } catch {
      // Node also ignores a map that it cannot read.
      return undefined;
    }
  }

  /** Whether it maps single tokens, so that what it leaves out is not from the original. */
  get isDetailed(): boolean {
    return this.lines.some((segments) => segments.length > 3);
  }

  /** Whether anything from `start` to `end` comes from the original. */
  mapsAny(start: number, end: number, columnOffset: number): boolean {
    const first = lastAtMost(this.lineStarts, (position) => position, start);
    for (let line = first; this.lineStarts[line] <= end; line++) {
      const origin = this.lineStarts[line] - (line === 0 ? columnOffset : 0);
      const segments = this.lines[line] ?? [];
      const last = segments[lastAtMost(segments, ([column]) => origin + column, end)];
      if (last && last.length > 1 && origin + last[0] >= start) return true;
    }
    return false;
  }

  /** A comment with the map as it is after the insertions, which are in order of position. */
  shifted(insertions: Made[]): string {
    const totals = [0];
    for (const [i, { text }] of insertions.entries()) totals.push(totals[i] + text.length);
    const before = (position: number): number =>
      totals[lastAtMost(insertions, (each) => each.position, position - 1) + 1];
    const columnOf = ({ line, column }: Place): number => {
      const origin = this.lineStarts[line];
      return origin === undefined ? column : column + before(origin + column) - before(origin);
    };
    const json = JSON.stringify(withColumns(this.json, START, columnOf));
    return `\n${COMMENT}data:application/json;base64,${Buffer.from(json).toString("base64")}`;
  }

  private add({ sections, mappings = "" }: MapJson, start: Place): void {
    for (const { offset, map } of sections ?? []) this.add(map, within(start, offset));
    for (const [line, segments] of decode(mappings).entries()) {
      this.lines[start.line + line] ??= [];
      for (const segment of segments) {
        if (line === 0) segment[0] += start.column;
        this.lines[start.line + line].push(segment);
      }
    }
  }
}

/** A map that begins at `start`, with each place in the code moved to another column. */
function withColumns(json: MapJson, start: Place, columnOf: (place: Place) => number): MapJson {
  const moved = (place: Place): number =>
    columnOf(within(start, place)) - (place.line === 0 ? columnOf(start) : 0);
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
function within(start: Place, { line, column }: Place): Place {
  return { line: start.line + line, column: line === 0 ? start.column + column : column };
}

function dataIn(url: string): string {
  const comma = url.indexOf(",");
  const data = url.slice(comma + 1);
  const isBase64 = url.slice(0, comma).endsWith(";base64");
  return isBase64 ? Buffer.from(data, "base64").toString() : decodeURIComponent(data);
}

/** The index of the last item whose value is at most `limit`, or -1. The values must ascend. */
function lastAtMost<T>(items: T[], positionOf: (item: T) => number, limit: number): number {
  let low = -1;
  for (let high = items.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (positionOf(items[middle]) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
