import { describe, expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { openInPerfetto } from "../support/perfetto.js";
import { ALL, directory, ORIGINAL, output, sh, withPeakMemory } from "../support/shell.js";
import { recordingFiles, toBinary } from "../support/traces.js";

const cwd = directory({
  ...markedFiles("r", ["+10 #1 a(+2 b(+30) c c(+1 d!Oops)!Oops) +7 #2 b(+5) +1", "+20 e(+40"], {
    tests: {
      1: ["adds", "failed", 9, 44],
      2: ["pays", "passed", 49, 56],
      3: ["idle", "passed", 57, 59],
    },
    lines: { b: { file: "p/T.java", line: 7 } },
  }),
  ...markedFiles("r/process-2", ["+5 @1 f(+2) @2 f(+3) @1 g(+4) +1"], {
    requests: { 1: ["GET /a", "200", 4, 15], 2: ["GET /b", "500", 6, 20] },
    epoch: 1e12 + 100,
  }),
  ...markedFiles("untimed", ["#1 a(b) c #0 d"], { tests: { 1: ["adds", "passed", 5, 900] } }),
  ...markedFiles(
    "linked",
    [
      "+9 <2.1 v(+1)",
      "+1 @1 a(^1 ^2 +2 b~1)~2 @0 x +2 >1 b_(+1)~1 >0 b_ >1 a_",
      "+6 <2.1 t <2.2 u +1",
    ],
    { requests: { 1: ["GET /a", "200", 1, 7] }, keyOf: (name) => `a.js#T.${name}` },
  ),
  ...markedFiles("linked-untimed", ["x x a(^1 ^2) <1.2 u", "<1.1 t"]),
  ...recordingFiles("plain", [["main", "a(b(c c) b) d"]]),
  "deep/ids.properties": "a=0\n",
  "deep/thread-1.flow": toBinary([...Array(600).fill(0), ...Array(600).fill(null)]),
});
const run = (command) => output(command, { cwd });

describe("flow-graph --time", () => {
  const FOLDED = `T.a() 2000
T.a();T.b() 30000
T.a();T.c() 1000
T.b() 5000
`;

  test("folded has microseconds, from a pipe too, and no stack without any", async () => {
    expect(await run("flow-graph --time --format folded r/thread-1.flow")).toBe(FOLDED);
    expect(
      await run("flow-cat -n --marks r/thread-1.flow | flow-graph --time --format folded"),
    ).toBe(FOLDED);
  });

  test("past the cap on stacks, time stays with the nearest kept caller", async () => {
    expect(await run("flow-graph --time --format folded --max-stacks 2 r/thread-1.flow")).toBe(
      "T.a() 33000\nT.b() 5000\n",
    );
  });

  test("a call graph keeps what took longest", async () => {
    expect(await run("flow-graph --time --format mermaid r/thread-1.flow")).toBe(`flowchart LR
  n0["T.b()<br>2 calls, 35 ms (self 35 ms)"]
  n1["T.a()<br>1 call, 33 ms (self 2 ms)"]
  n2["T.c()<br>2 calls, #60;2 ms (self #60;2 ms)"]
  n3["T.d()<br>1 call, #60;1 ms"]
  n1 -->|30 ms| n0
  n1 -->|#60;2 ms| n2
  n2 -->|#60;1 ms| n3
`);
    expect(await run("flow-graph --time --format dot --top 3 r | dot -Tsvg")).toContain(">30 ms<");
  });

  test.each(["html", "folded", "dot", "perfetto"])("%s says how to record time", async (format) => {
    expect(await sh(`flow-graph --time --format ${format} plain`, { cwd })).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("has no time; record it with flow-agent --time"),
    });
  });
});

