const { apply, construct, get, set } = Reflect;
const Wrapper = Proxy;

export type Callable = (...args: never[]) => unknown;

/** The function behind each wrapper, for Function.prototype.toString. */
const originals = new WeakMap<object, object>();
const originalOf = originals.get.bind(originals);
const remember = originals.set.bind(originals);

export function unwrap(value: object): object {
  return originalOf(value) ?? value;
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
  const original: unknown = get(owner, name);
  if (typeof original !== "function") return;
  const handler: ProxyHandler<Callable> & { __proto__: null } = {
    __proto__: null,
    apply: (target, self, args) => around(args, (other = self) => apply(target, other, args), self),
    construct: (target, args, newTarget) =>
      around(args, () => construct(target, args, newTarget), undefined) as object,
  };
  const wrapper = new Wrapper(original as Callable, handler);
  remember(wrapper, original);
  set(owner, name, wrapper);
  const { prototype } = original;
  if (prototype?.constructor === original) set(prototype, "constructor", wrapper);
}
