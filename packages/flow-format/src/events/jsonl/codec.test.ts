import fc from "fast-check";
import { expect, test } from "vitest";
import {
  anyChunkSizes,
  anyTrace,
  collect,
  inChunks,
  SAVED_AS,
  toBinary,
  toJsonl,
} from "../../../../../test/support/traces.js";
import { Mapping } from "../../files/ids/mapping.js";
import { Names } from "../../files/ids/names.js";
import { read } from "../../filters/read.js";
import { JsonlEncoder } from "./encoder.js";

const pack = (events) => Int32Array.from(events, (id) => id ?? -1);

async function decode(bytes, sizes, describe = (_, id) => id) {
  const result = [];
  for await (const { thread, events } of read([inChunks(Buffer.from(bytes), sizes)])) {
    for (const event of events)
      result.push(...(event < 0 ? Array(-event).fill(null) : [describe(thread, event)]));
  }
  return result;
}

test("random trees round-trip at random chunk boundaries", async () => {
  const property = fc.asyncProperty(anyTrace(), anyChunkSizes, async (events, sizes) => {
    const text = `${await collect(new JsonlEncoder().encode(pack(events)))}`;
    expect(text).toBe(toJsonl(events));
    expect(await decode(text, sizes)).toEqual(events);
  });
  await fc.assert(property, { numRuns: 40 });
});

test("any names and labels round-trip", async () => {
  const text = fc.oneof(
    fc.string({ unit: "binary", minLength: 1 }),
    fc.constantFrom('"', "\\", 'a\\"}\n{', "\x7f", "\ud800"),
  );
  const keys = fc.uniqueArray(text, { minLength: 3, maxLength: 3 });
  const property = fc.asyncProperty(
    anyTrace(fc.nat(2)),
    keys,
    text,
    anyChunkSizes,
    async (events, keys, label, sizes) => {
      const names = new Names({ scope: "", subject: "test", mapping: Mapping.of(keys) });
      const bytes = await collect(new JsonlEncoder({ label, names }).encode(pack(events)));
      const decoded = await decode(bytes, sizes, (thread, id) => [
        thread.label,
        thread.names.of(id),
      ]);
      expect(decoded).toEqual(events.map((id) => (id === null ? null : [label, keys[id]])));
    },
  );
  await fc.assert(property, { numRuns: 25 });
});

const EVENTS = [5, 300, null, null, 7];

test.each([
  ...Object.entries(SAVED_AS),
  ["other spacing", (text) => text.replace(/[{:,]/g, "$& ")],
  [
    "another key order",
    (text) => text.replace(/("e":"enter"),("method":\d+)/g, '$2,"other":{"e":"}"},$1'),
  ],
  ["jq's pretty printing", (text) => text.replace(/[{,]/g, "$&\n  ").replaceAll("}", "\n}")],
  ["IDs as strings", (text) => text.replace(/\d+/g, '"$&"')],
  ["a BOM on every line", (text) => text.replaceAll("{", "\ufeff{")],
])("events read the same with %s", async (_, save) => {
  for (const size of [1, 7, 1000])
    expect(await decode(save(toJsonl(EVENTS)), [size])).toEqual(EVENTS);
});

test.each([
  ["efbbbf", 1],
  ["efbbbf", 0x7b],
  ["fffe", 0x7b],
  ["feff", 0],
  ["feff", 0x20],
])("a binary trace may start with the bytes of a BOM: %s %i", async (mark, next) => {
  const bytes = Buffer.concat([Buffer.from(mark, "hex"), Buffer.of(next, 0), toBinary([1, null])]);
  expect(toBinary(await decode(bytes))).toEqual(
    mark === "feff" && next === 0 ? Buffer.from("fe7f008100", "hex") : bytes,
  );
});

test("a name wins over an ID that another run gave to something else", async () => {
  const lines = ["a", "b", "a"]
    .map((name) => `{"e":"enter","name":"${name}","method":0}\n`)
    .join("");
  const names = await decode(`${lines}{"e":"enter","name":"c"}`, undefined, (thread, id) =>
    thread.names.of(id),
  );
  expect(names).toEqual(["a", "b", "a", "c"]);
});

test.each([
  ['{"e":"exit"}\n{"e":"exit"}', "stream:3: byte 38: an exit with no call open"],
  ['{"e":"enter"}', "stream:2: byte 25: expected"],
  ['{"e":"enter","method":2147483648}', "method must be an ID from 0 to 2147483647"],
  ['{"e":"enter","method":1.5}', "method must be an ID"],
  ['{"e":"enter","meth\n{"e":"exit"}\n', "stream:2: byte 25: expected"],
  ['{"count":1,"name":"a"}', "this is a count row"],
  ["a#b()V=1\n", "not: a#b()V=1"],
  [`{"e":"${"x".repeat(2 ** 21)}`, "an event longer than 1048576 bytes"],
])("bad text is refused with its place: %#", async (text, message) => {
  await expect(decode(toJsonl([1]) + text)).rejects.toThrow(message);
});
