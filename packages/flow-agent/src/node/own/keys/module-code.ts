import type { AnyNode, Program } from "acorn";
import type { MapFile } from "../rewrite/map-json.js";
import type { Request } from "../rewrite/request.js";
import type { FunctionScope } from "../rewrite/scope.js";
import { SourceMap } from "../rewrite/source-map.js";
import type { Originals } from "./originals.js";

/** A module's code, parsed. */
export interface ModuleCode {
  request: Request;
  program: Program;
  /** Outermost first. */
  functions: FunctionScope[];
  mapFile: MapFile | undefined;
  originals: Originals;
}

/** Where the code has the text of its file, if it has that unchanged. */
export function startOfText({ code, text = "" }: Request): number | undefined {
  if (text === code) return 0;
  const start = text.trim() === "" ? -1 : code.indexOf(text);
  // In a string, the text is only quoted beside what was made from it.
  return start >= 0 && !/["'`]/.test(code.charAt(start - 1)) ? start : undefined;
}

export function mapOf(module: ModuleCode): SourceMap | undefined {
  const { request, mapFile } = module;
  // Jest before 30 does not tell node:vm how far its wrapper moves the first line.
  const wrapper = wrapperOf(module);
  const moved = wrapper?.type === "FunctionExpression" ? wrapper.body.start + 1 : 0;
  return SourceMap.of(request.code, mapFile, request.columnOffset || -moved);
}

/** The function that a test runner puts around a module: alone, or as an object's only value. */
export function wrapperOf({ request, program }: ModuleCode): AnyNode | undefined {
  if (!request.fromVm || request.text === request.code) return undefined;
  const statements = program.body.filter(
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
