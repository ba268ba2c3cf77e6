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
import type { SkipRules } from "./skipper.js";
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

const NO_METHOD = /* @__PURE__ */ new IdMap(() => 0);

export interface CallFilter {
  /** The stages for a thread, in the order of the filter's fields. */
  stages(thread: Thread): Stage[];
  /** What those are sure to drop of a thread that has no links. */
  skipRules(names: Names): SkipRules;
}

export function callFilterFor(
  filter: Filter,
  patterns: Patterns,
  picks: SpanPicks,
  lines: Lines | undefined,
  tests: TestPlaces,
): CallFilter {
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
  const hides = hide.length > 0 || !generated || !testCode;
  const usesNames = focus.length > 0 || hides;
  const picksAtEntry = focus.length > 0 || (since ?? until) !== undefined;
  const early = table((method) => focusOf(method) | (hidesLater ? 0 : hidingOf(method)));
  const outside = table(focusOf);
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
      (!hidesLater || picksAtEntry || picks.isNarrowing) &&
        new EntryFilter({
          verdicts: usesNames ? early(names) : EVERY_METHOD,
          outside: focus.length > 0 ? outside(names) : EVERY_METHOD,
          maxDepth: hidesLater ? undefined : maxDepth,
          admits,
          shown: cutToRange,
        }),
      hidesLater && new DeferredFilter({ goals: goals(names) }),
      hidesLater &&
        (hides || maxDepth !== undefined) &&
        new EntryFilter({ verdicts: late(names), maxDepth }),
      min !== undefined &&
        new DeferredFilter({
          isDue: (entered, now) => (now.time ?? 0) - (entered.time ?? 0) >= min,
        }),
    ].filter((stage) => stage !== false);

  // It keeps no call, but the focus learns which methods are called.
  const unpicked = table((method) => focusOf(method) && 0);
  return {
    stages: ({ names, isByCause }) => (isByCause ? [byCause(names)] : byStack(names)),
    skipRules: (names) => ({
      isPicked: picks.isNarrowing ? isPicked : undefined,
      goals: hidesLater && !picksAtEntry ? goals(names) : undefined,
      unpicked: focus.length > 0 ? unpicked(names) : NO_METHOD,
      needsCallers: focus.length > 0,
      mayStop: () => focus.every(({ matched }) => matched),
    }),
  };
}