describe("flow-graph --format perfetto", () => {
  test("says what it leaves out, on stderr and in the timeline", async () => {
    const { stdout, stderr } = await sh("flow-graph --format perfetto --top 2 plain", { cwd });
    for (const text of [stdout, stderr]) {
      expect(text).toContain("laid out by order");
      expect(text).toContain("kept the 2 longest of 6 calls; narrow with --test");
    }
  });

  test("is not written to a terminal", async () => {
    const { status, stdout } = await sh("script -qec 'flow-graph --format perfetto r' /dev/null", {
      cwd,
    });
    expect([status, stdout]).toEqual([2, expect.stringContaining("redirect it to a file")]);
  });
});

describe.runIf(ALL)("in Perfetto's trace processor", () => {
  async function open(command) {
    const { status, bytes, stderr } = await sh(command, { cwd });
    expect(status, stderr).toBe(0);
    return openInPerfetto(bytes);
  }
  /** Times are in microseconds. */
  const CALLS = `select s.depth, s.name, (s.ts + 500) / 1000, (s.dur + 500) / 1000
    from slice s join thread_track t on s.track_id = t.id join thread using (utid)
    where s.name like 'T.%' order by tid, s.ts`;
  const BARS = `select t.name, s.name, s.ts / 1000, s.dur / 1000, s.depth
    from slice s join track t on s.track_id = t.id where t.name in ('Tests', 'Requests') order by s.ts`;
  const NOTES = `select s.name from slice s join track t on s.track_id = t.id
    where t.name = 'About this timeline'`;

  test("has the calls, throws, threads, processes, tests and requests on one axis", async () => {
    const query = await open("flow-graph --format perfetto r");
    expect(query(CALLS)).toEqual([
      [0, "T.a()", 10_000, 33_000],
      [1, "T.b()", 12_000, 29_250],
      [1, "T.c()", 41_500, 250],
      [1, "T.c() (threw Oops)", 42_000, 750],
      [2, "T.d() (threw Oops)", 42_250, 250],
      [0, "T.b()", 50_000, 5000],
      [0, "T.e() (never returned)", 20_000, 40_000],
      [0, "T.f()", 105_000, 1500],
      [0, "T.f()", 107_000, 2500],
      [0, "T.g()", 110_000, 4000],
    ]);
    expect(
      query(
        "select p.name, t.name from thread t join process p using (upid) where t.name like '%thread-%' order by 1, 2",
      ),
    ).toEqual([
      ["process-2", "main (thread-1)"],
      ["r", "main (thread-1)"],
      ["r", "worker-1 (thread-2)"],
    ]);
    expect(query(BARS)).toEqual([
      ["Tests", "adds (failed)", 9000, 35_000, 0],
      ["Tests", "pays (passed)", 49_000, 7000, 0],
      ["Tests", "idle (passed)", 57_000, 2000, 0],
      ["Requests", "GET /a (200)", 104_000, 11_000, 0],
      ["Requests", "GET /b (500)", 106_000, 14_000, 0],
    ]);
    expect(
      query(
        "select a.name, b.name from flow join slice a on slice_out = a.id join slice b on slice_in = b.id order by b.ts",
      ),
    ).toEqual([
      ["GET /a (200)", "T.f()"],
      ["GET /b (500)", "T.f()"],
      ["T.f()", "T.g()"],
    ]);
    expect(
      query(
        "select key, display_value from slice join args using (arg_set_id) where name = 'T.b()' and ts = 50e6 order by key",
      ),
    ).toEqual(
      expect.arrayContaining([
        ["debug.test", "pays"],
        ["source.file_name", "p/T.java"],
        ["source.line_number", "7"],
      ]),
    );
    expect(query(NOTES)).toEqual([[expect.stringContaining("spaced by estimate")]]);
  });

  test("a pipe gives the same calls", async () => {
    const piped = await open("flow-cat -n --marks r | flow-graph --format perfetto");
    const read = await open("flow-graph --format perfetto r");
    expect(piped(CALLS)).toEqual(read(CALLS));
    expect(piped(BARS)).toEqual(read(BARS).filter(([, name]) => !name.startsWith("idle")));
  });

  const ARROWS = `select a.name, b.name from flow join slice a on slice_out = a.id
    join slice b on slice_in = b.id where a.name like 'T.%' order by b.ts`;
  const arrowsIn = (query) =>
    query(ARROWS).map((row) => row.join(" ").replace(/T\.|\(\)| \(a\.js\)/g, ""));

  test.each([
    "flow-graph --format perfetto linked",
    "flow-cat -n --marks linked | flow-graph --format perfetto",
  ])("links are arrows, and calls stay on their threads: %s", async (command) => {
    const query = await open(command);
    expect(arrowsIn(query).sort()).toEqual([
      "a a@resume",
      "a t",
      "a u",
      "a v",
      "b b@resume",
      "b@resume b@resume",
    ]);
    expect(query(CALLS).map(([depth]) => depth)).toEqual([0, 0, 1, 0, 0, 0, 0, 0, 0]);
  });

  test("filters follow causes, and --sync draws no links", async () => {
    const query = await open("flow-graph --format perfetto --focus b linked");
    // The request's own arrows now lead through the same calls.
    expect([...new Set(arrowsIn(query))]).toEqual(["b b@resume", "b@resume b@resume"]);
    expect(query(CALLS)).toHaveLength(3);
    expect(arrowsIn(await open("flow-graph --format perfetto --sync linked"))).toEqual([]);
  });

  test("no arrow leads back in time", async () => {
    const query = await open("flow-graph --format perfetto linked-untimed");
    expect(arrowsIn(query)).toEqual(["a u"]);
    expect(query(NOTES).join()).toContain("left out 1 of the arrows");
  });

  test("--since and --until cut calls and tests to their window", async () => {
    const query = await open("flow-graph --format perfetto --since 15ms --until 30ms r");
    expect(query(CALLS)).toEqual([
      [0, "T.a()", 15_000, 15_000],
      [1, "T.b()", 15_000, 15_000],
      [0, "T.e() (never returned)", 20_000, 10_000],
    ]);
    expect(query(BARS)).toEqual([["Tests", "adds (failed)", 15_000, 15_000, 0]]);
  });

  test("without time, calls and tests are laid out by order", async () => {
    const query = await open("flow-graph --format perfetto untimed");
    expect(query(CALLS)).toEqual([
      [0, "T.a()", 1, 3],
      [1, "T.b()", 2, 1],
      [0, "T.c()", 5, 1],
      [0, "T.d()", 7, 1],
    ]);
    expect(query(BARS)).toEqual([["Tests", "adds (passed)", 1, 5, 0]]);
    expect(query(NOTES)).toEqual([[expect.stringContaining("laid out by order")]]);
  });

  test("a deep stack is clamped, and its callers keep their lengths", async () => {
    const query = await open("flow-graph --format perfetto deep");
    expect(query("select count(*), max(depth), max(dur) from slice where name = 'a'")).toEqual([
      [500, 499, 1_199_000],
    ]);
    expect(query(NOTES).join()).toContain("left out 100 calls below level 500");
  });

  test("of H2, the calls that are kept are the longest, each at its own depth", async () => {
    const h2 = `flow-graph --format perfetto ${ORIGINAL}/h2`;
    const calls =
      "select name, ts, dur, depth from slice where name like '%.%(%' order by dur desc, ts";
    const all = (await open(h2))(calls);
    expect(all).toHaveLength(29_619);
    expect((await open(`${h2} --top 1000`))(calls)).toEqual(all.slice(0, 1000));
  });

  test("memory does not follow the trace's length", async () => {
    const h2 = `${ORIGINAL}/h2`;
    const { stdout, megabytes } = await withPeakMemory(
      `cat $(yes ${h2}/thread-1.flow | head -1000) | flow-graph --format perfetto --ids ${h2}/ids.properties | grep -aoc 'kept the 2000000 longest of 29619000 calls'`,
    );
    expect([stdout, megabytes < 220]).toEqual(["1\n", true]);
  });
});
