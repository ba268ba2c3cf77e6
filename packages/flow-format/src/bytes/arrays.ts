type Numbers = Uint8Array | Int32Array | Float64Array;

/** `array` if it has `length` elements, or else a copy with room for them and more. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => T;
  const larger = new Kind(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}
