import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { markedFiles } from "../../../../../test/support/marks.js";
import { directory } from "../../../../../test/support/shell.js";
import { writeRecording } from "../../analyses/reencode/write.js";
import { MARKS } from "../../bytes/kinds.js";
import { read } from "../../filters/read.js";
import { stretches } from "./mark.js";

const TESTS = { 1: ["one", "passed"], 2: ["two", "failed"] };

/** A call has what comes before its entry, its callees, a stay before its exit, and its ending. */
const { calls: anyCalls } = fc.letrec((tie) => ({
  calls: fc.oneof(
    { maxDepth: 4 },
    fc.constant([]),
    fc.array(tie("call"), { maxLength: 3 }),
    fc.array(tie("call"), { minLength: 1, maxLength: 3 }),
  ),
  call: fc.record({
    name: fc.constantFrom("a", "b", "c"),
    owner: fc.constantFrom(undefined, undefined, undefined, 0, 1, 2),
    before: fc.constantFrom(0, 0, 2),
    calls: tie("calls"),
    stay: fc.constantFrom(0, 0, 3),
    threw: fc.constantFrom(undefined, undefined, "Oops", true),
  }),
}));

const textOf = (calls) =>
  calls
    .map(
      ({ name, owner, before, calls, stay, threw }) =>
        `${owner === undefined ? "" : `#${owner}`} ${before ? `+${before}` : ""} ${name}( ${textOf(calls)} ${stay ? `+${stay}` : ""} )${threw === true ? "!" : threw ? `!${threw}` : ""}`,
    )
    .join(" ");

/** The calls with their tests and times. */
function expected(calls, now = { time: 0, test: undefined }) {
  return calls.map(({ name, owner, before, calls, stay, threw }) => {
    if (owner !== undefined) now.test = TESTS[owner]?.[0];
    now.time += before;
    const call = { name, test: now.test, start: now.time, calls: expected(calls, now), threw };
    now.time += stay;
    return { ...call, end: now.time };
  });
}

async function callsIn(path, options = {}) {
  const stack = [{ calls: [] }];
  let context = {};
  for await (const batch of read([path], { marks: MARKS, ...options })) {
    for (const [events, mark] of stretches(batch)) {
      context = mark?.context ?? context;
      for (const event of events) {
        for (let i = event; i < 0; i++)
          Object.assign(stack.pop(), { end: context.time, threw: mark?.threw });
        if (event < 0) continue;
        const name = /#(\w+)/.exec(batch.thread.names.of(event))[1];
        const call = { name, test: context.test?.name, start: context.time, calls: [] };
        stack.at(-1).calls.push(call);
        stack.push(call);
      }
    }
  }
  return stack[0].calls;
}

const recordingOf = (text) =>
  join(directory(markedFiles("r", [`${text} +1`], { tests: TESTS })), "r");
const keep = (calls, wanted) =>
  calls.flatMap((call) =>
    wanted(call) ? { ...call, calls: keep(call.calls, wanted) } : keep(call.calls, wanted),
  );
const map = (calls, change) =>
  calls.map((call) => ({ ...change(call), calls: map(call.calls, change) }));
const leadsTo = (name) => (call) => call.name === name || call.calls.some(leadsTo(name));
const within = (time) => Math.min(Math.max(time, 4), 9);

test.each([
  ["no filter", {}, (calls) => calls],
  ["hide", { hide: ["p.T#b"] }, (calls) => keep(calls, ({ name }) => name !== "b")],
  ["test", { test: ["two"] }, (calls) => keep(calls, ({ test }) => test === "two")],
  ["min", { min: 5 }, (calls) => keep(calls, ({ start, end }) => end - start >= 5)],
  [
    "since and until",
    { since: 4, until: 9 },
    (calls) =>
      map(
        keep(calls, ({ start, end }) => end >= 4 && start <= 9),
        (call) => ({ ...call, start: within(call.start), end: within(call.end) }),
      ),
  ],
  [
    "to, hide and min",
    { test: ["one"], to: ["T.c"], hide: ["T.a"], min: 2 },
    (calls) =>
      keep(
        keep(
          keep(calls, ({ test }) => test === "one"),
          leadsTo("c"),
        ),
        ({ name, start, end }) => name !== "a" && end - start >= 2,
      ),
  ],
])("marks stay with their calls under %s, and when written again", async (_, filter, model) => {
  const property = fc.asyncProperty(
    anyCalls.filter(({ length }) => length > 0),
    async (calls) => {
      const [path, copy] = [recordingOf(textOf(calls)), directory()];
      const right = model(expected(calls));
      expect(await callsIn(path, { filter })).toEqual(right);
      await writeRecording(join(path, "thread-1.flow"), copy, { filter });
      expect(await callsIn(copy)).toEqual(right);
    },
  );
  await fc.assert(property, { numRuns: 40 });
});

