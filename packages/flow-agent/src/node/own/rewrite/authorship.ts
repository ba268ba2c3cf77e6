import type { AnyNode, Program } from "acorn";
import type { Request } from "./request.js";
import type { SourceMap } from "./source-map.js";
import type { IsWritten } from "./walker.js";

/** Added by a coverage run and by `jest.mock`, whose source maps pass them off as the program's. */
const MAPPED_HELPERS = /^(cov_[\da-z]+|_getJestObj\d*)$/;

/** Files that hold no functions, whatever a loader makes of them. */
const ASSET =
  /\.(json[5c]?|ya?ml|toml|csv|txt|xml|graphql|gql|s?css|sass|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|wasm|node)$/i;

const ENUM = /\b(?:enum|namespace|module)\s+([\w$.]+)\s*\{/g;

const IMPORT = /\b(?:from|import|require)[\s(]*["'`]([^"'`?\n]+)/g;

/** Tells the functions of a module's file from those that a loader or transpiler has added. */
export function authorship(request: Request, program: Program, map?: SourceMap): IsWritten {
  const { code, text = "" } = request;
  if (text === code) return () => true;
  if (ASSET.test(request.url)) return () => false;
  const start = startOfText(request);
  if (start !== undefined) return (node) => node.start >= start && node.end <= start + text.length;

  const wrapper = request.fromVm ? wrapperIn(program) : undefined;
  const isOwn: IsWritten = map?.isDetailed
    ? (node, parent) =>
        map.firstOrigin(("key" in parent ? parent : node).start, headOf(node, code)) !== undefined
    : text.trim() !== ""
      ? byText(request, text, statementsOf(wrapper) ?? program.body)
      : () => true;
  const fillsEnum = enumFillers(code, text);
  return (node, parent, name = "") =>
    node !== wrapper && !MAPPED_HELPERS.test(name) && !fillsEnum(node) && isOwn(node, parent);
}

/** Where the code has the text of its file, if it has that unchanged. */
export function startOfText({ code, text = "" }: Request): number | undefined {
  if (text === code) return 0;
  const start = text.trim() === "" ? -1 : code.indexOf(text);
  // In a string, the text is only quoted beside what was made from it.
  return start >= 0 && !/["'`]/.test(code.charAt(start - 1)) ? start : undefined;
}

/** Where a function's head ends. Vite maps nothing of an arrow function before its first token. */
export function headOf({ body }: { body: AnyNode }, code: string): number {
  let first = body.start;
  while (/[(\s]/.test(code.charAt(first))) first++;
  return first;
}

/** Jest before 30 does not tell node:vm how far its wrapper moves the first line. */
export function columnOffsetOf(request: Request, program: Program): number {
  const wrapper = request.fromVm && request.text !== request.code ? wrapperIn(program) : undefined;
  const moved = wrapper?.type === "FunctionExpression" ? wrapper.body.start + 1 : 0;
  return request.columnOffset || -moved;
}

/** An enum or a namespace becomes `((Name) => { … })(…)`, which maps to its declaration. */
function enumFillers(code: string, text: string): (node: AnyNode) => boolean {
  const stem = (name: string): string => name.replace(/^_+|\d+$/g, "");
  const declared = [...text.matchAll(ENUM)].flatMap(([, path]) => path.split(".").map(stem));
  return (node) => {
    const only = "params" in node && node.params.length === 1 ? node.params[0] : undefined;
    const isCalled = /^\)?\(/.test(code.slice(node.end, node.end + 2));
    return isCalled && only?.type === "Identifier" && declared.includes(stem(only.name));
  };
}

/** With no map to go by, a function is the file's unless something shows that it is not. */
function byText(request: Request, text: string, statements: AnyNode[]): IsWritten {
  const { code } = request;
  if (importsItself(request, text)) return () => false;
  if (request.hasQuery) {
    // Loaders keep their stand-ins for a module under its URL with a query.
    const squeeze = (source: string): string => source.replace(/[\s;]/g, "");
    const written = squeeze(text);
    return ({ body }) => written.includes(squeeze(code.slice(body.start, body.end)));
  }
  const words = new Set(text.match(/[\w$]+/g));
  const helpers = statements.filter((statement) => {
    const name = subjectOf(statement) ?? "";
    // Babel moves the body of `main` to `_main`.
    return name.startsWith("_") && !words.has(name) && !words.has(name.replace(/^_|\d+$/g, ""));
  });
  return (node) => !helpers.some(({ start, end }) => start <= node.start && node.end <= end);
}

/** A facade does, to pass on the exports of the real module. */
function importsItself({ code, url, path }: Request, text: string): boolean {
  const own = [url, JSON.stringify(path).slice(1, -1), `.${url.slice(url.lastIndexOf("/"))}`];
  return [...code.matchAll(IMPORT)].some(([, from]) => own.includes(from) && !text.includes(from));
}

/** The function that a statement declares, or esbuild's call that makes a getter of each export. */
function subjectOf(statement: AnyNode): string | undefined {
  if (statement.type === "FunctionDeclaration") return statement.id?.name;
  if (statement.type === "VariableDeclaration") {
    const [{ id }] = statement.declarations;
    // With one underscore, it may be a temporary that holds the program's own function.
    return id.type === "Identifier" && id.name.startsWith("__") ? id.name : undefined;
  }
  const call = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  const callee = call?.type === "CallExpression" ? call.callee : undefined;
  return callee?.type === "Identifier" && callee.name === "__export" ? callee.name : undefined;
}

function statementsOf(wrapper: AnyNode | undefined): AnyNode[] | undefined {
  const body = wrapper && "params" in wrapper ? wrapper.body : undefined;
  return body?.type === "BlockStatement" ? body.body : undefined;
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
