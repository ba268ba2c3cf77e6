import { type Program, parse } from "acorn";
import { entryCode, storableKey } from "flow-format";
import { injectedNames } from "../injected.js";
import { authorship } from "./authorship.js";
import { applyInsertions } from "./insertions.js";
import { SourceMap } from "./source-map.js";
import { Walker } from "./walker.js";

export type Syntax = "script" | "commonjs" | "module";

export interface Request {
  code: string;
  /** What the code may be, in the order to try. */
  syntaxes: Syntax[];
  /** The first part of its keys. */
  module: string;
  path: string;
  url: string;
  /** Whether it was loaded with a query after its URL. */
  hasQuery: boolean;
  token: string;
  fromVm: boolean;
  /** What node:vm is to add to the columns of the first line. */
  columnOffset: number;
  /** What its file holds, if it has one. */
  text: string | undefined;
  wants(key: string): boolean;
  skipped(key: string, reason: string): void;
  /** Undefined if there is no recording to add them to. */
  idsOf(keys: string[]): number[] | undefined;
}

/** The code with probes, or undefined if it gets none. Throws if it cannot be parsed. */
export function rewrite(request: Request): string | undefined {
  const { code } = request;
  const program = parseAs(code, request.syntaxes);
  const map = SourceMap.of(code, request.url);

  const walker = new Walker(
    injectedNames(request.token),
    (name) => {
      const key = storableKey(`${request.module}#${name}`);
      return request.wants(key) ? key : undefined;
    },
    authorship(request, program, map),
  );
  walker.walk(program);

  const keys: string[] = [];
  const recorded = walker.functions.filter(({ key, obstacle, suspensions }) => {
    if (key !== undefined && obstacle !== undefined) request.skipped(key, obstacle);
    if (key === undefined || obstacle !== undefined) return false;
    return suspensions > 0 ? keys.push(key, `${key}@resume`) : keys.push(key);
  });
  const codes = request
    .idsOf(keys)
    ?.map((id) => entryCode(id) || ~id)
    .reverse();
  if (!codes) return undefined;
  for (const scope of recorded) {
    scope.code = codes.pop();
    if (scope.suspensions > 0) scope.resumeCode = codes.pop();
  }
  const [result, made] = applyInsertions(code, walker.insertions);
  // Node applies no source map to node:vm's code; test runners use their own copies.
  return map && !request.fromVm ? result + map.shifted(made) : result;
}

function parseAs(code: string, [sourceType, ...others]: Syntax[]): Program {
  // Syntax that this Node lacks must fail here too, so that Node reports it in the text as written.
  const ecmaVersion = Number.parseInt(process.versions.node, 10) < 24 ? 2025 : "latest";
  try {
    return parse(code, { ecmaVersion, sourceType, preserveParens: true });
  } catch (error) {
    if (others.length === 0) throw error;
    return parseAs(code, others);
  }
}
