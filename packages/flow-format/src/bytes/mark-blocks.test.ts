import fc from "fast-check";
import { expect, test } from "vitest";
import { MarkKind } from "./kinds.js";
import { marksIn, putMark, sortMarks } from "./mark-blocks.js";

const number = fc.oneof(fc.nat(200), fc.maxSafeNat());
const anyMark = fc.record({
  kind: fc.constantFrom(...Object.values(MarkKind)),
  a: number,
  b: number,
  c: number,
  text: fc.option(fc.string({ unit: "grapheme", maxLength: 200, size: "max" }), { nil: undefined }),
});

test("marks are sorted whole, and keep their order", () => {
  fc.assert(
    fc.property(fc.array(anyMark), (marks) => {
      const bytes = new Uint8Array(1 << 16);
      let at = 0;
      for (const { kind, a, b, c, text } of marks)
        at = putMark(bytes, at, kind, a, b, c, text === undefined ? text : Buffer.from(text));
      const sorted = sortMarks(bytes.subarray(0, at));
      expect(sorted.map((group) => [...marksIn(Buffer.from(group))])).toEqual(
        [[1], [2, 3, 4, 8, 9, 10, 11, 12], [5, 6, 7]].map((kinds) =>
          marks.filter(({ kind }) => kinds.includes(kind)),
        ),
      );
    }),
  );
});
