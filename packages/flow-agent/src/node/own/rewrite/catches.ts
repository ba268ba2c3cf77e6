import type { CatchClause } from "acorn";
import { type Injected, Note } from "../../shared/injected.js";
import type { FunctionScope } from "./scope.js";
import { noteOf } from "./thrown-values.js";

type Insert = (position: number, text: () => string) => void;

/** What to do as the walk enters the clause's block, after all other probes, and as it leaves the clause. */
export interface CatchProbe {
  inBlock(): void;
  leave(): void;
}

/**
 * Plans the probe that shows the recorder what a clause has caught. A clause with no binding is given
 * one, unless it `getsBinding` from the probes for throws. A pattern is given the value a second time:
 *
 *     catch ({ code }) { … }
 *     catch (e) { note(e); try { throw e } catch ({ code }) { … } }
 */
export function planCatch(
  clause: CatchClause,
  scope: FunctionScope,
  names: Injected,
  insert: Insert,
  getsBinding: () => boolean,
): CatchProbe {
  const { param, body, start, end } = clause;
  const own = `${names.local}e`;
  const add = (position: number, text: () => string): void =>
    insert(position, () => (scope.recordedCatches.includes(clause) ? text() : ""));
  const afterKeyword = start + "catch".length;
  const note = noteOf(names, Note.handles, param?.type === "Identifier" ? param.name : own);

  if (param && param.type !== "Identifier") {
    const resume = (): string => (scope.resumeCode === undefined ? "" : `${names.local}.resume();`);
    add(afterKeyword, () => `(${own}){${resume()}${note}try{throw ${own}}catch`);
    return { inBlock() {}, leave: () => add(end, () => "}") };
  }
  if (!param) add(afterKeyword, () => (getsBinding() ? "" : `(${own})`));
  return { inBlock: () => add(body.start + 1, () => note), leave() {} };
}
