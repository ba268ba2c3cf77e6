import { parseKey } from "./keys.js";
import type { Source } from "./source.js";

/** A function with its lines. */
export interface Extent {
  key: string;
  line: number;
  lastLine: number | undefined;
}

const INITIALIZER = /^<(?:cl)?init>$/;
const LAMBDA = /^lambda\$|\$lambda|\$anonfun\$/;

/** The functions that have a line, by their file. */
export function extentsByFile(sources: Iterable<[string, Source]>): Map<string, Extent[]> {
  const files = new Map<string, Extent[]>();
  for (const [key, { file, line, lastLine }] of sources) {
    if (file === undefined || line === undefined) continue;
    const extents = files.get(file) ?? [];
    extents.push({ key, line, lastLine });
    files.set(file, extents);
  }
  return files;
}

/** Of one file's functions, those that start at a line, or else the innermost that hold it. */
export function innermostAt(extents: Extent[], at: number): Extent[] {
  const starting = extents.filter(({ line }) => line === at);
  if (starting.length > 0) return starting;
  const holders = extents
    .filter(({ line, lastLine = line }) => line < at && at <= lastLine)
    .filter((each) => each.lastLine === at || !isScattered(each, extents))
    .sort((a, b) => b.line - a.line || (a.lastLine ?? 0) - (b.lastLine ?? 0));
  return holders.filter(
    ({ line, lastLine }) => line === holders[0].line && lastLine === holders[0].lastLine,
  );
}

/** Whether it is made of the initializers of fields, with methods between them. */
function isScattered({ key, line, lastLine = line }: Extent, extents: Extent[]): boolean {
  const { class: owner, method } = parseKey(key);
  return (
    INITIALIZER.test(method) &&
    extents.some((other) => {
      if (other.line <= line || other.line >= lastLine) return false;
      const parts = parseKey(other.key);
      return parts.class === owner && !LAMBDA.test(parts.method) && !INITIALIZER.test(parts.method);
    })
  );
}
