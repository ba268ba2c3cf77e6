import { readFileSync } from "node:fs";
import { decode, encode, type SourceMapMappings } from "@jridgewell/sourcemap-codec";
import type { Made } from "./insertions.js";

const COMMENT = "//# sourceMappingURL=";

/** A module's source map, by position in its code. */
export class SourceMap {
  private readonly lineStarts = [0];

  private constructor(
    code: string,
    private readonly json: Record<string, unknown>,
    private readonly lines: SourceMapMappings,
  ) {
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
      const json = JSON.parse(
        isInline
          ? Buffer.from(reference.split(",")[1], "base64").toString()
          : readFileSync(base, "utf8"),
      );
      // The shifted map is inline, so its paths can no longer be relative to the map's own file.
      if (!isInline) {
        json.sources = json.sources.map(
          (path: string) => new URL((json.sourceRoot ?? "") + path, base).href,
        );
        json.sourceRoot = "";
      }
      return new SourceMap(code, json, decode(json.mappings));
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
    let next = 0;
    for (const [line, segments] of this.lines.entries()) {
      const origin = this.lineStarts[line];
      while (insertions[next]?.position < origin) next++;
      let shift = 0;
      for (const segment of segments) {
        while (insertions[next]?.position < origin + segment[0])
          shift += insertions[next++].text.length;
        segment[0] += shift;
      }
    }
    const json = JSON.stringify({ ...this.json, mappings: encode(this.lines) });
    return `\n${COMMENT}data:application/json;base64,${Buffer.from(json).toString("base64")}`;
  }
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
