/** A value for each of some objects, like a WeakMap. */
export interface HiddenField<T> {
  get(object: object): T | undefined;
  set(object: object, value: T | undefined): void;
}

/** Lets a subclass add its private fields to any object. */
export class ReturnsArgument {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the object becomes the subclass's `this`
    return object;
  }
}

/** It is a private field, which no program can see or mock, and which is cheap enough for every promise. */
export function createHiddenField<T>(): HiddenField<T> {
  return class WithField extends ReturnsArgument {
    #value: T | undefined;

    static get(object: object): T | undefined {
      return #value in object ? object.#value : undefined;
    }

    static set(object: object, value: T | undefined): void {
      if (#value in object) object.#value = value;
      else if (value !== undefined) new WithField(object).#value = value;
    }
  };
}
