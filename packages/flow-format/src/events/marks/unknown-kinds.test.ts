import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { leb128, markedFiles, toBlocks } from "../../../../../test/support/marks.js";
import { directory } from "../../../../../test/support/shell.js";
import { writeRecording } from "../../analyses/reencode/write.js";
import { MARKS } from "../../bytes/kinds.js";
import { readJournal } from "../../files/recording/journal.js";
import { read } from "../../filters/read.js";

/** Kinds below and above today's, whose numbers would be a span's, or a place far past the end. */
const UNKNOWN = toBlocks(
  [0, 200, 255].flatMap((kind) => [
    [kind, 1, 1, 7000, "later"],
    [kind, 2 ** 40, 0, 0],
  ]),
);

const withUnknown = (bytes) => Buffer.concat([UNKNOWN, bytes, UNKNOWN]);
const filesOf = (calls) =>
  markedFiles("r", [calls], { tests: { 1: ["one", "passed"], 2: ["two", "failed"] } });
const save = (files) => join(directory(files), "r");

/** The marks that a reading gives, and how often it warns. */
async function readingOf(files) {
  const reading = { marks: [], warnings: 0 };
  for await (const { marks = [] } of read([save(files)], {
    marks: MARKS,
    warn: () => reading.warnings++,
  }))
    reading.marks.push(...marks);
  return reading;
}

async function copyOf(files, options) {
  const copy = directory({});
  await writeRecording(save(files), copy, options);
  return copy;
}

test.each(["marks-1.bin", "spans.bin", "clock.bin"])(
  "unknown kinds in %s are passed over, and a copy keeps them",
  async (name) => {
    const files = filesOf("#1 a(b!Oops +2) #2 c(+1");
    files["r/recording.jsonl"] = files["r/recording.jsonl"].replace(/.*"end".*\n/, "");
    files["r/clock.bin"] = toBlocks([[2, 0, 0, 500_000]]);
    const plain = await readingOf(files);
    expect(plain.marks.at(-1).context).toMatchObject({ test: { name: "two" }, time: 500 });

    files[`r/${name}`] = withUnknown(files[`r/${name}`]);
    expect(await readingOf(files)).toEqual(plain);
    expect(readFileSync(join(await copyOf(files), name))).toEqual(files[`r/${name}`]);
  },
);

test("unknown kinds do not move the place where damaged marks stop", async () => {
  const files = filesOf("#1 a b #2 c");
  const torn = files["r/marks-1.bin"].subarray(0, -1);
  const { marks } = await readingOf({ ...files, "r/marks-1.bin": Buffer.concat([UNKNOWN, torn]) });
  expect(marks.map(({ at, context }) => [at, context.test?.name])).toEqual([
    [0, "one"],
    [2, undefined],
  ]);
});

test("unknown kinds in a pack are passed over, and unpacking keeps them", async () => {
  const files = filesOf("#1 a(b!Oops +2) #2 c");
  const { "r/thread-1.flow": trace, "r/marks-1.bin": known, ...rest } = files;
  const marks = withUnknown(known);
  const first = [2, 1, 0, ...leb128(marks.length), ...marks];
  const second = [1, 1, ...leb128(first.length), trace.length, ...trace];
  const packed = {
    ...rest,
    "r/threads.pack": Buffer.from([...Buffer.from("FLOWPACK"), ...first, ...second]),
  };
  expect(await readingOf(packed)).toEqual(await readingOf(files));
  expect(readFileSync(join(await copyOf(packed), "marks-1.bin"))).toEqual(marks);
});

test("a filtered copy does not list an extra whose marks it could not place", async () => {
  const files = filesOf("#1 a(b)");
  files["r/recording.jsonl"] = files["r/recording.jsonl"].replace('"tests"', '"tests","later"');
  const copy = await copyOf(files, { filter: { depth: 1 } });
  expect(readJournal(copy).extras).toEqual(["throws", "tests"]);
});
