import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toBlocks } from "../../../../test/support/marks.js";
import { ALL, directory } from "../../../../test/support/shell.js";
import { toBinary } from "../../../../test/support/traces.js";
import { stretches } from "../events/marks/mark.js";
import { indexRow } from "../files/recording/checkpoints.js";
import { read } from "./read.js";

const EPOCH = 1e12;
const IDS = [0, 1, 2, 70, 71, 9000, 2_000_000];
const SPANS = 4;

/**
 * Writes a thread of `parts` long runs of calls, each in some test and request. Calls stay open from
 * one to the next. Each ends a gzip member, and gets a row of the index.
 */
function record(out, seed, gzip, parts = 12) {
  let state = seed | 1;
  const random = (below) => {
    state = (Math.imul(state, 1103515245) + 12345) | 0;
    return (state >>> 8) % below;
  };
  const [marks, members, checkpoints, all] = [[], [], [], []];
  let [calls, depth, offset, time] = [0, 0, 0, 0];
  for (let part = 0; part < parts; part++) {
    const events = [];
    marks.push([3, calls, random(SPANS + 1), Number(random(12) === 0)]);
    const length = random(3) === 0 ? 1 + random(20) : 3000;
    for (let i = 0; i < length; i++) {
      if (random(4000) === 0) marks.push([4, calls, random(2) * (SPANS + 1), 0]);
      events.push(IDS[random(50) === 0 ? random(IDS.length) : 2 * random(2) + 1]);
      [calls, depth] = [calls + 1, depth + 1];
      const exits = random(200) === 0 || (i === length - 1 && random(3)) ? depth : random(3);
      const isMarked = i === 0 || i === length - 1 || random(2000) === 0;
      if (isMarked) marks.push([2, calls, depth, 1000 * ++time]);
      if (isMarked && exits > 0 && random(2)) marks.push([1, calls, depth, 1, "Oops"]);
      for (let left = Math.min(exits, depth); left > 0; left--, depth--) events.push(null);
    }
    all.push(...events);
    members.push(gzip ? gzipSync(toBinary(events)) : toBinary(events));
    offset += members.at(-1).length;
    if (offset > 256) checkpoints.push({ offset, calls, depth });
  }
  const name = `thread-1.flow${gzip ? ".gz" : ""}`;
  const trace = Buffer.concat(members);
  const spans = Array.from({ length: SPANS }, (_, i) => [5, i + 1, 1, 0, `t${i + 1}`]);
  const journal = [
    { type: "marks", extras: ["throws", "tests", "requests", "time"], epoch: EPOCH, interval: 1 },
    { type: "end", reason: "exit" },
  ];
  const bytesAt = (at) => trace.subarray(at, at + 256);
  const files = {
    [name]: trace,
    "index.tsv": checkpoints.map((each) => indexRow(name, each, EPOCH, bytesAt)).join(""),
    "marks-1.bin": toBlocks(marks),
    "spans.bin": toBlocks([...spans, [6, SPANS + 1, 1, 0, "GET /"]]),
    "ids.properties": IDS.map((id) => `p.T#m${id}()V=${id}\n`).join(""),
    "recording.jsonl": journal.map((line) => `${JSON.stringify(line)}\n`).join(""),
  };
  for (const [file, bytes] of Object.entries(files)) writeFileSync(join(out, file), bytes);
  return { file: join(out, name), events: all };
}

/** Each event with its context, the warnings, and how much was read. */
async function reading(out, filter) {
  const [lines, warnings] = [[], []];
  let [context, bytes] = [{}, 0];
  const marks = ["throws", "tests", "requests", "time"];
  const warn = (text) => warnings.push(text);
  const onBytes = (count) => (bytes += count);
  for await (const batch of read([out], { filter, marks, warn, onBytes })) {
    for (const [events, mark] of stretches(batch)) {
      context = mark?.context ?? context;
      const { test, request, time } = context;
      for (const event of events) {
        if (event >= 0) lines.push(`${event} ${test?.id} ${request?.id} ${time}\n`);
        else lines.push(`exit ${time} ${mark?.threw}\n`.repeat(-event));
      }
    }
  }
  return { result: { text: lines.join(""), warnings }, bytes };
}

