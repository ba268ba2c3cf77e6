import { basename } from "node:path";
import type { FunctionScope } from "../rewrite/scope.js";
import type { Origin, Original, SourceMap } from "../rewrite/source-map.js";
import { lineAt, lineStartsOf, SCRIPT_BREAKS } from "../rewrite/text-lines.js";
import { type ModuleCode, mapOf } from "./module-code.js";

/** The places in a written function that a function of the code is mapped to. */
export interface Overlap {
  written: FunctionScope;
  made: FunctionScope;
  /** From its head to the other's: keywords, name and parameters. */
  head: Set<number>;
  /** From its body to the other's, less inner functions'. Parameters count too: they may move there. */
  body: Set<number>;
}

type Part = "head" | "body";

/** Undefined if the map is not of the file's text. */
export function overlapsOf(
  file: ModuleCode,
  code: ModuleCode,
  map: SourceMap,
): Overlap[] | undefined {
  const positionOf = positionsIn(file);
  const parts = (["head", "body"] as const).map((part) => ({
    part,
    writtenAt: innermost(file.functions, part),
    madeAt: innermost(code.functions, part),
  }));
  const overlaps = new Map<FunctionScope, Overlap[]>();
  let isOfText = false;
  map.forEach((position, origin) => {
    const place = positionOf(origin);
    if (place === undefined) return;
    isOfText = true;
    for (const { part, writtenAt, madeAt } of parts) {
      const made = madeAt(position);
      const written = made && writtenAt(place);
      if (!written) continue;
      const known = overlaps.get(made) ?? [];
      let overlap = known.findLast((each) => each.written === written);
      if (!overlap) {
        overlap = { written, made, head: new Set(), body: new Set() };
        known.push(overlap);
        overlaps.set(made, known);
      }
      overlap[part].add(place);
    }
  });
  return isOfText ? [...overlaps.values()].flat() : undefined;
}

/** Gives a function that finds an origin in the file's text, if it is there. */
function positionsIn(file: ModuleCode): (origin: Origin) => number | undefined {
  const { code: text, path } = file.request;
  const starts = lineStartsOf(text, SCRIPT_BREAKS);
  // Given a built file, a transpiler maps its output on to the sources of that file.
  const ownMap = mapOf(file);
  const nameOf = ({ url }: Original): string => basename(url ?? "");
  const idOf = ({ original, line, column }: Origin): string =>
    `${nameOf(original)}:${line}:${column}`;
  const built = new Map<string, number>();
  ownMap?.forEach((position, origin) => {
    if (!built.has(idOf(origin))) built.set(idOf(origin), position);
  });
  const answers = new Map<Original, boolean>();
  const isText = (original: Original): boolean => {
    const { content } = original;
    if (content !== undefined) return content.replace(/^\ufeff/, "") === text;
    const found = file.originals.pathOf(original);
    if (found !== undefined) return found === file.request.realPath;
    return !ownMap || nameOf(original) === basename(path);
  };
  return (origin) => {
    const { original, line, column } = origin;
    if (!answers.has(original)) answers.set(original, isText(original));
    if (!answers.get(original)) return built.get(idOf(origin));
    return line < starts.length ? starts[line] + column : undefined;
  };
}

/** Gives a function that finds the innermost of `functions` whose head, or body, has a position. */
function innermost(
  functions: FunctionScope[],
  part: Part,
): (position: number) => FunctionScope | undefined {
  const ranges = functions.map((scope) => {
    const { params, body } = scope.node;
    return part === "body"
      ? { scope, start: (params[0] ?? body).start, end: body.end }
      : { scope, start: scope.start, end: body.start };
  });
  // From each start up to the next, positions belong to the owner with the same index.
  const starts: number[] = [];
  const owners: (FunctionScope | undefined)[] = [];
  const open: typeof ranges = [];
  const closeUpTo = (position: number): void => {
    for (let last = open.at(-1); last && last.end <= position; last = open.at(-1)) {
      open.pop();
      starts.push(last.end);
      owners.push(open.at(-1)?.scope);
    }
  };
  for (const range of ranges.sort((a, b) => a.start - b.start || b.end - a.end)) {
    closeUpTo(range.start);
    open.push(range);
    starts.push(range.start);
    owners.push(range.scope);
  }
  closeUpTo(Number.POSITIVE_INFINITY);
  return (position) => owners[lineAt(starts, position)];
}
