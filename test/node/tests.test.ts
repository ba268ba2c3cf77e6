import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { jestOf, MAIN_NODES, MOCHA, NODES, PROGRAMS, record, VITEST } from "../support/node.js";
import { ALL, directory, jsonLines, output, run } from "../support/shell.js";
import { spans } from "../support/spans.js";

const options = ["--target", "src/"];
const jest = (name) => [...jestOf(name), "--transform={}", "jest"];
const vitest = [...VITEST, "vitest"];

const inFile = (file, lines) => lines.map((line) => `tests/${file} > ${line}`);
const COMMON = [
  "outer > hooked > a (passed): setUp a tearDown",
  "outer > hooked > a b, later (passed): setUp a b tearDown",
  "outer > hooked > b fails (failed): setUp b tearDown",
  "outer > serve (passed): serve",
  "outer > inThread (passed): inThread",
  "outer > inThread twice (passed): inThread inThread",
];
const RETRIED = ["retried (failed): a", "retried (passed): b"];
const TOGETHER = ["together a (passed): a a a", "together b (passed): b b b"];
const [GIVES_UP, FAKE_TIMERS] = ["gives up (skipped): a", "fake timers (passed): a"];

const EXPECTED_FAILURES = ["meant to fail (passed): a", "fails to fail (failed): a"];

const EXPECTED = {
  mocha: inFile("mocha.js", [
    ...COMMON,
    ...RETRIED,
    GIVES_UP,
    "hook that gives up > setUp (skipped): setUp",
    "done twice (failed): a",
    "after that (passed): b",
    "broken hook > setUp (failed): setUp",
  ]),
  jest: [
    ...inFile("jest.test.js", [...COMMON, FAKE_TIMERS, "too few assertions (failed): a"]),
    ...inFile("jest.test.js", EXPECTED_FAILURES),
    ...inFile("jest-more.test.js", [...RETRIED, ...TOGETHER]),
  ],
  vitest: inFile("vitest.spec.mjs", [
    ...[...COMMON, ...RETRIED, ...TOGETHER, GIVES_UP, FAKE_TIMERS],
    ...EXPECTED_FAILURES,
  ]),
  node: inFile("node.js", [
    ...[...COMMON, GIVES_UP, FAKE_TIMERS],
    "gives up and throws (skipped): a",
    "todo (skipped): a",
    "todo, said late (skipped): a",
    "todo that works (passed): a",
    "parent (passed): a a",
    "parent > child (passed): b",
    "together > a (passed): setUp a a a tearDown",
    "together > b (passed): setUp b b b tearDown",
  ]),
};

function project(files = {}) {
  const cwd = directory(files);
  cpSync(join(PROGRAMS, "spans"), cwd, { recursive: true });
  return cwd;
}

const rows = async (out) => jsonLines(await output(`flow-count --by test '${out}'`));

describe.each(MAIN_NODES)("Node $version", ({ node }) => {
  const isNewest = node === NODES.at(-1).node;
  const cases = [
    ["node", "in one process", ["tests/node.js"], true],
    ["mocha", "in one process", [...MOCHA, "tests/mocha.js"], isNewest],
    ["jest", "in band", [...jest("jest"), "-i"], isNewest],
    ["vitest", "in forks", vitest, node === NODES[0].node],
    ["node", "with --test", ["--test", "tests/node.js"]],
    ["mocha", "in parallel", [...MOCHA, "--parallel", "--jobs=2", "tests/mocha.js"]],
    ["jest", "in workers", [...jest("jest"), "--no-cache", "--maxWorkers=2"], ALL && isNewest],
    ["jest", "29", [...jest("jest-29"), "-i"], ALL && isNewest],
    ["vitest", "in threads", [...vitest, "--pool=threads"]],
  ].filter(([, , , isWanted = ALL]) => isWanted);

  test.each(cases)("each test of %s %s has its calls and its result", async (runner, _, args) => {
    const { out, status, stderr, summary } = await record([node, ...args], {
      cwd: project(),
      options,
    });
    const failed = EXPECTED[runner].filter((line) => line.includes("(failed)")).length;
    expect(summary).toMatch(
      new RegExp(` of traces\\); ${failed} tests? failed, so try: flow-suspect --table \\S+\n$`),
    );
    expect(stderr).not.toContain("flow-agent");
    expect(status).toBe(runner === "mocha" ? 3 : 1);
    expect(await spans(out)).toEqual(["none: once server once", ...EXPECTED[runner]].sort());
    const idle = (await rows(out)).filter(({ count }) => count === 0);
    expect(idle).toEqual([
      { count: 0, name: expect.stringMatching(/ > outer > nothing$/), status: "passed" },
    ]);
  });

  test("the stack of a failure under node:test is as without the recorder", async () => {
    const cwd = project({
      "t.js": `const { test } = require("node:test"); require("./src/app.js");
        test("first", async () => {});
        test("second", (t) => t.test("inner", () => { throw new Error("as planned"); }));`,
    });
    const command = [node, "--test-reporter=tap", "t.js"];
    const results = [await run(command, { cwd }), await record(command, { cwd, options })];
    const [plain, recorded] = results.map(({ stdout }) => stdout.replace(/duration_ms.*/g, ""));
    expect(plain).toContain("Test.run");
    expect(recorded).toBe(plain);
  });
});

const underNodeTest = (code, target = "src/") =>
  record([process.execPath, "t.js"], {
    cwd: project({ "t.js": `const { describe, test } = require("node:test");\n${code}` }),
    options: ["--target", target],
  });

