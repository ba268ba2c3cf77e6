/** A value for each of some objects, like a WeakMap. */
export interface Stamp<T> {
  of(object: object): T | undefined;
  give(object: object, value: T | undefined): void;
}

/** Lets a subclass add its private fields to any object. */
class Given {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the object takes the place of `this`
    return object;
  }
}

/** It is a private field, which no program can see or mock, and which is cheap enough for every promise. */
export function createStamp<T>(): Stamp<T> {
  return class Stamped extends Given {
    #value: T | undefined;

    static of(object: object): T | undefined {
      return #value in object ? object.#value : undefined;
    }

    static give(object: object, value: T | undefined): void {
      if (#value in object) object.#value = value;
      else if (value !== undefined) new Stamped(object).#value = value;
    }
  };
}
