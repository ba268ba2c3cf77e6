import type { FunctionScope } from "../rewrite/scope.js";
import type { SourceMap } from "../rewrite/source-map.js";
import type { ModuleCode } from "./module-code.js";
import { QualifiedNames } from "./naming.js";
import { type Overlap, overlapsOf } from "./overlaps.js";

/** Finds, for each function that is written in a file, the one that a loader has made of it. */
export class Matching {
  private readonly found = new Map<FunctionScope, FunctionScope[]>();
  private readonly taken = new Set<FunctionScope>();
  /** Undefined if there is no map from the code to the file's text. */
  private readonly overlaps: Overlap[] | undefined;

  constructor(
    private readonly file: ModuleCode,
    private readonly made: ModuleCode,
    private readonly map: SourceMap | undefined,
  ) {
    this.overlaps = map && overlapsOf(file, made, map);
    if (this.overlaps) this.matchByMap(this.overlaps);
    if (this.found.size === file.functions.length) return;
    const names = new Map([...namesIn(file), ...namesIn(made)]);
    const headOf = (scope: FunctionScope): string =>
      `${names.get(scope)} ${scope.node.params.length}`;
    this.matchAlike((scope, code) => `${headOf(scope)} ${bodyOf(scope, code)}`);
    // A detailed map that has no place for a function says more than a name or a text that fits.
    if (this.overlaps && map?.isDetailed) return;
    this.matchAlike(headOf);
    this.matchAlike((scope, code) => bodyOf(scope, code).replace(/^\{\}$/, () => headOf(scope)));
  }

  get isEmpty(): boolean {
    return this.found.size === 0;
  }

  scopesOf(written: FunctionScope): FunctionScope[] {
    return this.found.get(written) ?? [];
  }

  /** The functions that a loader has brought in from other files. */
  bundled(): FunctionScope[] {
    return this.leftOver().filter((scope) => this.isBundled(scope));
  }

  /**
   * The functions that are left over and may hold written code all the same: that of a function that
   * was not found, or of an async one that was made a state machine.
   */
  doubtful(): FunctionScope[] {
    const isLost = (written: FunctionScope): boolean => !this.found.has(written);
    const isSplit = (written: FunctionScope): boolean =>
      written.suspensions > 0 && !this.scopesOf(written).some((each) => each.canSuspend);
    const left = this.leftOver().filter((scope) => !this.isBundled(scope));
    const { functions } = this.file;
    if (functions.some(isLost)) return left;
    if (!this.overlaps) return functions.some(isSplit) ? left : [];
    const pieces = this.overlaps.filter(({ written, body }) => body.size > 1 && isSplit(written));
    const holdsCode = new Set(pieces.map(({ made }) => made));
    return left.filter((scope) => holdsCode.has(scope));
  }

  private leftOver(): FunctionScope[] {
    return this.made.functions.filter((scope) => !this.taken.has(scope));
  }

  private isBundled({ node }: FunctionScope): boolean {
    const { mapFile, originals, request } = this.file;
    const origin = mapFile ? undefined : this.map?.firstOrigin(node.start, node.end - 1);
    return ((origin && originals.pathOf(origin.original)) ?? request.realPath) !== request.realPath;
  }

  private matchByMap(overlaps: Overlap[]): void {
    const best = new Map<FunctionScope, number>();
    const scored = overlaps.map((overlap) => ({ ...overlap, score: scoreOf(overlap) }));
    for (const { written, made, head, body, score } of scored.sort((a, b) => b.score - a.score)) {
      if (score === 0 || this.taken.has(made)) continue;
      // Babel copies a field's value to each call of `super()`.
      const isCopy =
        best.get(written) === score &&
        made.canSuspend === written.canSuspend &&
        head.size > 0 &&
        body.size > 0;
      if (best.has(written) && !isCopy) continue;
      best.set(written, score);
      this.pair(written, this.starterOf(written, made) ?? made);
    }
  }

  /**
   * For ES5, a body with `await` or `yield` becomes a state machine that is called for each step. The
   * function around it is the one that runs once for each call:
   *
   *     function () { return __generator(this, function (state) { switch (state.label) { … } }); }
   */
  private starterOf(written: FunctionScope, made: FunctionScope): FunctionScope | undefined {
    const { node, ancestors } = made;
    const [state] = node.params;
    const isMachine =
      written.suspensions > 0 &&
      !made.canSuspend &&
      state?.type === "Identifier" &&
      !written.declares(state.name) &&
      ancestors.at(-1)?.type === "CallExpression" &&
      ancestors.at(-2)?.type === "ReturnStatement";
    const outer = isMachine && ancestors.findLast((each) => "params" in each);
    return outer ? this.leftOver().find((scope) => scope.node === outer) : undefined;
  }

  /** Pairs those that look alike in their order, if there are as many on both sides. */
  private matchAlike(lookOf: (scope: FunctionScope, code: string) => string): void {
    const groups = new Map<string, [written: FunctionScope[], made: FunctionScope[]]>();
    for (const [side, { functions, request }] of [this.file, this.made].entries()) {
      for (const scope of functions) {
        if (this.found.has(scope) || this.taken.has(scope)) continue;
        const look = lookOf(scope, request.code);
        const group = groups.get(look) ?? [[], []];
        group[side].push(scope);
        groups.set(look, group);
      }
    }
    for (const [written, made] of groups.values())
      if (written.length === made.length)
        for (const i of made.keys()) this.pair(written[i], made[i]);
  }

  private pair(written: FunctionScope, made: FunctionScope): void {
    this.found.set(written, [...this.scopesOf(written), made]);
    this.taken.add(made);
  }
}

/**
 * How well a function of the code stands for a written one, or 0 if it does not. Of
 *
 *     function load() { return __awaiter(this, function* () { yield read(); }); }
 *
 * the generator does best: it is entered once for each call, and resumed after each `await`.
 */
function scoreOf({ written, made, head, body }: Overlap): number {
  if (made.canSuspend && !written.canSuspend) return 0;
  const places = head.size + body.size;
  // Added code often has the one mapping of whatever came before it.
  if (places < 2 && made.node.params.length !== written.node.params.length) return 0;
  const signs = [made.canSuspend && body.size > 0, head.size > 0 && body.size > 0, body.size > 0];
  return signs.reduce((score, sign) => score * 2 + Number(sign), 0) * 2 ** 32 + places;
}

/** Without their numbers, which the added functions upset. */
function namesIn({ functions }: ModuleCode): [FunctionScope, string][] {
  const names = new QualifiedNames();
  return functions.map((scope) => [scope, names.take(scope).replace(/~\d+/g, "")]);
}

function bodyOf({ node: { body } }: FunctionScope, code: string): string {
  return code.slice(body.start, body.end).replace(/[\s;]/g, "");
}
