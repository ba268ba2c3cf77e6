import fc from "fast-check";
import { expect, test } from "vitest";
import { anyChunkSizes, anyTrace, inChunks, toBinary } from "../../../../../test/support/traces.js";
import { IdMap } from "../id-map.js";
import { BinaryDecoder } from "./decoder.js";
import { BinaryEncoder } from "./encoder.js";
import { SHORT_IDS } from "./hot-loops.js";

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const unpack = (events) =>
  [...events].flatMap((event) => (event < 0 ? Array(-event).fill(null) : event));

test.each([
  [0, "80"],
  [63, "bf"],
  [64, "c001"],
  [300, "ec04"],
  [8192, "c08001"],
  [2 ** 31 - 1, "ffffffff0f"],
  [-1, "00"],
  [-64, "3f"],
  [-65, "4001"],
  [-301, "6c04"],
  [-8193, "408001"],
])("event %i is %s", (event, bytes) => {
  const encoder = new BinaryEncoder();
  expect(hex(encoder.encode(Int32Array.of(event))) + hex(encoder.end())).toBe(bytes);
  expect([...new BinaryDecoder({ balanced: false }).decode(Buffer.from(bytes, "hex"))]).toEqual([
    event,
  ]);
});

test("random trees round-trip at random chunk boundaries", async () => {
  const property = fc.asyncProperty(anyTrace(), anyChunkSizes, async (events, sizes) => {
    const [decoder, encoder] = [new BinaryDecoder(), new BinaryEncoder()];
    let [decoded, encoded] = [[], ""];
    for await (const chunk of inChunks(toBinary(events), sizes)) {
      const batch = decoder.decode(chunk);
      decoded = decoded.concat(unpack(batch));
      encoded += hex(encoder.encode(batch));
    }
    expect(decoded).toEqual(events);
    expect(encoded + hex(encoder.end())).toBe(hex(toBinary(events)));
  });
  await fc.assert(property);
});

test("transcoding and counting agree with decoding", async () => {
  const renumber = (id) => (id % 3 === 0 ? id >> 7 : Math.min(id * 200, 2 ** 31 - 1));
  const property = fc.asyncProperty(anyTrace(), anyChunkSizes, async (events, sizes) => {
    const [decoder, encoder] = [new BinaryDecoder(), new BinaryEncoder(new IdMap(renumber))];
    const counter = new BinaryDecoder({ balanced: false });
    const calls = new Float64Array(SHORT_IDS + 50);
    const others = [];
    let encoded = "";
    for await (const chunk of inChunks(toBinary(events), sizes)) {
      encoded += hex(encoder.transcode(decoder, chunk));
      counter.count(chunk, calls, (id) => others.push(id));
    }
    expect(encoded + hex(encoder.end())).toBe(
      hex(toBinary(events.map((id) => (id === null ? id : renumber(id))))),
    );
    const counted = [...calls].flatMap((count, id) => Array(count).fill(id)).concat(others);
    expect(counted.sort()).toEqual(events.filter((id) => id !== null).sort());
  });
  await fc.assert(property);
});

test("any bytes decode alike in one chunk and byte by byte", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x40, 0x80, 0x81, 0xc0));
  const property = fc.property(fc.array(byte, { size: "medium" }), (bytes) => {
    const [whole, stepwise] = [new BinaryDecoder(), new BinaryDecoder()];
    const start = Array(40).fill(0x80).concat(bytes);
    expect([...whole.decode(Uint8Array.from(start))]).toEqual(
      start.flatMap((each) => [...stepwise.decode(Uint8Array.of(each))]),
    );
    expect(whole.fault).toBe(stepwise.fault);
  });
  fc.assert(property, { numRuns: 500 });
});

test("longer forms and unmerged exits are read, and written back shortest", () => {
  const encoder = new BinaryEncoder();
  const bytes = encoder.transcode(
    new BinaryDecoder(),
    Buffer.from("c500c580808080800085004000008500", "hex"),
  );
  expect(hex(bytes) + hex(encoder.end())).toBe("858585028500");
});

test("a count past 2^32 stays exact", () => {
  const calls = new Float64Array(SHORT_IDS).fill(2 ** 32 - 1);
  new BinaryDecoder({ balanced: false }).count(
    Buffer.alloc(5003, 0x85),
    calls,
    (id) => calls[id]++,
  );
  expect(calls[5]).toBe(2 ** 32 + 5002);
});
