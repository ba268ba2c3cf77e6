import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { directory } from "../../../../test/support/shell.js";
import { anyChunkSizes, anyTrace, inChunks, toBinary } from "../../../../test/support/traces.js";
import { Mapping } from "../files/ids/mapping.js";
import { read } from "./read.js";

async function decode(chunks, options) {
  let result = [];
  for await (const { events } of read([chunks], options)) {
    result = result.concat(
      [...events].flatMap((event) => (event < 0 ? Array(-event).fill(null) : event)),
    );
  }
  return result;
}

test("gzip members may start anywhere, and so may chunks", async () => {
  const property = fc.asyncProperty(
    anyTrace(),
    fc.nat(),
    anyChunkSizes,
    async (events, at, sizes) => {
      const bytes = toBinary(events);
      const split = at % (bytes.length + 1);
      const members = Buffer.concat([
        gzipSync(bytes.subarray(0, split)),
        gzipSync(bytes.subarray(split)),
      ]);
      expect(await decode(inChunks(members, sizes))).toEqual(events);
    },
  );
  await fc.assert(property, { numRuns: 40 });
});

test("gzip that is cut anywhere gives its whole members and one warning", async () => {
  const first = gzipSync(toBinary([1, 300, null]));
  const second = gzipSync(toBinary([9000, 2, null, null]));
  for (let length = 1; length < second.length; length++) {
    const warnings = [];
    const bytes = Buffer.concat([first, second.subarray(0, length)]);
    const events = await decode(inChunks(bytes), { warn: (text) => warnings.push(text) });
    expect(events).toEqual(
      [1, 300, null, 9000, 2, null, null].slice(0, Math.max(3, events.length)),
    );
    expect(warnings).toEqual([expect.stringContaining("cut short")]);
  }
});

test("filters keep what a walk over the stack keeps", async () => {
  const ids = Mapping.of(["a", "b", "c", "d"]);
  const some = fc.subarray(["a", "b", "c"]);
  const filters = fc.record({
    focus: some,
    hide: some,
    depth: fc.option(fc.integer({ min: 1, max: 80 }), { nil: undefined }),
  });
  const property = fc.asyncProperty(
    anyTrace(fc.nat(3)),
    filters,
    anyChunkSizes,
    async (events, filter, sizes) => {
      const stack = [];
      const expected = events.filter((id) => {
        if (id === null) return stack.pop().kept;
        const key = ids.keyOf(id);
        const focused =
          filter.focus.length === 0 ||
          filter.focus.includes(key) ||
          stack.some((call) => call.focused);
        const level = stack.filter((call) => call.kept).length;
        stack.push({
          focused,
          kept: focused && !filter.hide.includes(key) && level < (filter.depth ?? Infinity),
        });
        return stack.at(-1).kept;
      });
      expect(await decode(inChunks(toBinary(events), sizes), { ids, filter })).toEqual(expected);
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

test.each([1, 100])("zeros after the last member are a warning, in chunks of %i", async (size) => {
  const warnings = [];
  const bytes = Buffer.concat([gzipSync(toBinary([1, null])), Buffer.alloc(200)]);
  expect(await decode(inChunks(bytes, [size]), { warn: (text) => warnings.push(text) })).toEqual([
    1,
    null,
  ]);
  expect(warnings).toEqual([expect.stringContaining("cut short")]);
});

const calls = (count) => Buffer.alloc(2 * count, Buffer.of(0x80, 0x00));
const withByte = (bytes, at) =>
  Buffer.from(bytes).fill(~bytes.at(at), bytes.length + at, bytes.length + at + 1);

test.each([
  [
    "junk",
    [gzipSync(calls(100)), gzipSync(calls(200_000)), Buffer.from("junk junk")],
    "not the start",
  ],
  ["zeros, then junk", [gzipSync(calls(200_100)), Buffer.of(0, 0, 1)], "not the start"],
  ["a wrong checksum", [gzipSync(calls(100)), withByte(gzipSync(calls(200_000)), -6)], "checksum"],
  [
    "a member that is no deflate data",
    [gzipSync(calls(200_100)), gzipSync(calls(1)).fill(0xff, 10)],
    "invalid block type",
  ],
])("gzip gives every event before %s", async (_, parts, problem) => {
  for (const size of [7, 1 << 20]) {
    let count = 0;
    const reading = async () => {
      for await (const { events } of read([inChunks(Buffer.concat(parts), [size])]))
        count += events.length;
    };
    await expect(reading()).rejects.toThrow(
      new RegExp(`damaged gzip data after byte \\d+: .*${problem}`),
    );
    expect(count).toBe(400_200);
  }
});

test("a file that is being recorded is read as it was when it was opened", async () => {
  const body = Buffer.concat([calls(2 ** 19 - 50), Buffer.alloc(99, 0x80)]);
  const file = join(directory({ t: Buffer.concat([body, Buffer.of(0x40, 0x01)]) }), "t");
  let depth = 0;
  for await (const { events } of read([file])) {
    writeFileSync(file, Buffer.concat([body, Buffer.of(0x41, 0x7f), calls(9)]));
    for (const event of events) depth += event >= 0 ? 1 : event;
  }
  expect(depth).toBe(99 - 65);
});

test("a gzip header may have all its optional parts", async () => {
  const plain = gzipSync(toBinary([1, null]));
  const parts = Buffer.from("\x02\x00abname\0comment\0cc", "latin1");
  const bytes = Buffer.concat([plain.subarray(0, 10).fill(30, 3, 4), parts, plain.subarray(10)]);
  expect(await decode(inChunks(bytes, [3]))).toEqual([1, null]);
});
