import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { toPack } from "../support/pack.js";
import { ALL, directory, output, sh } from "../support/shell.js";
import { toBinary } from "../support/traces.js";

/** A recording in `loose`, and the same in `packed`, whose threads take turns at each event. */
function both(encode = (bytes) => bytes, change = (pack) => pack) {
  const files = markedFiles("loose", ["#1 a(b!Oops +5 c) #0 a", `#1 ${"b(+1) c ".repeat(1500)}`], {
    tests: { 1: ["T#adds", "passed"] },
  });
  const packed = {};
  for (const name of ["ids.properties", "spans.bin"])
    packed[`packed/${name}`] = files[`loose/${name}`];
  packed["packed/recording.jsonl"] = files["loose/recording.jsonl"]
    .replace('"version":1', '"version":2')
    .replace(/.*"type":"thread".*\n/g, "");
  const records = ["main", "worker-1"].flatMap((name, index) =>
    [
      [3, Buffer.from(name)],
      [2, files[`loose/marks-${index + 1}.bin`]],
      ...Array.from(files[`loose/thread-${index + 1}.flow`], (byte) => [
        1,
        encode(Buffer.of(byte)),
      ]),
    ].map(([kind, bytes], turn) => [kind, index + 1, bytes, turn]),
  );
  packed["packed/threads.pack"] = change(toPack(records.sort((a, b) => a[3] - b[3])));
  return { cwd: directory({ ...files, ...packed }) };
}

test.each([
  "flow-cat -n --marks",
  "flow-count",
  "flow-count --thread worker-1",
  "flow-count --time --by test",
  "flow-tree --time",
  "flow-graph --format folded",
])("%s reads a pack as it reads files", async (command) => {
  const options = both();
  expect(await output(`${command} packed`, options)).toBe(
    await output(`${command} loose`, options),
  );
});

test.runIf(ALL)("a pack may hold gzip", async () => {
  const options = both(gzipSync);
  expect(await output("flow-diff packed loose; flow-count packed", options)).toBe(
    await output("flow-count loose", options),
  );
});

test("flow-encode unpacks it to the same files", async () => {
  const command = "flow-encode --out again packed && diff -r again loose && echo same";
  expect(await sh(command, both())).toMatchObject({ stdout: "same\n" });
});

test.each([
  ["cut short", (pack) => pack.subarray(0, -1), 0, /byte \d+: the last record is incomplete/],
  ["followed by zeros", (pack) => Buffer.concat([pack, Buffer.alloc(9)]), 1, /not a record/],
])("a pack that is %s gives the calls before that", async (_, change, status, message) => {
  for (const command of ["flow-cat", "flow-cat --hide T.z"]) {
    const result = await sh(`${command} packed | grep -c enter`, both(undefined, change));
    expect(result).toMatchObject({
      status,
      stdout: "3004\n",
      stderr: expect.stringMatching(message),
    });
  }
});

test("a pack alone, and one beside a trace, are refused", async () => {
  expect(await sh("flow-count packed/threads.pack", both())).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("give its directory"),
  });
  expect(await sh("cp loose/thread-1.flow packed; flow-count packed", both())).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("move one away"),
  });
});

test.runIf(ALL)("100,000 threads are counted exactly", async () => {
  const events = toBinary([0, 1, null, null]);
  const cwd = directory({
    "r/threads.pack": toPack(Array.from({ length: 100_000 }, (_, id) => [1, id + 1, events])),
    "r/ids.properties": "a=0\nb=1\n",
  });
  expect(await output("flow-count --tsv r", { cwd })).toBe("100000\ta\n100000\tb\n");
});

test("a tail counts only where no events follow it", async () => {
  const [a, b, exit] = [[0], [1], [null]].map((events) => toBinary(events));
  const kinds = [
    [1, a],
    [4, exit],
    [1, b],
    [4, exit],
    [4, exit],
  ];
  const cwd = directory({
    "r/threads.pack": toPack(kinds.map(([kind, bytes]) => [kind, 1, bytes])),
    "r/ids.properties": "a=0\nb=1\n",
    "same/thread-1.flow": toBinary([0, 1, null, null]),
  });
  expect(await output("flow-cat r", { cwd })).toBe(await output("flow-cat same", { cwd }));
});

test("a packed recording that has lost its pack is not read as empty in silence", async () => {
  const { stderr } = await sh("rm packed/threads.pack; flow-tree packed", both());
  expect(stderr).toContain("packed: has no threads.pack");
});
