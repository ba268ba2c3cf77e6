import { join } from "node:path";
import { cat } from "flow-cat";
import { count } from "flow-count";
import { graph } from "flow-graph";
import { tree } from "flow-tree";
import { expect, test, vi } from "vitest";
import { markedFiles } from "../support/marks.js";
import {
  ALL,
  directory,
  jsonLines,
  ORIGINAL,
  output,
  sh,
  withPeakMemory,
} from "../support/shell.js";

const tests = { 1: ["T#adds", "passed"], 2: ["T#addsTwo", "failed"], 3: ["T#idle", "passed"] };
const requests = { 4: ["GET /a", "200"], 5: ["GET /a", "500"] };
const cwd = () =>
  directory(
    markedFiles(
      "r",
      ["setUp #1 a(b b) #2 a(c!Oops) #0 tearDown", "#2 @4 serve(b) @5 serve @4 c @0 #? c"],
      { tests, requests },
    ),
  );

test("an empty answer says that there was nothing to find", async () => {
  const files = markedFiles("r", ["a"]);
  files["r/recording.jsonl"] = files["r/recording.jsonl"].replace('"throws"', '"requests"');
  const said = async (command) => (await sh(`${command} r`, { cwd: directory(files) })).stderr;
  expect(await said("flow-tree --request /a")).toBe("flow-tree: no request was found\n");
  for (const command of ["flow-count --by request", "flow-count --by request --request /a"])
    expect(await said(command)).toBe("flow-count: no request was found\n");
  expect(await said("flow-count --uncalled")).toContain("every method that is known was called");
});

test("tests and requests are counted, also through a pipe", async () => {
  const options = { cwd: cwd() };
  expect(await sh("flow-count --by test r", options)).toMatchObject({
    stdout: `{"count":6,"name":"T#addsTwo","status":"failed"}
{"count":3,"name":"T#adds","status":"passed"}
{"count":0,"name":"T#idle","status":"passed"}
`,
    stderr: expect.stringContaining("1 call has no test"),
  });
  expect(await output("flow-count --by request r", options)).toBe('{"count":4,"name":"GET /a"}\n');
  expect(await output("flow-cat -n --marks r | flow-count --tsv --by test --to T.c", options)).toBe(
    "3\tT#addsTwo\tfailed\n",
  );
});

test("a request that a pipe has left only its name gets no number from that", async () => {
  const cwd = directory(
    markedFiles("r", ["@4 serve"], { requests: { 4: ["GET /pets/7", "200"] } }),
  );
  const script = "flow-cat -n --marks r | jq -c 'del(.requestRun)' | flow-tree";
  expect(await output(script, { cwd })).toContain("  request: GET /pets/7 ");
});

test("a caller's own needs and onMarks count beside a tool's", async () => {
  const path = join(cwd(), "r");
  const drain = async (pieces) => {
    for await (const _ of pieces);
  };
  for (const use of [
    (options) => count([path], { ...options, by: "test" }),
    (options) => drain(cat([path], { ...options, withMarks: true })),
    (options) => drain(tree([path], options)),
    (options) => drain(graph([path], options)),
  ]) {
    const onMarks = vi.fn();
    await use({ onMarks });
    expect(onMarks).toHaveBeenCalled();
    await expect(use({ needs: ["lines"] })).rejects.toThrow("lines");
  }
});

// Encoding a stream numbers its tests and requests anew.
test.each([
  ["flow-tree r", 4],
  ["flow-cat -n --marks r | flow-encode --out s; flow-tree s", 3],
])("%s has a heading for each", async (command, first) => {
  expect(
    (await output(command, { cwd: cwd() })).replace(/^\S.*(thread-\d).*/gm, "$1"),
  ).toBe(`thread-1
  T.setUp()
  test 1: T#adds (passed)
    T.a()
      T.b() ×2
  test 2: T#addsTwo (failed)
    T.a()
      T.c() (threw Oops)
  T.tearDown()

thread-2
  test 2: T#addsTwo (failed)
    request ${first}: GET /a (200)
      T.serve()
        T.b()
    request ${first + 1}: GET /a (500)
      T.serve()
    request ${first}: GET /a, continued
      T.c()
  T.c()
`);
});

test.each([
  ["--test T#adds", 3],
  ["--test adds", 9],
  ["--test '*Two'", 6],
  ["--test idle", 0],
  ["--test addsTwo --request /a", 4],
])("%s keeps %i calls", async (filter, calls) => {
  expect(jsonLines(await output(`flow-cat ${filter} r`, { cwd: cwd() }))).toHaveLength(2 * calls);
});

test("a test that is not there, and a recording with none, are errors", async () => {
  expect(await sh("flow-tree --test idel r", { cwd: cwd() })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no test is called idel; try one of: T#idle"),
  });
  expect(await sh(`flow-count --by request ${ORIGINAL}/shapes`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--requests"),
  });
});

