import type { AnyNode } from "acorn";
import { forEachChild } from "../rewrite/children.js";
import type { FunctionScope } from "../rewrite/scope.js";
import { labelOf } from "./labels.js";
import { nameOf } from "./naming.js";
import type { Pairs } from "./pairs.js";

/** What a transpiler mostly leaves as it is of a function. */
interface Traits {
  scope: FunctionScope;
  /** The function that it is in. A test runner's wrapper is none. */
  outer: FunctionScope | undefined;
  /** Whether it is a declaration, an expression, an arrow, or which kind of member. */
  form: string;
  /** Its name, or else its label. */
  title: string;
  /** The names and literals in it, but not in its inner functions, that the other side has too. */
  words: string[];
}

/** Two functions are alike if this is equal for them. False is like nothing. */
type Likeness = (traits: Traits) => unknown[] | false;

/** Transpilers add these: `(0, module.default)()`, `void 0`. */
const ADDED_WORD = /^(0|undefined|default)$/;

/** Nodes whose words are not in the code that runs. */
const TYPE = /^TS(?!ParameterProperty|Enum|Module)|^Type|^Decorator$/;

/**
 * Pairs functions with no source map, which vitest 5 does not give. Those that are alike are paired in
 * their order, and only if there are as many on both sides.
 */
export class LikenessMatcher {
  private readonly sides: Traits[][];

  constructor(
    written: FunctionScope[],
    made: FunctionScope[],
    private readonly pairs: Pairs,
  ) {
    const sides = [written, made];
    const all = new Set(sides.flat());
    const words = sides.map((scopes) => scopes.map(({ node }) => wordsIn(node)));
    const [inFile, inCode] = words.map((lists) => new Set(lists.flat()));
    this.sides = sides.map((scopes, side) =>
      scopes.map((scope, i) => ({
        scope,
        outer: scope.outer && all.has(scope.outer) ? scope.outer : undefined,
        form: formOf(scope),
        title: titleOf(scope),
        words: words[side][i].filter((word) => inFile.has(word) && inCode.has(word)),
      })),
    );
  }

  /** Pairs those that have the same title and words. */
  matchStrictly(): void {
    this.match([
      ({ outer, title, words }) => this.among(outer, title, words),
      ({ scope, title, words }) => this.among(this.pairedAround(scope), title, words),
    ]);
  }

  /** Also pairs those that were renamed, changed or moved. */
  matchAll(): void {
    this.match([
      ({ outer, form, title, words }) => this.among(outer, form, title, words),
      ({ outer, form, title }) => this.among(outer, form, title),
      ({ outer, title }) => this.among(outer, title),
      ({ outer, form, title }) => this.among(outer, form, stemOf(title)),
      ({ outer, words }) => words.length > 0 && this.among(outer, words),
      ({ scope, title, words }) => this.among(this.pairedAround(scope), title, words),
      ({ words }) => words.length > 0 && words,
      // At the top, what is left of the code is mostly the transpiler's own, but it adds no method.
      ({ outer, form }) => (outer !== undefined || form === "method") && this.among(outer, form),
      ({ outer }) => outer !== undefined && this.among(outer),
      ({ outer, title }) => stemOf(title) === "default" && this.among(outer),
      ({ scope, title }) => title !== "" && this.among(this.pairedAround(scope), title),
    ]);
  }

  /** Each new pair may tell which inner functions go together, so the surest way is tried again. */
  private match(likenesses: Likeness[]): void {
    while (likenesses.some((likeness) => this.pairAlike(likeness)));
  }

  /** Returns whether it found any. */
  private pairAlike(likeness: Likeness): boolean {
    const { pairs } = this;
    const groups = new Map<string, [written: FunctionScope[], made: FunctionScope[]]>();
    for (const [side, list] of this.sides.entries()) {
      for (const traits of list) {
        const values = !pairs.has(traits.scope) && likeness(traits);
        if (!values) continue;
        const key = JSON.stringify([traits.scope.node.params.length, values]);
        const group = groups.get(key) ?? [[], []];
        group[side].push(traits.scope);
        groups.set(key, group);
      }
    }
    const before = pairs.size;
    for (const [written, made] of groups.values())
      if (written.length === made.length)
        for (const i of made.keys()) pairs.add(written[i], made[i]);
    return pairs.size > before;
  }

  /** Values that are equal only inside one pair of functions, or at the top of the module. */
  private among(outer: FunctionScope | undefined, ...values: unknown[]): unknown[] | false {
    if (!outer) return [-1, ...values];
    const written = this.pairs.writtenOf(outer);
    return written !== undefined && [written.node.start, ...values];
  }

  private pairedAround({ outer }: FunctionScope): FunctionScope | undefined {
    return !outer || this.pairs.has(outer) ? outer : this.pairedAround(outer);
  }
}

function formOf({ node, ancestors, start }: FunctionScope): string {
  const parent = ancestors[ancestors.length - 1];
  return start !== node.start && "kind" in parent ? parent.kind : node.type;
}

function titleOf({ node, ancestors }: FunctionScope): string {
  return nameOf(node, ancestors) ?? labelOf(node, ancestors, () => undefined) ?? "";
}

/** A name as it was before a transpiler had it: `_cart2` is `cart`, and `__vite_default__` is `default`. */
function stemOf(title: string): string {
  return /(^|_)default(_|\d*$)/.test(title) ? "default" : title.replace(/^_+|\d+$/g, "");
}

/** `(a: Price) => a.sum + "€"` has `a`, `sum` and `€`. */
function wordsIn({ params, body }: FunctionScope["node"]): string[] {
  const words = new Set<string>();
  const visit = (node: AnyNode): void => {
    if ("params" in node || TYPE.test(node.type)) return;
    if ("name" in node && typeof node.name === "string") words.add(node.name);
    else if (node.type === "Literal") words.add(String(node.value));
    else if (node.type === "TemplateElement") words.add(node.value.cooked ?? "");
    forEachChild(node, visit);
  };
  for (const node of [...params, body]) visit(node);
  return [...words].filter((word) => !ADDED_WORD.test(word)).sort();
}
