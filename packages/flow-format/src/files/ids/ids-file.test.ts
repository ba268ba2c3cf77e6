import fc from "fast-check";
import { expect, test } from "vitest";
import { SAVED_AS } from "../../../../../test/support/traces.js";
import { parseIds } from "./ids-file.js";
import { Mapping, storableKey } from "./mapping.js";

const TEXT = "a.B#größe()I=0\nsrc/a b.js#x = y=2147483647\n";
const bytewise = (bytes) => [...Buffer.from(bytes)].map((byte) => Uint8Array.of(byte));

test.each([...Object.entries(SAVED_AS), ["CR", (text) => text.replaceAll("\n", "\r")]])(
  "a mapping reads the same with %s",
  (_, save) => {
    expect(`${parseIds(bytewise(save(TEXT)), "ids")}`).toBe(TEXT);
  },
);

test("any key that an agent records reads back as it is", () => {
  const part = fc.string({
    unit: fc.constantFrom(..."a#!= \t\n\r\\\x1b\u00a0\u2028\ufeff\ufffd\uffff中", "\ud800"),
  });
  const property = fc.property(part, part, (module, name) => {
    const key = storableKey(`${module}.js#${name}`);
    expect(parseIds([Buffer.from(`${Mapping.of([key])}`)], "ids").keyOf(0)).toBe(key);
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each([
  ["a#b=1\r\n\r\na#b=2", "ids:3: a#b has two IDs, 1 and 2"],
  ["a#b=1\na#c=1", "ids:2: ID 1 stands for two keys, a#b and a#c"],
  ["a#b=-1", "ids:1: expected key=id"],
  ["a#b=2147483648", "with an ID from 0 to 2147483647"],
  ["a\\#two=words()V\\=3", "split this key at a space"],
  [Buffer.from("a#größe()I=1", "latin1"), "ids:1: not valid UTF-8"],
])("%j is refused", (text, message) => {
  expect(() => parseIds(bytewise(text), "ids")).toThrow(message);
});

test("an endless line is refused", () => {
  function* endless() {
    for (;;) yield Buffer.alloc(1 << 16, "x");
  }
  expect(() => parseIds(endless(), "ids")).toThrow("ids:1: the line is longer than 1048576");
});