test("a title stays text in every output", async () => {
  const title = 'say "hi"\n</script>\x1b[31m';
  const options = {
    cwd: directory({
      ...markedFiles("a", ["#1 a"], { tests: { 1: [title, "passed"] } }),
      ...markedFiles("b", ["#1 b"], { tests: { 1: [title, "failed"] } }),
    }),
  };
  const { stdout, stderr } = await sh(
    "flow-tree a; flow-count --by test --tsv a; flow-diff --by test a b || flow-diff --by test --json a b || flow-cat --marks a; flow-tree --test nope a",
    options,
  );
  expect(stdout + stderr).not.toContain("\x1b");
  expect(stdout + stderr).not.toMatch(/^<\/script>/m);
  expect(jsonLines(await output("flow-count --by test a", options))[0].name).toBe(title);
});

const suite = (statuses) =>
  Object.fromEntries(statuses.map((status, i) => [i + 1, [`t${i + 1}`, status]]));
const lines = { b: { file: "T.java", line: 9 } };
const compare = (a, b, command, statuses = ["passed", "passed", "passed"]) =>
  sh(command, {
    cwd: directory({
      ...markedFiles("a", a, { tests: suite(["passed", "passed", "passed"]), lines }),
      ...markedFiles("b", b, { tests: suite(statuses), lines }),
    }),
  });

test.each(["flow-diff --by test a b", "flow-diff --by test <(flow-cat -n --marks a) b"])(
  "%s is quiet when the order and the pool's threads differ",
  async (command) => {
    const result = await compare(
      ["once #1 a(b) #2 c #3 a", "#1 d e"],
      ["#3 a #2 c #0 other #1 a(b)", "#1 e", "#1 d"],
      command,
    );
    expect(result).toMatchObject({ status: 0, stdout: "", stderr: "" });
  },
);

test("flow-diff --by test starts with the tests whose status changed", async () => {
  const sides = [["#1 a(c) #2 a(b(c)) #3 a"], ["#1 a(d) #2 a(b!Oops)!Oops #3 a #4 a"]];
  const statuses = ["passed", "failed", "passed", "passed"];
  expect(await compare(...sides, "flow-diff --by test --all a b", statuses)).toMatchObject({
    status: 1,
    stdout: `--- a
+++ b

test t2: passed -> failed
main (thread-1): the calls part after 2 calls
  in T.a()
  in T.b()  T.java:9
- calls T.c()
+ throws Oops
main (thread-1): the calls part after 2 calls
  in T.a()
- returns
+ throws Oops

test t1
main (thread-1): the calls part after 1 call
  in T.a()
- calls T.c()
+ calls T.d()

tests on one side only
+ t4
`,
  });
  const { stdout } = await compare(
    ...sides,
    "flow-diff --by test --counts --json --test t2 a b",
    statuses,
  );
  expect(jsonLines(stdout)).toEqual([
    { type: "status", test: "t2", a: "passed", b: "failed" },
    { type: "removed", test: "t2", name: "p.T#c()V", a: 1, b: 0 },
  ]);
});

test("tests that differ in the same way share one description", async () => {
  const sides = [["#1 a(c) #2 a #3 a(c)"], ["#1 a(d) #2 a #3 a(d)"]];
  const statuses = ["failed", "failed", "failed"];
  expect((await compare(...sides, "flow-diff --by test a b", statuses)).stdout).toBe(`--- a
+++ b

test t1: passed -> failed
test t3: passed -> failed
main (thread-1): the calls part after 1 call
  in T.a()
- calls T.c()
+ calls T.d()

test t2: passed -> failed
the recorded calls are the same
`);
});

test("tests that come to one parting by calls of their own share it", async () => {
  const sides = ["c", "d"].map((last) => [`#1 x(b(${last})) #2 y(e b(${last})) #3 z(a(${last}))`]);
  const statuses = ["passed", "failed", "passed"];
  expect((await compare(...sides, "flow-diff --by test --all a b", statuses)).stdout).toBe(`--- a
+++ b

test t2: passed -> failed
test t1
main (thread-1): the calls part after 2 to 3 calls
  in T.y() or T.x()
  in T.b()  T.java:9
- calls T.c()
+ calls T.d()

test t3
main (thread-1): the calls part after 2 calls
  in T.z()
  in T.a()
- calls T.c()
+ calls T.d()
`);
});

test("a test's parting names the call that has just ended", async () => {
  const sides = [["#1 a(c(d) b(c(d)) c)"], ["#1 a(c(d) b(c(d)) d)"]];
  expect((await compare(...sides, "flow-diff --by test a b")).stdout).toContain(
    "  in T.a()\n  after T.b()  T.java:9\n- calls T.c()\n+ calls T.d()\n",
  );
});

test("invocations whose display names differ pair in their order", async () => {
  const side = (name, values) =>
    markedFiles(name, ["#1 a #2 b"], {
      tests: Object.fromEntries(values.map((value, i) => [i + 1, [`T#adds [${value}]`, "passed"]])),
    });
  const cwd = directory({ ...side("a", [17, 93]), ...side("b", [58, 4]) });
  expect(await sh("flow-diff --by test a b", { cwd })).toMatchObject({ status: 0, stdout: "" });
});

