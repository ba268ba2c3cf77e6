import type { FunctionScope } from "../rewrite/scope.js";
import type { Overlap } from "./overlaps.js";
import type { Pairs } from "./pairs.js";

/** Pairs each written function with the one that the source map ties to it most closely. */
export function matchByMap(overlaps: Overlap[], pairs: Pairs): void {
  const best = new Map<FunctionScope, number>();
  const scored = overlaps.map((overlap) => ({ ...overlap, score: scoreOf(overlap) }));
  for (const { written, made, head, body, score } of scored.sort((a, b) => b.score - a.score)) {
    if (score === 0 || pairs.has(made)) continue;
    // Babel copies a field's value to each call of `super()`.
    const isCopy =
      best.get(written) === score &&
      made.canSuspend === written.canSuspend &&
      head.size > 0 &&
      body.size > 0;
    if (best.has(written) && !isCopy) continue;
    const runner = isStateMachine(made, written) ? made.outer : made;
    if (!runner || pairs.has(runner)) continue;
    best.set(written, score);
    pairs.add(written, runner);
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

/**
 * For ES5, a body with `await` or `yield` becomes a function that is called for each step. The one
 * around it is what runs once for each call:
 *
 *     function () { return __generator(this, function (state) { switch (state.label) { … } }); }
 */
function isStateMachine(made: FunctionScope, written: FunctionScope): boolean {
  const [state] = made.node.params;
  return (
    written.suspensions > 0 &&
    !made.canSuspend &&
    state?.type === "Identifier" &&
    !written.declares(state.name) &&
    made.ancestors.at(-1)?.type === "CallExpression" &&
    made.ancestors.at(-2)?.type === "ReturnStatement"
  );
}
