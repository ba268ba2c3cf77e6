// biome-ignore lint/style/noRestrictedImports: the test runs in no realm of the recorder.
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { repeats } from "../../../../../../test/support/repeats.js";
import { compress } from "./compress.js";

test("zlib reads back what is compressed", () => {
  const property = fc.property(repeats, (bytes) => gunzipSync(compress(bytes)).equals(bytes));
  fc.assert(property, { numRuns: 150 });
});

test("bytes that do not repeat fit, and a repeat shrinks", () => {
  const high = Uint8Array.from(fc.sample(fc.integer({ min: 144, max: 255 }), 20_000));
  expect(gunzipSync(compress(high)).equals(high)).toBe(true);
  expect(compress(Buffer.from("abcde".repeat(10_000))).length).toBeLessThan(1000);
});