test("a call that only leads to another test's goal is not its own test's", async () => {
  const [loop] = await callsIn(recordingOf("#1 a(b #2 c)"), { filter: { to: ["T.c"] } });
  expect(loop).toMatchObject({ name: "a", test: undefined, calls: [{ name: "c", test: "two" }] });
});

test("marks hold across batches", async () => {
  const calls = await callsIn(
    recordingOf(`${"a(b) ".repeat(30_000)} #2 a(${"b ".repeat(40_000)} c!Oops +7)`),
  );
  expect(calls.at(-2).test).toBeUndefined();
  expect(calls.at(-1)).toMatchObject({ test: "two", end: 7, threw: undefined });
  expect(calls.at(-1).calls.filter(({ threw }) => threw)).toMatchObject([
    { name: "c", threw: "Oops" },
  ]);
});

test.each(["marks-1.bin", "spans.bin"])(
  "any damage to %s gives a warning, all calls, and no wrong throw",
  async (name) => {
    const path = recordingOf("#1 a(b!Oops +2) #2 c(a)!");
    const whole = readFileSync(join(path, name));
    const damaged = [...whole.keys()].flatMap((at) => [
      whole.subarray(0, at),
      Buffer.from(whole).fill(whole[at] ^ 1, at, at + 1),
    ]);
    for (const bytes of [...damaged, undefined]) {
      if (bytes) writeFileSync(join(path, name), bytes);
      else rmSync(join(path, name));
      const warnings = [];
      const [a, c] = await callsIn(path, { warn: (text) => warnings.push(text) });
      expect(warnings).not.toEqual([]);
      expect([a, c]).toMatchObject([
        { threw: undefined, calls: [{ name: "b" }] },
        { calls: [{ threw: undefined }] },
      ]);
    }
  },
);

test("past a torn block, calls are not given to the test before it", async () => {
  const path = join(directory(markedFiles("r", ["#1 a b #2 c"], { tests: TESTS })), "r");
  const file = join(path, "marks-1.bin");
  writeFileSync(file, readFileSync(file).subarray(0, -1));
  const calls = await callsIn(path, { warn() {} });
  expect(calls.map(({ test }) => test)).toEqual(["one", undefined, undefined]);
});

test("another trace's marks are found out", async () => {
  const path = recordingOf("a b c");
  writeFileSync(join(path, "marks-1.bin"), markedFiles("r", ["a(b(c!Oops)) +1"])["r/marks-1.bin"]);
  const warnings = [];
  const calls = await callsIn(path, { warn: (text) => warnings.push(text) });
  expect(calls.filter(({ threw }) => threw)).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining("marks-1.bin")]);
});

test("after a kill, the clock's file lengthens only calls that were open at the last tick", async () => {
  const endOf = async (calls, trace) => {
    const files = markedFiles("r", [calls]);
    files["r/recording.jsonl"] = files["r/recording.jsonl"].replace(/.*"end".*\n/, "");
    files["r/clock.bin"] = markedFiles("r", ["+500"])["r/marks-1.bin"].subarray(13);
    files["r/thread-1.flow"] = markedFiles("r", [trace])["r/thread-1.flow"];
    let end = 0;
    for await (const { marks } of read([join(directory(files), "r")], { marks: ["time"] }))
      end = marks?.at(-1)?.context.time ?? end;
    return end;
  };
  expect(await endOf("a(+2", "a(")).toBe(500);
  expect(await endOf("a(+2)", "a(")).toBe(2);
});