/** JSONL has no shortcut: every event goes through the filter. */
function turnIntoJsonl({ file, events }) {
  const line = (event) => (event === null ? '{"e":"exit"}\n' : `{"e":"enter","method":${event}}\n`);
  rmSync(file);
  writeFileSync(file.replace(/\.flow.*/, ".jsonl"), events.map(line).join(""));
}

test("a filter keeps the same with the index, without it, and where every event is read", async () => {
  const methods = fc.subarray(["m0", "m3", "m71", "m9000", "m2000000"], { maxLength: 2 });
  const picks = [{ test: ["t1"] }, { id: ["2"] }, { id: ["3", "4"] }, { request: ["GET /"] }, {}];
  const filters = fc.record(
    { to: methods, focus: methods, hide: methods, depth: fc.constant(3), since: fc.nat(20) },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(
    fc.noShrink(fc.integer()),
    fc.boolean(),
    fc.constantFrom(...picks),
    filters,
    async (seed, gzip, pick, others) => {
      const [out, filter] = [directory(), { ...pick, ...others }];
      const recorded = record(out, seed, gzip);
      const { result } = await reading(out, filter);
      rmSync(join(out, "index.tsv"));
      expect((await reading(out, filter)).result).toEqual(result);
      turnIntoJsonl(recorded);
      expect((await reading(out, filter)).result).toEqual(result);
    },
  );
  await fc.assert(property, { numRuns: ALL ? 60 : 6, seed: 25, endOnFailure: true });
});

/** One long test, and then a short one. All its calls are alike, so most offsets look the same. */
function repeating() {
  const calls = 3_000_000;
  const trace = Buffer.alloc(2 * calls, toBinary([1, null]));
  const rows = [1, 2].map((n) => ({ offset: n * 2_800_000, calls: n * 1_400_000, depth: 0 }));
  const bytesAt = (at) => trace.subarray(at, at + 256);
  const journal = `{"type":"marks","extras":["tests"],"epoch":${EPOCH}}\n{"type":"end","reason":"exit"}\n`;
  return directory({
    "thread-1.flow": Buffer.concat([trace, toBinary([2, 0, null, null]), trace]),
    "index.tsv": rows.map((row) => indexRow("thread-1.flow", row, EPOCH, bytesAt)).join(""),
    "marks-1.bin": toBlocks([
      [3, 0, 1, 0],
      [3, calls, 2, 0],
      [3, calls + 2, 1, 0],
    ]),
    "thread-2.flow": trace,
    "spans.bin": toBlocks([
      [5, 1, 1, 0, "long"],
      [5, 2, 1, 0, "short"],
    ]),
    "recording.jsonl": journal,
  });
}

const SHORT = {
  text: `2 2 undefined undefined\n0 2 undefined undefined\n${"exit undefined undefined\n".repeat(2)}`,
  warnings: [],
};

test("one test is read from the checkpoint before it to its end, in its own thread", async () => {
  const out = repeating();
  const { result, bytes } = await reading(out, { test: ["short"] });
  expect(result).toEqual(SHORT);
  expect(bytes).toBeLessThan(statSync(join(out, "thread-1.flow")).size / 4);
});

const edit = (file, change) => writeFileSync(file, change(readFileSync(file, "latin1")), "latin1");

test.for([
  [
    "a changed number",
    (out) => edit(`${out}/index.tsv`, (text) => text.replace("\t2800000\t0", "\t2800001\t0")),
  ],
  ["other text", (out) => edit(`${out}/index.tsv`, (text) => `thread-1.flow\t-1\tx\n\0${text}`)],
  ["another run", (out) => edit(`${out}/recording.jsonl`, (text) => text.replace(`${EPOCH}`, "5"))],
  ["other IDs", (out) => edit(`${out}/thread-1.flow`, (text) => `\xc0\x01${text.slice(1)}`)],
  [
    "gzip by hand",
    (out) => edit(`${out}/thread-1.flow`, (text) => gzipSync(Buffer.from(text, "latin1"))),
  ],
])("an index is not used after %s", async ([, spoil]) => {
  const out = repeating();
  spoil(out);
  const file = readFileSync(join(out, "thread-1.flow"));
  const { result, bytes } = await reading(out, { test: ["short"] });
  expect(result).toEqual(SHORT);
  expect(bytes).toBeGreaterThan(file.length / 2);
});
