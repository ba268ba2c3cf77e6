import fc from "fast-check";
import { expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { directory, ORIGINAL, output, sh } from "../support/shell.js";

const cwd = () =>
  directory({
    ...markedFiles("r", [
      "main(+2 quick tick(+1) slow(+100 fib(+10 fib(+20))) slow(+50 fib(+5 fib(+5))) open(+1000",
    ]),
    ...markedFiles("t", ["#1 a(+30) #2 +5 b(+70) #0 @3 c(+4) @4 c(+6)"], {
      tests: { 1: ["T#a", "passed", 0, 30], 2: ["T#b", "failed", 30, 105] },
      requests: { 3: ["GET /", "200", 105, 109], 4: ["GET /", "200", 109, 115] },
    }),
    ...markedFiles("two", ["a(+100)"]),
    ...markedFiles("two/process-2", ["b(+100)"], { epoch: 1e12 + 2000 }),
  });

test.each(["flow-count --time --tsv r", "flow-cat -n --marks r | flow-count --time --tsv"])(
  "%s puts the most self first, and counts a recursion once",
  async (command) => {
    expect((await output(command, { cwd: cwd() })).replace(/p\.T#|\(\)V/g, "")).toBe(
      `1\topen\t1000\t1000
2\tslow\t150\t190
4\tfib\t40\t40
1\tmain\t2\t1193
1\ttick\t1\t1
1\tquick\t0\t0
`,
    );
  },
);

test("time adds up by class, edge, test and request", async () => {
  const count = (flags) => output(`flow-count --time ${flags}`, { cwd: cwd() });
  expect(JSON.parse(await count("--by class r"))).toMatchObject({ self: 1193, total: 1193 });
  expect(await count("--by edge --tsv r")).toContain("2\tp.T#slow()V\tp.T#fib()V\t15\t40\n");
  expect(await count("--by test --tsv t")).toBe("1\tT#b\tfailed\t75\t75\n1\tT#a\tpassed\t30\t30\n");
  expect(await count("--by request --tsv t")).toBe("2\tGET /\t10\t10\n");
});

test("counting skims long stretches between ticks, and gets what a full reading does", async () => {
  const steps = fc.sample(fc.noBias(fc.nat(29_999)), 300_000);
  let depth = 0;
  const calls = steps.map((step) => {
    if (step < 3) return `+${step + 1}`;
    const leaves = depth > 0 && step % 2 === 0;
    depth += leaves ? -1 : 1;
    return leaves ? ")" : `m${step % 199}(`;
  });
  const cwd = directory(markedFiles("r", [`${calls.join(" ")} +1`]));
  const whole = await output("flow-count --time --depth 1000000 r", { cwd });
  expect(whole).toMatch(/^\{"count":\d{3},.*"self":[1-9]/);
  expect(await output("flow-count --time r", { cwd })).toBe(whole);
});

test("--min names the slow requests that have no slow call", async () => {
  const requests = { 1: ["GET /waits", "200", 0, 300], 2: ["GET /works", "200", 300, 400] };
  const cwd = directory(markedFiles("r", ["@1 a +300 a @2 b(+100)"], { requests }));
  const { stdout, stderr } = await sh("flow-tree --min 50ms r", { cwd });
  expect(stdout).toBe("main (thread-1)\n  request 2: GET /works (200)\n    T.b()\n");
  expect(stderr).toMatch(/^flow-tree: 1 slow request is not shown, such as GET \/waits \(300 ms\)/);
  expect((await sh("flow-tree --min 50ms --request works r", { cwd })).stderr).toBe("");
});

test("--uncalled takes no --time", async () => {
  expect(await sh("flow-count --uncalled --time r", { cwd: cwd() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("drop --time"),
  });
});

test("a hidden call's time falls to its caller", async () => {
  expect(await output("flow-count --time --tsv --hide T.fib r", { cwd: cwd() })).toContain(
    "2\tp.T#slow()V\t190\t190\n",
  );
});

test("the tree gives only a bound for a call that one tick saw, or none", async () => {
  expect(await output("flow-tree --time r", { cwd: cwd() })).toBe(`main (thread-1)
  1.19 s  T.main() (never returned)
   <1 ms    T.quick()
   <2 ms    T.tick()
  190 ms    T.slow() ×2
   40 ms      T.fib()
   25 ms        T.fib()
  1.00 s    T.open() (never returned)
`);
});

test("--min keeps the calls that took so long, under their tests' durations", async () => {
  expect(await output("flow-tree --time --min 50ms t", { cwd: cwd() })).toBe(`main (thread-1)
   75 ms  test 2: T#b (failed)
   70 ms    T.b()
`);
});

test("a call too large to hold back has its time at its end, and only with --time", async () => {
  const options = { cwd: directory(markedFiles("r", [`big(${"a b ".repeat(6000)} +40)`])) };
  expect(await output("flow-tree --time r | tail -1", options)).toBe("   40 ms  ↑ T.big()\n");
  expect(await output("flow-tree r | tail -1", options)).toBe("    T.b()\n");
});

test("--since and --until keep what overlaps, on one axis for all processes", async () => {
  const count = async (flags) =>
    (await output(`flow-count --time --tsv ${flags} | grep -v ^0`, { cwd: cwd() })).replace(
      /p\.T#|\(\)V/g,
      "",
    );
  expect(await count("--since 50ms --until 110ms r")).toBe(
    "1\tslow\t53\t60\n1\tfib\t7\t7\n1\tmain\t0\t60\n",
  );
  expect(await count("--since 2s two")).toBe("1\tb\t100\t100\n");
  expect(await count("--until 1s two")).toBe("1\ta\t100\t100\n");
});

test.each([
  ["flow-count --time", 1, /--time/],
  ["flow-tree --min 1ms", 1, /--time/],
  ["flow-cat --since 1s", 1, /--time/],
  ["flow-tree --min 10", 2, /with its unit/],
  ["flow-tree --since 3s --until 2s", 2, /--since is after --until/],
])("%s is refused", async (command, status, message) => {
  expect(await sh(`${command} ${ORIGINAL}/shapes`)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("a span whose start a pipe has lost has no time in the tree", async () => {
  const span = { test: "t", testRun: { id: "1", status: "passed", end: 9000 } };
  const events = [
    { e: "enter", name: "a.js#f", time: 8990, ...span },
    { e: "exit", time: 8999 },
  ];
  const input = events.map((event) => `${JSON.stringify(event)}\n`).join("");
  expect(await output("flow-tree --time", { input })).toMatch(/^ +test 1: t \(passed\)\n +9 ms /m);
});
