import { existsSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { HAS_JVM, record, startRecording } from "../support/jvm.js";
import { load, openCalls } from "../support/recordings.js";
import { directory } from "../support/shell.js";

describe.skipIf(!HAS_JVM)("a recording that is being written", () => {
  const jsonl = (id, count = 1) => `{"e":"enter","method":${id}}\n`.repeat(count);
  const exits = (count) => '{"e":"exit"}\n'.repeat(count);

  test.for([
    {
      option: "",
      file: "thread-1.flow",
      bytes: Buffer.from([0x81, ...Array(99).fill(0x80), 0x4f, 0x01, 0x82, 0x14]),
    },
    {
      option: "format=jsonl",
      file: "thread-1.jsonl",
      bytes: Buffer.from(jsonl(1) + jsonl(0, 99) + exits(80) + jsonl(2) + exits(21)),
    },
    { option: "compress=gzip", file: "thread-1.flow.gz" },
  ])("has an idle thread's exits: $file", async ({ option, file, bytes }) => {
    const { out, done } = startRecording("app.Idle", `target=app.,${option}`);
    const seen = [];
    for (const depth of [90, 20]) {
      await expect.poll(() => openCalls(out).catch(() => []), { timeout: 30_000 }).toEqual([depth]);
      seen.push(readFileSync(join(out, file)));
      writeFileSync(join(out, "..", `go${depth}`), "");
    }
    await done;
    const { threads, warnings } = await load(out);
    expect({ open: threads[0].open, warnings }).toEqual({ open: 0, warnings: [] });
    expect(threads[0].tree).toMatch(/\n {40}Work.step\n$/);
    const final = readFileSync(join(out, file));
    if (bytes) expect(final).toEqual(bytes);
    // Only plain binary rewrites its last run of exits.
    for (const part of option ? seen : []) expect(final.subarray(0, part.length)).toEqual(part);
  });

  const ownStart = () =>
    Number(readFileSync("/proc/self/stat", "utf8").split(") ")[1].split(" ")[19]);

  test.for([
    { is: "in use", by: "its own process", age: 0, offset: 0 },
    { is: "replaced", by: "a process that started later", age: 30 * 86_400 },
    { is: "replaced", by: "a process with another start", age: 3, offset: 1 },
  ])("is $is when its pid is held by $by", async ({ is, age, offset }) => {
    const started = offset === undefined ? undefined : ownStart() + offset;
    const start = JSON.stringify({ type: "start", version: 1, started, pid: process.pid });
    const out = directory({ "recording.jsonl": `${start}\n` });
    const touched = Date.now() / 1000 - age;
    utimesSync(join(out, "recording.jsonl"), touched, touched);
    await record("app.Work", "target=app.", { out });
    expect(existsSync(join(out, "process-2"))).toBe(is === "in use");
    const own = join(out, is === "in use" ? "process-2" : "", "recording.jsonl");
    expect(readFileSync(own, "utf8")).toMatch(/^[^\n]*,"started":\d+,"pid":\d+}\n/);
  });
});
