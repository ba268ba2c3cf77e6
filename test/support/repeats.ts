import fc from "fast-check";

/** Pieces that are new, or that repeat earlier bytes from any distance and at any length. */
export const repeats = fc
  .array(
    fc.oneof(
      fc.uint8Array({ maxLength: 300, size: "max" }),
      fc.record({
        distance: fc.oneof(fc.integer({ min: 1, max: 40_000 }), fc.constantFrom(32_768, 32_769)),
        length: fc.oneof(fc.nat(300), fc.nat(40_000)),
      }),
    ),
    { maxLength: 30, size: "max" },
  )
  .map((pieces) => {
    const bytes = [];
    for (const piece of pieces) {
      if (piece instanceof Uint8Array) bytes.push(...piece);
      else for (let i = 0; i < piece.length; i++) bytes.push(bytes.at(-piece.distance) ?? 0);
    }
    return Uint8Array.from([0, ...bytes]).subarray(1);
  });
