import { decode, type SourceMapMappings, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import {
  type LineColumn,
  type MapFile,
  type MapJson,
  START,
  sourceUrls,
  within,
} from "./map-json.js";
import { lastAtMost, lineAt, lineStartsOf, SCRIPT_BREAKS } from "./text-lines.js";

/** One of the files that code was made from. */
export interface Original {
  url: string | null;
  /** Its text, if the map holds that. */
  content: string | undefined;
}

export interface Origin extends LineColumn {
  original: Original;
}

/** A module's source map, by position in its code. */
export class SourceMap {
  private readonly lineStarts: number[];
  private readonly lines: SourceMapMappings = [];
  private readonly originals: Original[] = [];
  /** The lines from each section's start to its last mapping. */
  private readonly spans: [first: number, last: number][] = [];

  private constructor(
    code: string,
    { text, base }: MapFile,
    private readonly columnOffset: number,
  ) {
    this.lineStarts = lineStartsOf(code, SCRIPT_BREAKS);
    this.add(JSON.parse(text), START, base);
  }

  /** `columnOffset` turns the columns of the code's first line into the map's. */
  static of(code: string, file: MapFile | undefined, columnOffset = 0): SourceMap | undefined {
    try {
      return file && new SourceMap(code, file, columnOffset);
    } catch {
      // Node also ignores a map that is not valid.
      return undefined;
    }
  }

  /** Whether it maps single tokens, so that what it leaves out is not from the original. */
  get isDetailed(): boolean {
    return this.lines.some((segments) => segments.length > 3);
  }

  /** False if it points past the end of a line, as it does once the code has been changed. */
  get fits(): boolean {
    const { lineStarts } = this;
    return this.lines.every((segments, line) => {
      const position = this.startOf(line) + (segments.at(-1)?.[0] ?? 0);
      return segments.length === 0 || position <= (lineStarts[line + 1] ?? position);
    });
  }

  /** Each position of the code that comes from an original, in order. */
  forEach(visit: (position: number, origin: Origin) => void): void {
    this.lines.forEach((segments, line) => {
      for (const segment of segments) {
        const origin = this.originOf(segment);
        if (origin) visit(this.startOf(line) + segment[0], origin);
      }
    });
  }

  /** Where the first thing from `start` to `end` comes from, that comes from an original. */
  firstOrigin(start: number, end: number): Origin | undefined {
    for (let line = lineAt(this.lineStarts, start); this.lineStarts[line] <= end; line++) {
      const segments = this.lines[line] ?? [];
      for (let i = this.indexAt(line, start - 1) + 1; i < segments.length; i++) {
        if (this.startOf(line) + segments[i][0] > end) break;
        if (segments[i].length > 1) return this.originOf(segments[i]);
      }
    }
    return undefined;
  }

  /** Where the mapping that reaches to a position comes from. */
  originAt(position: number): Origin | undefined {
    const line = lineAt(this.lineStarts, position);
    const segment = this.lines[line]?.[this.indexAt(line, position)];
    return segment && this.originOf(segment);
  }

  /** Whether it maps this code to nothing. It says nothing of what was added after its end. */
  disowns(start: number, end: number): boolean {
    if (this.originAt(start) ?? this.firstOrigin(start, end - 1)) return false;
    const line = lineAt(this.lineStarts, start);
    return this.spans.some(([first, last]) => first <= line && line <= last);
  }

  /** The position that a line's columns count from. */
  private startOf(line: number): number {
    return this.lineStarts[line] - (line === 0 ? this.columnOffset : 0);
  }

  /** The index of a line's last segment that is not after a position. */
  private indexAt(line: number, position: number): number {
    return lastAtMost(this.lines[line] ?? [], (each) => each[0], position - this.startOf(line));
  }

  private originOf(segment: SourceMapSegment): Origin | undefined {
    if (segment.length === 1) return undefined;
    const original = this.originals[segment[1]] ?? { url: null, content: undefined };
    return { original, line: segment[2], column: segment[3] };
  }

  private add(json: MapJson, start: LineColumn, base: string): void {
    for (const { offset, map } of json.sections ?? []) this.add(map, within(start, offset), base);
    const before = this.originals.length;
    for (const [i, url] of sourceUrls(json, base).entries())
      this.originals.push({ url, content: json.sourcesContent?.[i] ?? undefined });
    const lines = decode(json.mappings ?? "");
    for (const [line, segments] of lines.entries()) {
      this.lines[start.line + line] ??= [];
      for (const segment of segments) {
        if (line === 0) segment[0] += start.column;
        if (segment.length !== 1) segment[1] += before;
        this.lines[start.line + line].push(segment);
      }
    }
    const last = lines.findLastIndex((segments) => segments.length > 0);
    this.spans.push([start.line, start.line + last]);
  }
}
