const { apply, construct, deleteProperty, get, set } = Reflect;
const { hasOwn } = Object;
const Wrapper = Proxy;

export type Callable = (...args: never[]) => unknown;

export type Traps = ProxyHandler<Callable> & { __proto__: null };

/** The function behind each wrapper, for Function.prototype.toString. */
const originals = new WeakMap<object, object>();
const originalOf = originals.get.bind(originals);
const remember = originals.set.bind(originals);

/** What undoes each wrapping of the set-up. Later ones are not kept, so that realms can be freed. */
let undoing: (() => void)[] | undefined;

export function unwrap(value: object): object {
  const original = originalOf(value);
  return original ? unwrap(original) : value;
}

/** Runs a set-up. If it throws, all that it has wrapped is as it was. */
export function allOrNothing(setUp: () => void): void {
  const steps: (() => void)[] = [];
  undoing = steps;
  try {
    setUp();
  } catch (error) {
    for (const undo of steps.reverse()) undo();
    throw error;
  } finally {
    undoing = undefined;
  }
}

/** Adds to what is undone if the set-up that is running fails. */
export function ifSetUpFails(undo: () => void): void {
  undoing?.push(undo);
}

/**
 * Replaces a function or a class with one that looks the same and runs `around`. That receives the
 * arguments, which it may change in place, and a function that goes on to the original.
 */
export function wrap<Result = unknown>(
  owner: object,
  name: string,
  around: (args: unknown[], proceed: (self?: unknown) => Result, self: unknown) => unknown,
): void {
  replace(owner, name, {
    __proto__: null,
    apply: (target, self, args) => around(args, (other = self) => apply(target, other, args), self),
    construct: (target, args, newTarget) =>
      around(args, () => construct(target, args, newTarget), undefined) as object,
  });
}

/** Replaces a function or a class with one that looks the same and has these traps. */
export function replace(owner: object, name: string, handler: Traps): void {
  const original: unknown = get(owner, name);
  if (typeof original !== "function") return;
  const wrapper = new Wrapper(original as Callable, handler);
  remember(wrapper, original);
  const { prototype } = original;
  const isClass = prototype?.constructor === original;
  const wasOwn = hasOwn(owner, name);
  set(owner, name, wrapper);
  if (isClass) set(prototype, "constructor", wrapper);
  ifSetUpFails(() => {
    // Node may have kept the wrapper.
    deleteProperty(handler, "apply");
    deleteProperty(handler, "construct");
    if (wasOwn) set(owner, name, original);
    else deleteProperty(owner, name);
    if (isClass) set(prototype, "constructor", original);
  });
}
