import type { Callable, Traps } from "./wrap.js";

const { apply, defineProperty, get, getOwnPropertyDescriptor } = Reflect;
const Wrapper = Proxy;

/** The name of the one frame that an observer adds to the stack. */
const FRAME = "flow-agent's observer";

/** Is told that a function is about to run. Returns what to call after it, however it ends. */
export type Observer = (args: unknown[]) => () => void;

interface Observing extends Traps {
  observer: Observer;
}

const { [FRAME]: trap } = {
  [FRAME](this: Observing, target: Callable, self: unknown, args: unknown[]): unknown {
    let after: (() => void) | undefined;
    try {
      after = this.observer(args);
    } catch {
      // The stack is nearly full.
    }
    try {
      return apply(target, self, args);
    } finally {
      after?.();
    }
  },
};

/** A callback that looks and acts as `callback` does. Anything but a function is left as it is. */
export function observed(callback: unknown, observer: Observer): unknown {
  if (typeof callback !== "function") return callback;
  const traps: Observing = { __proto__: null, apply: trap, observer };
  return new Wrapper(callback as Callable, traps);
}

/** Observes a method of one object, and not of the others of its class. */
export function observeMethod(object: object, name: string, observer: Observer): void {
  const method: unknown = get(object, name);
  if (typeof method !== "function") return;
  const enumerable = getOwnPropertyDescriptor(object, name)?.enumerable ?? false;
  const value = observed(method, observer);
  defineProperty(object, name, { value, enumerable, writable: true, configurable: true });
}

/** Takes the frames of observers out of a stack trace. */
export function dropObservers(sites: NodeJS.CallSite[]): void {
  let kept = 0;
  for (let i = 0; i < sites.length; i++)
    if (sites[i].getFunctionName() !== FRAME) sites[kept++] = sites[i];
  sites.length = kept;
}
