import { Frame } from "../frame.js";
import { type Injected, injectedNames } from "../injected.js";
import type { Probe } from "../probe.js";
import { unwrap, wrap } from "./wrap.js";

const { apply, getPrototypeOf } = Reflect;
const { indexOf, slice } = String.prototype;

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

/** A function's source without what was inserted. An arrow function may end inside an insertion. */
function asWritten(source: string, { open, close, hide, show }: Injected): string {
  return without(without(without(source, open, close), hide, ""), show, "");
}

function without(text: string, start: string, end: string): string {
  let result = "";
  let from = 0;
  for (let at = find(text, start, 0); at >= 0; at = find(text, start, from)) {
    result += apply(slice, text, [from, at]);
    const last = find(text, end, at + start.length);
    from = last < 0 ? text.length : last + end.length;
  }
  return from === 0 ? text : result + apply(slice, text, [from]);
}

function find(text: string, part: string, from: number): number {
  return apply(indexOf, text, [part, from]);
}
