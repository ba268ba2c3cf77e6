import { type AnyNode, type Program, parse } from "acorn";
import { entryCode, storableKey } from "flow-format";
import { injectedNames } from "../injected.js";
import { applyInsertions } from "./insertions.js";
import { SourceMap } from "./source-map.js";
import { Walker } from "./walker.js";

/** The function that a coverage run adds, which its source map passes off as the program's. */
const ISTANBUL_COUNTERS = /^cov_[\da-z]+$/;

export type Syntax = "script" | "commonjs" | "module";

export interface Request {
  code: string;
  /** What the code may be, in the order to try. */
  syntaxes: Syntax[];
  /** The first part of its keys. */
  module: string;
  url: string;
  token: string;
  fromVm: boolean;
  /** What node:vm is to add to the columns of the first line. */
  columnOffset: number;
  /** How the code compares with its file. */
  likeness(): "same" | "wrapped" | "transpiled";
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
  const likeness = map !== undefined || request.fromVm ? request.likeness() : "same";
  const wrapper = likeness !== "same" && request.fromVm ? wrapperIn(program) : undefined;
  const transpiled = likeness === "transpiled";
  const detailed = transpiled && map?.isDetailed ? map : undefined;
  // Jest before 30 does not tell node:vm how far its wrapper moves the first line.
  const moved = wrapper?.type === "FunctionExpression" ? wrapper.body.start + 1 : 0;
  const columnOffset = request.columnOffset || -moved;

  const walker = new Walker(
    injectedNames(request.token),
    (name) => {
      const key = storableKey(`${request.module}#${name}`);
      return request.wants(key) ? key : undefined;
    },
    (node, parent, name = "") => {
      if (node === wrapper || (transpiled && ISTANBUL_COUNTERS.test(name))) return false;
      const { start } = "key" in parent ? parent : node;
      return detailed?.mapsAny(start, node.body.start, columnOffset) ?? true;
    },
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

/** The function that a test runner puts around a module: alone, or as an object's only value. */
function wrapperIn({ body }: Program): AnyNode | undefined {
  const statements = body.filter(
    (each) => !("directive" in each) && each.type !== "EmptyStatement",
  );
  const [only] = statements;
  if (statements.length !== 1 || only.type !== "ExpressionStatement") return undefined;
  let node: AnyNode = only.expression;
  while (node.type === "ParenthesizedExpression") node = node.expression;
  const property =
    node.type === "ObjectExpression" && node.properties.length === 1 && node.properties[0];
  return property && property.type === "Property" ? property.value : node;
}
