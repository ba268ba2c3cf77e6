import { IdMap } from "../bytes/id-map.js";
import type { Context, Marked } from "../events/marks/mark.js";
import type { Thread } from "../events/thread.js";
import { type Names, perNames } from "../files/ids/names.js";
import { isGenerated } from "../files/methods/generated.js";
import { isWait } from "../files/methods/keys.js";
import type { Lines, Source } from "../files/methods/lines.js";
import { isTestCode, type TestPlaces } from "../files/methods/test-code.js";
import { CauseFilter, GOAL, WAIT } from "./cause-filter.js";
import { DeferredFilter } from "./deferred-filter.js";
import { EntryFilter, FOCUSED, HIDDEN } from "./entry-filter.js";
import type { Filter } from "./filter.js";
import type { MethodPattern } from "./patterns/method-pattern.js";
import type { Patterns } from "./patterns/patterns.js";
import type { SpanPicks } from "./span-picks.js";

/** One step of filtering one thread. */
export interface Stage {
  filter(batch: Marked, isLast: boolean): Marked;
}

interface Method {
  key: string;
  source: Source | undefined;
}

const EVERY_METHOD = /* @__PURE__ */ new IdMap(() => FOCUSED);

/** Returns a function that gives the stages for a thread, in the order of the filter's fields. */
export function stagesFor(
  filter: Filter,
  patterns: Patterns,
  picks: SpanPicks,
  lines: Lines | undefined,
  tests: TestPlaces,
): (thread: Thread) => Stage[] {
  const { since, until, min, depth: maxDepth, generated = true, testCode = true } = filter;
  const { focus, to, hide } = patterns;
  const table = (verdict: (method: Method) => number): ((names: Names) => IdMap) =>
    perNames(
      (names) =>
        new IdMap((id) => {
          const key = names.recorded(id);
          return verdict({ key, source: lines?.sourceIn(names, key) });
        }),
    );
  const anyOf = (list: MethodPattern[], { key, source }: Method): boolean =>
    patterns.match(list, key, source?.label, source);
  const focusOf = (method: Method): number =>
    focus.length === 0 || anyOf(focus, method) ? FOCUSED : 0;
  const hidingOf = (method: Method): number =>
    anyOf(hide, method) ||
    (!generated && isGenerated(method.key, method.source)) ||
    (!testCode && isTestCode(method.key, method.source, tests))
      ? HIDDEN
      : 0;

  // With no --to between them, focusing and hiding take one pass.
  const hidesLater = to.length > 0;
  const usesNames = focus.length + hide.length > 0 || !generated || !testCode;
  const early = table((method) => focusOf(method) | (hidesLater ? 0 : hidingOf(method)));
  const goals = table((method) => Number(anyOf(to, method)));
  const late = table((method) => FOCUSED | hidingOf(method));
  const whole = table((method) =>
    isWait(method.key) ? WAIT : focusOf(method) | hidingOf(method) | (anyOf(to, method) ? GOAL : 0),
  );

  const isPicked = picks.matcher();
  const admits = (context: Context): boolean =>
    isPicked(context) && (context.time ?? 0) <= (until ?? Infinity);
  const cutToRange = (context: Context): Context => {
    const time = Math.min(Math.max(context.time ?? 0, since ?? 0), until ?? Infinity);
    return context.time === undefined || time === context.time ? context : { ...context, time };
  };

  const byCause = (names: Names): Stage =>
    new CauseFilter({
      verdicts: usesNames || hidesLater || names.available ? whole(names) : EVERY_METHOD,
      hasGoals: hidesLater,
      maxDepth,
      since,
      min,
      admits,
      shown: cutToRange,
    });
  const byStack = (names: Names): Stage[] =>
    [
      since !== undefined && new DeferredFilter({ isDue: (_, now) => (now.time ?? 0) >= since }),
      new EntryFilter({
        verdicts: usesNames ? early(names) : EVERY_METHOD,
        maxDepth: hidesLater ? undefined : maxDepth,
        admits,
        shown: cutToRange,
      }),
      hidesLater && new DeferredFilter({ goals: goals(names) }),
      hidesLater && new EntryFilter({ verdicts: late(names), maxDepth }),
      min !== undefined &&
        new DeferredFilter({
          isDue: (entered, now) => (now.time ?? 0) - (entered.time ?? 0) >= min,
        }),
    ].filter((stage) => stage !== false);
  return ({ names, isByCause }) => (isByCause ? [byCause(names)] : byStack(names));
}