test.runIf(ALL)("10,000 tests that all differ take little memory", async () => {
  const statuses = Array(10_000).fill("passed");
  const side = (name, last) =>
    markedFiles(name, [statuses.map((_, i) => `#${i + 1} a(b ${last})`).join(" ")], {
      tests: suite(statuses),
    });
  const { stdout, megabytes } = await withPeakMemory("flow-diff --by test --json a b | wc -l", {
    cwd: directory({ ...side("a", "c"), ...side("b", "d") }),
  });
  expect(stdout).toBe("10000\n");
  expect(megabytes).toBeLessThan(200);
});

test("an input that lacks the marks of the others is read, and named", async () => {
  const cwd = directory({
    ...markedFiles("timed", ["a(+5)"]),
    ...markedFiles("plain", ["b(c(d)) ".repeat(3000)]),
  });
  const { status, stdout, stderr } = await sh("flow-count --time --tsv plain timed", { cwd });
  expect([status, stdout.split("\n", 2)]).toEqual([
    0,
    ["1\tp.T#a()V\t5\t5", "3000\tp.T#b()V\t0\t0"],
  ]);
  expect(stderr).toMatch(
    /^flow-count: plain: has no time, so its calls count as having none; .*\n$/,
  );
  expect(await output("flow-tree --time --depth 1 plain timed", { cwd })).toMatch(
    /\n {10}T.b\(\) ×3000\n.*\n {4}5 ms {2}T.a\(\)\n$/s,
  );
});

test("a test that never ended has the time until the last reading in it", async () => {
  const tests = { 1: ["T#quick", "passed", 0, 2], 2: ["T#hangs", undefined, 2] };
  const cwd = directory(markedFiles("r", ["#1 a(+2) #2 b(+30 c(+10"], { tests }));
  for (const filter of ["", "--depth 9"]) {
    expect(await output(`flow-count --by test --time --tsv ${filter} r`, { cwd })).toBe(
      "2\tT#hangs\tunfinished\t40\t40\n1\tT#quick\tpassed\t2\t2\n",
    );
  }
});

test("a filter that leaves nothing is not taken for a recording that lacks marks", async () => {
  const options = { cwd: directory(markedFiles("r", ["#1 a(+1) #0 b"], { tests })) };
  expect((await sh("flow-count --by test --to T.b r", options)).stderr).toBe(
    "flow-count: no test has such calls\n",
  );
  const piped = await sh("flow-cat -n --marks r | flow-tree --time --thread nope", options);
  expect(piped.stderr).toMatch(/^flow-tree: no thread is called nope/);
});

test("flow-diff --by test does not call two runs equal if neither has a test", async () => {
  const files = { ...markedFiles("a", ["a"]), ...markedFiles("b", ["b"]) };
  for (const side of ["a", "b"])
    files[`${side}/recording.jsonl`] = files[`${side}/recording.jsonl`].replace("throws", "tests");
  expect(await sh("flow-diff --by test a b", { cwd: directory(files) })).toMatchObject({
    status: 2,
    stderr: "flow-diff: no test was found on either side, so nothing was compared\n",
  });
});

test("flow-diff --by test offers the nearest name for a test that is not there", async () => {
  const { status, stderr } = await sh("flow-diff --by test --test T#ads r r", { cwd: cwd() });
  expect([status, stderr]).toEqual([2, expect.stringContaining("try one of: T#adds")]);
});

test("flow-diff says when a pipe cannot tell it whether throws were recorded", async () => {
  const cwd = directory({ ...markedFiles("a", ["b"], { lines }), ...markedFiles("b", ["b!Oops"]) });
  const said = async (flags) =>
    (await sh(`flow-cat -n ${flags} a | flow-diff - b`, { cwd })).stderr;
  expect(await said("--marks --lines")).toContain("throws are not compared");
  expect(await said("")).toBe("");
});

test("--lines says that the file of lines is gone", async () => {
  const cwd = directory(markedFiles("r", ["b"], { lines }));
  expect((await sh("rm r/lines.jsonl; flow-count --lines r", { cwd })).stderr).toBe(
    "flow-count: r/lines.jsonl: is missing, so its methods have no lines\n",
  );
});

test("a time or a test with no call is said to have none, and is not compared", async () => {
  const options = { cwd: directory(markedFiles("r", ["#1 a(+1)"], { tests })) };
  const said = async (command) => (await sh(command, options)).stderr;
  expect(await said("flow-tree --since 9s r")).toBe("flow-tree: no call is left in that time\n");
  expect(await said("flow-tree --test idle r")).toBe("flow-tree: no call is left in that test\n");
  expect((await sh("flow-diff --since 9s r r", options)).status).toBe(2);
  for (const flags of ["", "--by test", "--counts"]) {
    const compared = await sh(`flow-diff ${flags} --until 9s r r`, options);
    expect(compared).toMatchObject({ status: 0, stderr: "" });
  }
});
