import { inspect } from "node:util";

export interface Rejection {
  /** Undefined unless it is an object. */
  reason: unknown;
}

/** The part of the state of `inspect` that lists the objects that it is inside. */
interface Inspecting {
  seen: Pick<unknown[], "includes">;
}

let found: Rejection | undefined;
/** How many objects `inspect` has come to, and the last of them. */
let count = 0;
let last: unknown;

/** It calls every object but the first, which is the promise, circular. */
function includes(value: unknown): boolean {
  if (count++ === 0) return false;
  last = value;
  return true;
}

const OPTIONS = {
  __proto__: null,
  depth: 1,
  colors: false,
  customInspect: false,
  getters: false,
  showHidden: false,
  showProxy: false,
  sorted: false,
  maxArrayLength: 2,
  maxStringLength: 0,
  compact: true,
  stylize(this: Inspecting | undefined, text: string, style: string): string {
    if (style === "null" && this) this.seen.includes = includes;
    else if (text === "<rejected>") found = { reason: last };
    return "";
  },
};

/**
 * Reads a promise with no `then`, which would make a rejection handled and add a microtask. Only
 * `inspect` can. It shows its own state to `stylize` at the null, and is then kept from looking into
 * the promise's value, where it would run the program's getters.
 */
export function rejectionOf(promise: object): Rejection | undefined {
  count = 0;
  try {
    inspect([null, promise], OPTIONS as object);
    return found;
  } finally {
    found = last = undefined;
  }
}
