import { entryCode } from "flow-format/internal";
import type { Cache } from "../cache/cache.js";
import { digestOf } from "../cache/digest.js";
import { isStillThere } from "../keys/originals.js";
import { parseCode } from "../parse/code.js";
import type { ParseDialect } from "../parse/dialects.js";
import { applyEdits } from "./insertions.js";
import { type MapFile, readMap, shiftedComment } from "./map-json.js";
import { type Plan, planOf } from "./plan.js";
import type { Request } from "./request.js";

export { Cache } from "../cache/cache.js";

/** The code with probes, or undefined if it gets none. Throws if it cannot be parsed. */
export function rewrite(
  request: Request,
  cache: Cache | undefined,
  parseDialect: ParseDialect,
): string | undefined {
  const { code, path, token } = request;
  const map = readMap(code, request.url);
  const make = (): Plan => planOf(request, parseCode(code, request.syntaxes), map, parseDialect);
  const holds = (plan: Plan): boolean => plan.originals.every((each) => isStillThere(each, path));
  const { keys, sources, skipped, edits } =
    cache?.get(inputsOf(request, map), holds, make) ?? make();

  for (const [key, reason] of skipped) request.skipped(key, reason);
  const codes = request.idsOf(keys, sources)?.map((id) => entryCode(id) || ~id);
  if (!codes) return undefined;
  const [result, shifts] = applyEdits(code, edits, token, codes);
  // Node applies no source map to node:vm's code; test runners use their own copies.
  return map && !request.fromVm ? result + shiftedComment(map, code, shifts) : result;
}

/** All that a plan depends on. JSON leaves out the request's functions. */
function inputsOf(request: Request, map: MapFile | undefined): unknown {
  const { code, text } = request;
  const texts = [code, text === code ? "" : text, map?.isInline ? "" : map?.text];
  const digests = texts.map((each) => each && digestOf(each));
  return { ...request, code: digests, text: text === code, token: undefined };
}
