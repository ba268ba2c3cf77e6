import type { Program } from "acorn";
import type { Source } from "flow-format";
import { storableKey } from "flow-format/internal";
import { injectedNames } from "../../shared/injected.js";
import { namedFunctions } from "../keys/authorship.js";
import { type Found, Originals } from "../keys/originals.js";
import { writtenCatches } from "../keys/written-catches.js";
import type { ParseDialect } from "../parse/dialects.js";
import { compact, type Edits, slotFor, TOKEN } from "./insertions.js";
import { linksOf } from "./links.js";
import type { MapFile } from "./map-json.js";
import type { Request } from "./request.js";
import { Walker } from "./walker.js";

/** All that rewriting a module takes, but for this run's IDs and token. It can be saved as JSON. */
export interface Plan {
  /** Each function's key, and then its `@resume` if it has one. */
  keys: string[];
  /** With `lines`, one for each key. */
  sources: (Source & { joined?: true | undefined })[];
  skipped: [key: string, reason: string][];
  edits: Edits;
  /** The files that were looked for to work out `sources`. */
  originals: Found[];
}

const NOT_FOUND = "it cannot be found in the code that a loader made of its file";

export function planOf(
  request: Request,
  program: Program,
  mapFile: MapFile | undefined,
  parseDialect: ParseDialect,
): Plan {
  const walker = new Walker(injectedNames(TOKEN));
  walker.walk(program, request.throws ? request.code : undefined);
  const originals = new Originals(request.path);
  const module = { request, program, functions: walker.functions, mapFile, originals };

  const keys: string[] = [];
  const sources: Plan["sources"] = [];
  const skipped: Plan["skipped"] = [];
  const add = (key: string, source: Plan["sources"][number] | undefined): string => {
    if (source) sources.push(source);
    return slotFor(keys.push(key) - 1);
  };
  for (const named of namedFunctions(module, parseDialect)) {
    const { name, source, scopes } = named;
    const key = storableKey(`${request.module}#${name}`);
    if (!request.wants(key)) continue;
    const obstacle = scopes.length > 0 ? scopes.find((each) => each.obstacle)?.obstacle : NOT_FOUND;
    if (obstacle !== undefined) {
      skipped.push([key, obstacle]);
      continue;
    }
    const code = add(key, source);
    let resumeCode: string | undefined;
    for (const scope of scopes) {
      scope.code = code;
      if (request.catches) scope.recordedCatches = writtenCatches(scope, named, request.code);
      scope.links = request.async ? linksOf(scope, named) : undefined;
      // It has links and never leaves the stack, so it needs no second key.
      if (scope.links) scope.resumeCode = code;
      if (scope.suspensions === 0) continue;
      const joined = scope.links?.isJoined || undefined;
      const identity = source?.identity?.concat("@resume");
      resumeCode ??= add(`${key}@resume`, source && { ...source, identity, joined });
      scope.resumeCode = resumeCode;
    }
  }
  return {
    keys,
    sources,
    skipped,
    edits: compact(walker.insertions),
    originals: originals.found(),
  };
}
