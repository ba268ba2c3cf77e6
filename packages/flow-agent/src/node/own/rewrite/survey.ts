import { type Program, parse } from "acorn";
import { type Source, storableKey } from "flow-format";
import { injectedNames } from "../../shared/injected.js";
import { authorship, columnOffsetOf } from "./authorship.js";
import { type Insertion, TOKEN } from "./insertions.js";
import { Locator } from "./locator.js";
import type { MapFile } from "./map-json.js";
import type { Found } from "./originals.js";
import type { Request, Syntax } from "./request.js";
import type { FunctionScope } from "./scope.js";
import { SourceMap } from "./source-map.js";
import { Walker } from "./walker.js";

/** What is to be recorded of a module. */
export interface Survey {
  recorded: FunctionScope[];
  /** Each function's key, and then its `@resume` if it has one. */
  keys: string[];
  /** With `lines`, one for each key. */
  sources: Source[];
  skipped: [key: string, reason: string][];
  insertions: Insertion[];
  /** The files that were looked for to work out `sources`. */
  originals: Found[];
}

export function survey(request: Request, program: Program, mapFile: MapFile | undefined): Survey {
  const map = SourceMap.of(request.code, mapFile, columnOffsetOf(request, program));
  const locator = request.lines ? new Locator(request, map) : undefined;
  const walker = new Walker(
    injectedNames(TOKEN),
    (name) => {
      const key = storableKey(`${request.module}#${name}`);
      return request.wants(key) ? key : undefined;
    },
    authorship(request, program, map),
    locator?.add.bind(locator),
  );
  walker.walk(program, request.throws ? request.code : undefined);

  const found: Survey = {
    recorded: [],
    keys: [],
    sources: [],
    skipped: [],
    insertions: walker.insertions,
    originals: locator?.originals.found() ?? [],
  };
  for (const scope of walker.functions) {
    const { key, obstacle, suspensions } = scope;
    if (key !== undefined && obstacle !== undefined) found.skipped.push([key, obstacle]);
    if (key === undefined || obstacle !== undefined) continue;
    found.recorded.push(scope);
    const source = locator?.sources.get(scope);
    found.keys.push(key);
    if (source) found.sources.push(source);
    if (suspensions === 0) continue;
    found.keys.push(`${key}@resume`);
    if (source) found.sources.push({ ...source, identity: source.identity?.concat("@resume") });
  }
  return found;
}

export function parseAs(code: string, [sourceType, ...others]: Syntax[]): Program {
  // Syntax that this Node lacks must fail here too, so that Node reports it in the text as written.
  const ecmaVersion = Number.parseInt(process.versions.node, 10) < 24 ? 2025 : "latest";
  try {
    return parse(code, { ecmaVersion, sourceType, preserveParens: true });
  } catch (error) {
    if (others.length === 0) throw error;
    return parseAs(code, others);
  }
}
