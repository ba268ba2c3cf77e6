// biome-ignore lint/style/noRestrictedImports: the test runs in no realm of the recorder.
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compress } from "./compress.js";

/** Pieces that are new, or that repeat earlier bytes from any distance and at any length. */
const traces = fc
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

test("zlib reads back what is compressed", () => {
  const property = fc.property(traces, (bytes) => gunzipSync(compress(bytes)).equals(bytes));
  fc.assert(property, { numRuns: 150 });
});

test("bytes that do not repeat fit, and a repeat shrinks", () => {
  const high = Uint8Array.from(fc.sample(fc.integer({ min: 144, max: 255 }), 20_000));
  expect(gunzipSync(compress(high)).equals(high)).toBe(true);
  expect(compress(Buffer.from("abcde".repeat(10_000))).length).toBeLessThan(1000);
});
