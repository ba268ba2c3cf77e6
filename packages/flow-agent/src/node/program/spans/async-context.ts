import hooks from "node:async_hooks";
import { createHiddenField } from "../patch/hidden-field.js";

const { createHook, executionAsyncResource } = hooks;
const later = queueMicrotask;

/** A value that each callback, timer and promise takes from the code that made it. */
export interface AsyncContext<T> {
  current(): T | undefined;
  /** Sets the value for the callbacks of an async resource. */
  set(resource: object, value: T | undefined): void;
  /** Sets the value for the rest of the callback that is running. */
  enter(value: T | undefined): void;
  /** Sets the value, and returns the old one for the caller to put back. */
  swap(value: T | undefined): T | undefined;
  /** Values are passed on only between these two, since that slows every promise down. */
  start(): void;
  stop(): void;
}

/**
 * `changed` is called wherever the current value may have become another. AsyncLocalStorage tells
 * of no such moment, cannot give a value to a resource, and puts a visible property on each promise.
 */
export function createAsyncContext<T>(changed: () => void): AsyncContext<T> {
  const { get, set } = createHiddenField<T>();
  const current = (): T | undefined => get(executionAsyncResource());
  const hook = createHook({
    init: (_id, _type, _trigger, resource) => set(resource, current()),
    before: changed,
    after: changed,
  });

  const swap = (value: T | undefined): T | undefined => {
    const resource = executionAsyncResource();
    const old = get(resource);
    if (old === value) return old;
    set(resource, value);
    changed();
    return old;
  };

  const enter = (value: T | undefined): void => {
    if (swap(value) === value) return;
    // A resource may have more callbacks, as a connection's parser has for its next request.
    const resource = executionAsyncResource();
    later(() => set(resource, undefined));
  };

  const start = hook.enable.bind(hook);
  const stop = hook.disable.bind(hook);
  return { current, set, enter, swap, start, stop };
}
