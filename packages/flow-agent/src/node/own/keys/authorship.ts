import type { Source } from "flow-format";
import { injectedNames } from "../../shared/injected.js";
import type { ParseDialect } from "../parse/dialects.js";
import { parseSource } from "../parse/source.js";
import { TOKEN } from "../rewrite/insertions.js";
import { readMap } from "../rewrite/map-json.js";
import type { Request } from "../rewrite/request.js";
import type { FunctionScope } from "../rewrite/scope.js";
import type { SourceMap } from "../rewrite/source-map.js";
import { Walker } from "../rewrite/walker.js";
import { Locator } from "./locator.js";
import { match } from "./matching.js";
import { type ModuleCode, mapOf, startOfText, wrapperOf } from "./module-code.js";
import { nameOf, QualifiedNames } from "./naming.js";

export interface NamedFunction {
  /** The part of its key after the module. */
  name: string;
  /** What lines.jsonl is to say of it. */
  source: Source | undefined;
  /** The functions of the code that run it: one, or copies of one, or none if it was not found. */
  scopes: FunctionScope[];
  /** The function as its file has it. */
  written: FunctionScope;
  /** With `lines`: the line in `source.file` of a position in `written`, and in the code that runs. */
  lineInFile(position: number): number | undefined;
  lineInCode(position: number): number | undefined;
}

/** Added by a coverage run and by `jest.mock`, whose source maps pass them off as the program's. */
const RUNNER_FUNCTION = /^(cov_[\da-z]+|_getJestObj\d*)$/;

/** Files that hold no functions, whatever a loader makes of them. */
const ASSET =
  /\.(json[5c]?|ya?ml|toml|csv|txt|xml|graphql|gql|s?css|sass|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|wasm|node)$/i;

const IMPORT = /\b(?:from|import|require)[\s(]*["'`]([^"'`?\n]+)/g;

/**
 * The functions to record. The module's file says which there are, and what they are called. If a
 * loader has changed the code, its functions are matched to the file's, and those that are left over
 * are the loader's own.
 */
export function namedFunctions(module: ModuleCode, parseDialect: ParseDialect): NamedFunction[] {
  const { request, functions } = module;
  const { code, text = "" } = request;
  const names = new QualifiedNames();
  if (text !== code && ASSET.test(request.url)) return [];
  const start = startOfText(request);
  if (start !== undefined) {
    const end = start + text.length;
    const written = functions.filter(({ node }) => node.start >= start && node.end <= end);
    return written.map(namer(module, names));
  }
  const map = mapOf(module);
  if (!map && importsItself(request)) return [];
  const wrapper = wrapperOf(module);
  const made = functions.filter(
    ({ node, ancestors }) =>
      node !== wrapper && !RUNNER_FUNCTION.test(nameOf(node, ancestors) ?? ""),
  );
  if (made.length === 0) return [];
  const file = fileOf(module, parseDialect);
  const matching = file && match(file, { ...module, functions: made }, map);
  if (!file || !matching) {
    // Loaders keep their mocks of a module under its URL with a query.
    if (file && request.hasQuery) return [];
    const isAdded = ({ node }: FunctionScope): boolean =>
      map?.isDetailed === true && !map.firstOrigin(node.start, node.end - 1);
    return [
      ...made.filter((each) => !isAdded(each)).map(namer(module, names, map)),
      ...made
        .filter(isAdded)
        .map(namer(module, names, map))
        .map(asGenerated),
    ];
  }
  const name = namer(file, names);
  let locator: Locator | undefined;
  const asMade = (written: FunctionScope): NamedFunction => {
    const named = name(written);
    const lineInCode = (position: number): number | undefined => {
      if (!named.source) return undefined;
      locator ??= new Locator(request, map, module.originals);
      return locator.lineOf(position, named.source);
    };
    return { ...named, scopes: matching.pairs.madeOf(written), lineInCode };
  };
  return [
    ...file.functions.map(asMade),
    ...matching.bundled.map(namer(module, names, map)),
    ...matching.doubtful.map(namer(module, names, map)).map(asGenerated),
  ];
}

/** The module as its file has it. Undefined if there is none, or if it is in another language. */
function fileOf(module: ModuleCode, parseDialect: ParseDialect): ModuleCode | undefined {
  const { text = "", realPath, url } = module.request;
  if (text.trim() === "") return undefined;
  try {
    const program = parseSource(text, realPath, parseDialect);
    const walker = new Walker(injectedNames(TOKEN));
    walker.walk(program);
    const request = { ...module.request, code: text, columnOffset: 0 };
    return {
      ...module,
      request,
      program,
      functions: walker.functions,
      mapFile: readMap(text, url),
    };
  } catch {
    return undefined;
  }
}

/** Gives a function that names each of a module's functions, outermost first. */
function namer(
  module: ModuleCode,
  names: QualifiedNames,
  map?: SourceMap,
): (scope: FunctionScope) => NamedFunction {
  const { request, originals } = module;
  let locator: Locator | undefined;
  return (scope) => {
    if (request.lines) locator ??= new Locator(request, map ?? mapOf(module), originals);
    const name = names.take(scope);
    const source = locator?.sourceOf(scope, name);
    const lineOf = (position: number): number | undefined =>
      source && locator?.lineOf(position, source);
    return {
      name,
      source,
      scopes: [scope],
      written: scope,
      lineInFile: lineOf,
      lineInCode: lineOf,
    };
  };
}

function asGenerated({ source, ...rest }: NamedFunction): NamedFunction {
  return { ...rest, source: source && { ...source, generated: true } };
}

/** A facade does, to pass on the exports of the real module. */
function importsItself({ code, text = "", url, path }: Request): boolean {
  const own = [url, JSON.stringify(path).slice(1, -1), `.${url.slice(url.lastIndexOf("/"))}`];
  return [...code.matchAll(IMPORT)].some(([, from]) => own.includes(from) && !text.includes(from));
}
