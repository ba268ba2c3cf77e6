import { Frame } from "../frame.js";
import { type Injected, injectedNames, insertionsIn } from "../injected.js";
import type { Probe } from "../probe.js";
import { unwrap, wrap } from "./wrap.js";

const { apply, getPrototypeOf } = Reflect;
const { slice } = String.prototype;

/**
 * Lets instrumented code run in a realm. `evaluate` runs a script there. Its bindings are lexical:
 * they exist before any module runs, and no program can list, delete or freeze them.
 */
export function prepareRealm(
  evaluate: (script: string) => unknown,
  probe: Probe,
  token: string,
): void {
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
  wrap<string>(getPrototypeOf(bind) as object, "toString", (_args, proceed, self) =>
    asWritten(proceed(typeof self === "function" ? unwrap(self) : self), names),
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
