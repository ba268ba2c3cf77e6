import { type Injected, injectedNames, insertionsIn, type Notify } from "../../shared/injected.js";
import { unwrap, wrap } from "../patch/wrap.js";
import type { Probe } from "./probe.js";
import { ResumableCall } from "./resumable-call.js";

const { apply, getPrototypeOf } = Reflect;
const { isFrozen } = Object;
const { slice } = String.prototype;

export type Evaluate = (script: string) => unknown;

export type MakeLinkedCall = (code: number, resumeCode: number, isJoined: boolean) => ResumableCall;

/** Makes functions look as they were written to a realm's toString. `evaluate` runs a script there. */
export function hideProbes(evaluate: Evaluate, token: string): void {
  const names = injectedNames(token);
  const prototype = getPrototypeOf(evaluate("() => {}") as object) as object;
  if (isFrozen(prototype)) return;
  wrap<string>(prototype, "toString", (_args, proceed, self) =>
    asWritten(proceed(typeof self === "function" ? unwrap(self) : self), names),
  );
}

/**
 * Lets instrumented code run in a realm. The bindings are lexical: they exist before any module
 * runs, and none can list or freeze them.
 */
export function bindProbe(
  evaluate: Evaluate,
  probe: Probe,
  token: string,
  notify: Notify = () => {},
  linked?: MakeLinkedCall,
): void {
  const names = injectedNames(token);
  const resumable = (code: number, resumeCode: number): ResumableCall =>
    new ResumableCall(probe, code, resumeCode);
  const bind = evaluate(`let ${token}; (values) => { ${token} = values; }`) as (
    values: object,
  ) => void;
  const { enter, state, thrown, note } = probe;
  bind({ enter, state, resumable, linked: linked ?? resumable, thrown, note, notify });
  // As constants, V8 compiles them into each function.
  evaluate(
    `const { enter: ${names.enter}, state: ${names.state}, resumable: ${names.resumable}, linked: ${names.linked}, thrown: ${names.thrown}, note: ${names.note}, notify: ${names.notify} } = ${token};`,
  );
}

/** A function's source without what was inserted. */
function asWritten(source: string, names: Injected): string {
  const insertions = insertionsIn(source, names);
  let result = "";
  let from = 0;
  for (let i = 0; i < insertions.length; from = insertions[i++][1]) {
    result += apply(slice, source, [from, insertions[i][0]]);
  }
  return result + apply(slice, source, [from]);
}
