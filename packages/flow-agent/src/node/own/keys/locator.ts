import type { AnyNode } from "acorn";
import type { Source } from "flow-format";
import { printable } from "flow-format/internal";
import { pathFrom } from "../../shared/prefixes.js";
import { readMap } from "../rewrite/map-json.js";
import type { Request } from "../rewrite/request.js";
import type { FunctionScope } from "../rewrite/scope.js";
import { type Origin, SourceMap } from "../rewrite/source-map.js";
import { EDITOR_BREAKS, lineAt, lineStartsOf } from "../rewrite/text-lines.js";
import { Identities } from "./identities.js";
import { labelOf, type WordAt } from "./labels.js";
import { startOfText } from "./module-code.js";
import { nameOf, pathOf } from "./naming.js";
import type { Originals } from "./originals.js";

/** Works out what lines.jsonl says of each function of a module. */
export class Locator {
  private readonly identities = new Identities();
  private readonly files = new Map<string, string>();
  private readonly map: SourceMap | undefined;
  /** Where the file's text starts in the code. Undefined if the code was made from it in memory. */
  private readonly textStart: number | undefined;
  /** Undefined where the lines of the code need not be those of the file. */
  private readonly lineStarts: number[] | undefined;
  private readonly mapsTokens: boolean;

  constructor(
    private readonly request: Request,
    map: SourceMap | undefined,
    private readonly originals: Originals,
  ) {
    const { code, text = "", url } = request;
    this.textStart = startOfText(request);
    const isBuilt = this.textStart !== undefined;
    const own = isBuilt && text !== code ? SourceMap.of(text, readMap(text, url)) : map;
    // A built file may have been changed since, as by a banner.
    this.map = isBuilt && !own?.fits ? undefined : own;
    this.mapsTokens = isBuilt && (this.map?.isDetailed ?? false);
    const starts = lineStartsOf(isBuilt ? text : code, EDITOR_BREAKS);
    const keepsLines =
      isBuilt || (!map && starts.length === lineStartsOf(text, EDITOR_BREAKS).length);
    this.lineStarts = keepsLines ? starts : undefined;
  }

  /** Is asked about each function, outermost first. */
  sourceOf({ node, ancestors }: FunctionScope, name: string): Source {
    const { map, textStart = 0 } = this;
    const isAnonymous = nameOf(node, ancestors) === undefined;
    const label = isAnonymous ? labelOf(node, ancestors, this.wordAt) : undefined;
    const identity = this.identities.of(node, name, isAnonymous, label);
    const parent = ancestors[ancestors.length - 1];
    const start = ("key" in parent ? parent.key : node).start - textStart;
    const origin =
      map?.firstOrigin(start, headOf(node, this.request.code) - textStart) ?? map?.originAt(start);
    const exporter = exporterOf(ancestors);
    const generated =
      (this.mapsTokens && map?.disowns(start, node.end - textStart)) ||
      (exporter !== undefined && origin && this.originals.lacks(origin.original, exporter));
    const { file, line } = this.placeOf(start, origin);
    const last = line && this.lineOf(node.end - 1, { file });
    return {
      file,
      line,
      // A coarse map may put the end before the start.
      lastLine: last && last >= line ? last : undefined,
      label,
      identity: identity === name ? undefined : printable(identity),
      generated: generated || undefined,
    };
  }

  /** The line of a position in a function, if that is in the function's own file. */
  lineOf(position: number, { file }: Source): number | undefined {
    const inText = position - (this.textStart ?? 0);
    const place = this.placeOf(inText, this.map?.originAt(inText));
    return place.file === file ? place.line : undefined;
  }

  private placeOf(position: number, origin: Origin | undefined): Source {
    const { lineStarts, request } = this;
    const original = origin && this.originals.pathOf(origin.original);
    const file = this.fromRoot(original ?? request.realPath);
    // What a transpiler makes in memory comes from this file, whatever its map calls that.
    if (origin && (original ?? !lineStarts)) return { file, line: origin.line + 1 };
    return { file, line: lineStarts && lineAt(lineStarts, position) + 1 };
  }

  private readonly wordAt: WordAt = (position) => {
    const origin = this.map?.originAt(position - (this.textStart ?? 0));
    return origin && this.originals.wordAt(origin);
  };

  private fromRoot(path: string): string {
    const file = this.files.get(path) ?? pathFrom(this.request.root, path);
    this.files.set(path, file);
    return file;
  }
}

/** Where a function's head ends. Vite maps nothing of an arrow function before its first token. */
function headOf({ body }: { body: AnyNode }, code: string): number {
  let first = body.start;
  while (/[(\s]/.test(code.charAt(first))) first++;
  return first;
}

/**
 * Transpilers make a getter of each export, and map it to something. This gives the name of their
 * call, if a function is in such a place: `__export(exports, { add: () => add })`.
 */
function exporterOf(ancestors: readonly AnyNode[]): string | undefined {
  const [call, object] = [ancestors.at(-3), ancestors.at(-2)];
  if (call?.type !== "CallExpression" || object?.type !== "ObjectExpression") return undefined;
  const name = pathOf(call.callee).join(".");
  const [target] = call.arguments;
  const isOfExports = target.type === "Identifier" && /exports\d*$/.test(target.name);
  return isOfExports ? /^(?:Object\.)?(__?export|defineProperty)$/.exec(name)?.[1] : undefined;
}