test("a test is marked before any target is loaded, and with no target nothing is written", async () => {
  const code = `test("early", () => {}); test("loads", () => require("./src/app.js").a());`;
  expect(await rows((await underNodeTest(code)).out)).toEqual([
    { count: 1, name: "t.js > loads", status: "passed" },
    { count: 0, name: "t.js > early", status: "passed" },
  ]);
  const { out } = await underNodeTest(code, "other/");
  expect(existsSync(out) ? readdirSync(out) : []).toEqual([]);
});

test("where tests overlap, the calls of a shared emitter or thread are no test's", async () => {
  const { out } = await underNodeTest(`
    const { once } = require("node:events");
    const { MessageChannel, Worker } = require("node:worker_threads");
    const app = require("./src/app.js");
    const worker = new Worker("./src/thread.js");
    const { port1, port2 } = new MessageChannel();
    const done = Promise.all([once(worker, "message"), once(port2.on("message", app.b), "message")]);
    describe("both", { concurrency: true }, () => {
      test("waits", () => done.then(() => app.a()));
      test("asks", () => { worker.postMessage(0); port1.postMessage(0); return done; });
    });
    done.then(() => { worker.terminate(); port1.close(); });`);
  expect(await spans(out)).toEqual(["overlap: b inThread", "t.js > both > waits (passed): a"]);
});

test("the main thread's calls belong to the only test of a worker", async () => {
  const { out } = await underNodeTest(`
    const { Worker, isMainThread, parentPort } = require("node:worker_threads");
    const { a } = require("./src/app.js");
    if (isMainThread) {
      a();
      const worker = new Worker(__filename).on("message", () => worker.postMessage(a()));
    } else {
      test("asks", (_, done) => { parentPort.once("message", () => done()).postMessage(0); });
    }`);
  expect(await spans(out)).toEqual(["none: a", "t.js > asks (passed): a"]);
});

test.runIf(ALL).each([
  ["mocha/lib/runner.js", [...MOCHA, "tests/mocha.js"], EXPECTED.mocha],
  ["jest-circus/", [...jest("jest"), "-i"], EXPECTED.jest],
  ["jest-circus/", [...jest("jest-29"), "-i"], EXPECTED.jest],
  ["@vitest/runner/", vitest, EXPECTED.vitest],
])("tests are marked where %s is a target too", async (target, args, expected) => {
  const settings = { cwd: project(), options: [...options, "--target", target] };
  const { out } = await record([process.execPath, ...args], settings);
  const reaching = jsonLines(await output(`flow-count --by test --focus src/ '${out}'`));
  expect(reaching.map(({ name, status }) => `${name} (${status})`).sort()).toEqual(
    expected.map((line) => line.split(": ")[0]).sort(),
  );
});

test("a runner that is not recognised runs as it is, and one line says so", async () => {
  const cwd = project({
    "node_modules/mocha/lib/runner.js": `console.log("ran");`,
    "t.js": `require("./src/app.js"); require("mocha/lib/runner.js");`,
  });
  const twice = ["sh", "-c", '"$0" t.js; "$0" t.js', process.execPath];
  expect(await record(twice, { cwd, options })).toMatchObject({
    status: 0,
    stdout: "ran\nran\n",
    stderr: "flow-agent: this version of mocha is not recognised, so its tests are not marked\n",
  });
});

test.each([
  ["Playwright", "playwright/lib/runner/tasks.js"],
  ["ava", "ava/lib/api.js"],
  ["tap", "@tapjs/core/dist/commonjs/index.js"],
  ["cucumber-js", "@cucumber/cucumber/lib/runtime/index.js"],
])("one line says that the tests of %s are not marked", async (name, file) => {
  const cwd = project({ [`node_modules/${file}`]: "" });
  const twice = ["sh", "-c", '"$0" "$1"; "$0" "$1"', process.execPath, `node_modules/${file}`];
  expect((await record(twice, { cwd, options })).stderr).toBe(
    `flow-agent: tests are not marked under ${name}, only under node:test, mocha, jest and vitest\n`,
  );
});

test("a name is cut at 4,096 characters", async () => {
  const { out } = await underNodeTest(`test("é".repeat(5000), () => require("./src/app.js").a());`);
  expect((await rows(out))[0].name).toBe("t.js > ".padEnd(4096, "é"));
});

test("a title stays text in every output", async () => {
  const title = `"it's"\n</script><b>\t\u001b[31m; end`;
  const recordings = await Promise.all(
    ["a", "b"].map((method) =>
      underNodeTest(`test(${JSON.stringify(title)}, () => require("./src/app.js").${method}());`),
    ),
  );
  const [out, other] = recordings.map((each) => each.out);
  expect((await rows(out))[0].name).toBe(`t.js > ${title}`);
  const shown = async (command) => (await run(["bash", "-c", `${command} 2>&1`])).stdout;
  for (const command of [
    `flow-tree ${out}`,
    `flow-count --tsv --by test ${out}`,
    `flow-cat -n --marks ${out} | flow-tree`,
    `flow-diff --by test ${out} ${other}`,
    `flow-tree --test "t.js > its" ${out}`,
  ]) {
    const text = await shown(command);
    expect(text, command).toMatch(/it's.*<\/script>.*\[31m; end/);
    expect(text, command).not.toContain("\u001b");
  }
  expect(await shown(`flow-graph --format html --test end ${out}`)).not.toContain("</script><b>");
});
