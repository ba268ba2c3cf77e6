import { expect, test } from "vitest";
import { directory, output, sh } from "../support/shell.js";

const KEYS = [
  "p.A#main",
  "p.A#used",
  "p.A#unused",
  "p.B#idle",
  "p.A$MockitoMock$x1#used",
  "p.A#late",
];
const mapping = (keys) => keys.map((key, id) => `${key}()V=${id}\n`).join("");
const calls = (...ids) => ids.map((id) => `{"e":"enter","method":${id}}\n`).join("");
const recording = (files = {}) => ({
  cwd: directory({
    "r/ids.properties": mapping(KEYS),
    "r/thread-1.jsonl": calls(0, 1),
    "r/process-2/ids.properties": mapping(["p.A#late"]),
    "r/process-2/thread-1.jsonl": calls(0),
    "r/process-3/ids.properties": mapping(["q.C#scanned"]),
    ...files,
  }),
});

test.each([
  ["", ["p.A#unused()V", "p.A$MockitoMock$x1#used()V", "p.B#idle()V", "q.C#scanned()V"]],
  ["--no-generated --hide B", ["p.A#unused()V", "q.C#scanned()V"]],
  ["--focus A.unused --focus A.used", ["p.A#unused()V"]],
  ["--hide A.main --hide A.used --hide q. --no-generated", ["p.A#unused()V", "p.B#idle()V"]],
  ["--by class --no-generated", ["p.B\t1\t0", "q.C\t1\t0"]],
  ["--thread process-2 --focus 'p.A#'", ["p.A#main()V", "p.A#unused()V", "p.A#used()V"]],
])("--uncalled %s", async (flags, rows) => {
  expect(await sh(`flow-count --uncalled --tsv ${flags} r`, recording())).toMatchObject({
    stdout: rows.map((row) => `0\t${row}\n`).join(""),
    stderr: "",
  });
});

test("what the recorder skipped is not called uncalled", async () => {
  const journal = ["p.A#unused()V", "p.B"].map((name) => `{"type":"skipped","name":"${name}"}\n`);
  const options = recording({
    "r/recording.jsonl": `${journal.join("")}{"type":"end","reason":"exit"}`,
  });
  expect(await sh("flow-count --uncalled --no-generated r", options)).toMatchObject({
    stdout: '{"count":0,"name":"q.C#scanned()V"}\n',
    stderr: expect.stringContaining("2 methods are left out"),
  });
});

test.each([
  ["flow-count --uncalled --by edge r", 2, "drop --by"],
  ["flow-count --uncalled --depth 1 r", 2, "needs every call"],
  ["flow-cat -n r > events; flow-count --uncalled < events", 1, "only a mapping"],
  ["flow-count --uncalled --focus A.unusde r", 0, "A.unused"],
])("%s says why it has no answer", async (command, status, message) => {
  expect(await sh(command, recording())).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a pipe works with --ids", async () => {
  const command =
    "cat r/thread-1.jsonl | flow-count --uncalled --tsv --focus B --ids r/ids.properties";
  expect(await output(command, recording())).toBe("0\tp.B#idle()V\n");
});
