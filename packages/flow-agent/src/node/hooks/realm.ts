import { Frame } from "../frame.js";
import { type Injected, injectedNames, insertionsIn } from "../injected.js";
import type { Probe } from "../probe.js";
import { unwrap, wrap } from "./wrap.js";

const { apply, getPrototypeOf } = Reflect;
const { slice } = String.prototype;

type Evaluate = (script: string) => unknown;

/** Lets instrumented code run in a realm, and look as it was written. `evaluate` runs a script there. */
export function prepareRealm(evaluate: Evaluate, probe: Probe, token: string): void {
  const names = injectedNames(token);
  bindProbe(evaluate, probe, token);
  wrap<string>(
    getPrototypeOf(evaluate("() => {}") as object) as object,
    "toString",
    (_args, proceed, self) =>
      asWritten(proceed(typeof self === "function" ? unwrap(self) : self), names),
  );
}

/** The bindings are lexical: they exist before any module runs, and none can list or freeze them. */
export function bindProbe(evaluate: Evaluate, probe: Probe, token: string): void {
  const names = injectedNames(token);
  const frame = (code: number, resumeCode: number): Frame => new Frame(probe, code, resumeCode);
  const bind = evaluate(`let ${token}; (values) => { ${token} = values; }`) as (
    values: object,
  ) => void;
  bind({ enter: probe.enter, state: probe.state, frame });
  // As constants, V8 compiles them into each function.
  evaluate(
    `const { enter: ${names.enter}, state: ${names.state}, frame: ${names.frame} } = ${token};`,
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
