import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { read } from "../../packages/flow-format/src/index.js";
import { treesByCause } from "../support/causes.js";
import { jestOf, MAIN_NODES, MOCHA, NODES, PROGRAMS, record, VITEST } from "../support/node.js";
import { openWindow, startServer } from "../support/node-windows.js";
import { ALL, directory, jsonLines, output, run } from "../support/shell.js";

const ASYNC = join(PROGRAMS, "async");
const options = ["--target", ".", "--async"];
const newest = NODES.at(-1);

/** Without the functions around a name. */
const short = (trees) => trees.map((tree) => tree.replace(/\w+\./g, ""));

async function treesOf(files, args, more = [], node = newest.node, reading = { spans: true }) {
  const { out, status, stdout, stderr } = await record([node, ...args], {
    cwd: directory(files),
    options: [...options, ...more],
  });
  expect(status, stdout + stderr).toBe(0);
  return short(await treesByCause(out, reading));
}

describe.each(MAIN_NODES)("on Node $version", ({ node }) => {
  test("generators, children, connections, rounds and workers", async () => {
    const { out } = await record([node, "kinds.cjs"], { cwd: ASYNC, options });
    const generators = "generators(letters *letters@resume(leaf) leaf letters@resume)";
    expect(short(await treesByCause(out))).toEqual([
      `main(${generators} undone!RangeError child(*exited) listen(*listening(ask(*first))) round(*round *round))`,
      // A server's connections are not those of `listen`, and a second answer may be anyone's.
      "accepted",
      "second",
      generators,
    ]);
  });

  test("the program notices nothing", async () => {
    const command = [node, "--expose-gc", "harmless.cjs"];
    const plain = await run(command, { cwd: ASYNC });
    const { status, stdout } = await record(command, { cwd: ASYNC, options });
    expect(plain.stdout).toMatch(/unhandled watched.*handled late.*kept 0\na a\nb b/s);
    expect({ status, stdout }).toEqual({ status: 0, stdout: plain.stdout });
  });

  // Early releases, such as 22.18, end the process if the stack overflows in any promise hook.
  test.runIf(ALL)("a stack overflow is caught where it is with AsyncLocalStorage", async () => {
    const cwd = directory({
      "a.js":
        "async function deep() { await deep(); } deep().catch(({ name }) => console.log(name));",
      "storage.js": 'new (require("node:async_hooks").AsyncLocalStorage)().enterWith(1);',
    });
    const plain = await run([node, "-r", "./storage.js", "a.js"], { cwd });
    const { status, stdout } = await record([node, "a.js"], { cwd, options });
    expect({ status, stdout }).toEqual({ status: plain.status, stdout: plain.stdout });
  });

  const unnoticed = join(PROGRAMS, "unnoticed");
  test.runIf(ALL).each(readdirSync(unnoticed).filter((name) => !name.includes("later")))(
    "%s prints what it would",
    async (file) => {
      const plain = await run([node, file], { cwd: unnoticed });
      const { status, stdout, stderr } = await record([node, file], { cwd: unnoticed, options });
      expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: plain.stdout, stderr: "" });
    },
  );

  test.runIf(ALL)("the heap stays flat", async () => {
    const { stdout } = await record([node, "--expose-gc", "heap.cjs", "2000"], {
      cwd: ASYNC,
      options: [...options, "--requests"],
    });
    // One cause that is kept for each await would be over 800 bytes.
    expect(Number.parseFloat(stdout)).toBeLessThan(200);
  });
});

test.runIf(ALL).each(readdirSync(join(PROGRAMS, "trees")))(
  "%s has the same trace and keys",
  async (file) => {
    const [plain, linked] = await Promise.all(
      [[], ["--async"]].map(async (more) => {
        const cwd = join(PROGRAMS, "trees");
        const { out } = await record([newest.node, file], {
          cwd,
          options: ["--target", file, ...more],
        });
        return ["thread-0.flow", "ids.properties"].map((name) =>
          readFileSync(join(out, name), "latin1"),
        );
      }),
    );
    expect(linked).toEqual(plain);
  },
);

const SERVER = `const http = require("node:http");
  function query() {}
  async function load() { await new Promise(setImmediate); query(); }
  function start() {
    const server = http.createServer(async function handle(request, response) {
      await load();
      response.end();
    }).listen(0, "127.0.0.1", async function ask() {
      const url = "http://127.0.0.1:" + server.address().port;
      for (const path of ["/a", "/b"]) await fetch(url + path);
      process.exit();
    });
  }
  start();`;

test.each([
  [[], ["handle(load(query))", "handle(load(query))"]],
  [["--requests"], ["[GET /a]handle(load(query))", "[GET /b]handle(load(query))"]],
])("handlers do not stand under listen, with %j", async (more, handlers) => {
  const trees = await treesOf({ "a.js": SERVER }, ["a.js"], more);
  expect(trees.filter((tree) => !tree.startsWith("start(*ask"))).toEqual(handlers);
});

test("a test does not stand under the one that called done(), and keeps its late timer", async () => {
  const suite = `let release;
    function late() {}
    afterEach(function tidy() {});
    it("a", function a(done) {
      new Promise(function wait(resolve) { release = resolve; }).then(late);
      setImmediate(function finish() { done(); });
    });
    it("b", async function b() { release(); await null; });`;
  expect((await treesOf({ "t.js": suite }, [...MOCHA, "t.js"])).sort()).toEqual([
    "[a]a(wait *late *finish)",
    "[a]tidy",
    "[b]b",
    "[b]tidy",
  ]);
});

test("a test of node:test does not stand under its suite or its parent", async () => {
  const suite = `const { describe, it } = require("node:test");
    function leaf() {}
    describe("s", function suite() {
      it("a", async function a(t) { await t.test("b", function b() { leaf(); }); leaf(); });
    });`;
  expect((await treesOf({ "t.js": suite }, ["t.js"])).sort()).toEqual([
    "[a]a(leaf)",
    "[b]b(leaf)",
    "suite",
  ]);
});

test.runIf(newest.major >= 24)("a resource is disposed of under its function", async () => {
  const program = `async function close() { await null; }
    async function use() { { await using _ = { [Symbol.asyncDispose]: close }; await null; } leaf(); }
    function leaf() {}
    use();`;
  expect(await treesOf({ "a.js": program }, ["a.js"])).toEqual(["use(*close leaf)"]);
});

const TYPED = `interface Unused {
    a: 1;
  }
  export async function load(): Promise<unknown> {
    await null;

    for await (const _ of [1]) {}
    return Promise.resolve();
  }
  function* count() { yield 1; }
  load(); [...count()];`;

test.each([
  ["in memory", "tsx a.ts", "a.ts"],
  ["on disk", "node built.mjs", "built.mjs"],
])("an await has its line in the source of what was transpiled %s", async (_, command, target) => {
  const cwd = directory({ "a.ts": TYPED });
  await output("esbuild a.ts --sourcemap --minify-whitespace --outfile=built.mjs", { cwd });
  await output(`flow-agent --async --target ${target} -- ${command}`, { cwd });
  const lines = new Set();
  for await (const { marks = [] } of read([join(cwd, "flow-out")], { givesLinks: true }))
    for (const { link } of marks) if (link?.kind === "await") lines.add(link.line);
  expect([...lines]).toEqual([5, 7, 8]);
  const rows = jsonLines(readFileSync(join(cwd, "flow-out", "lines.jsonl"), "utf8"));
  expect(rows.filter(({ joined }) => joined).map(({ name }) => name)).toEqual([
    `${target}#load@resume`,
  ]);
});

test.runIf(ALL)("a call that began before its window is outermost, with one warning", async () => {
  const server = await startServer(["--paused", "--async"]);
  await server.get("suspend");
  for (const paths of [
    ["release", "handle", "suspend"],
    ["handle", "release"],
  ]) {
    const window = await openWindow(server);
    for (const path of paths) await server.get(path);
    await window.close();
    const trees = await treesByCause(window.out);
    expect(trees).toContain("wait@resume(leaf)");
    expect(trees).toContain("handle(leaf fail!RangeError)");
    expect(trees.at(-1)).toMatch(/^1 call is outermost/);
  }
});

test.runIf(ALL).each([["--limit 20k"], ["--compress gzip"]])(
  "links fit the trace after a kill, with %s",
  async (more) => {
    const program = `function leaf() {}
    async function step() { await null; leaf(); }
    async function main() { for (let i = 0; i < 50000; i++) await step(); require("./kill.cjs"); }
    main();`;
    const cwd = directory({ "a.js": program, "kill.cjs": 'process.kill(process.pid, "SIGKILL");' });
    const { out } = await record([newest.node, "a.js"], {
      cwd,
      options: [...options, ...more.split(" ")],
    });
    const [tree, ...warnings] = await treesByCause(out);
    expect(tree.replaceAll("step(leaf) ", "")).toMatch(/^main\(step(\(leaf\))?\)$/);
    expect(tree.length).toBeGreaterThan(1000);
    expect(warnings).toEqual([expect.stringContaining("cut short")]);
  },
);

test.runIf(ALL).each([
  ["node:test", ["tests/node.js"]],
  ["mocha", [...MOCHA, "tests/mocha.js"]],
  ["jest", [...jestOf(), "--transform={}", "-i", "jest"]],
  ["vitest", [...VITEST, "vitest"]],
])("under %s, each test has the calls that it has without links", async (_, args) => {
  const cwd = directory();
  cpSync(join(PROGRAMS, "spans"), cwd, { recursive: true });
  const rowsOf = async (more) => {
    const { out } = await record([newest.node, ...args], {
      cwd,
      options: ["--target", "src/", ...more],
    });
    const counts = async (flag) =>
      (await output(`flow-count --by test ${flag} ${out}`)).split("\n").sort();
    return [await counts("--sync"), await counts("")];
  };
  const [plain] = await rowsOf([]);
  const [marked, byCause] = await rowsOf(["--async"]);
  expect(plain.length).toBeGreaterThan(8);
  expect(marked).toEqual(plain);
  const names = (rows) => rows.map((row) => /"name":"(.*?)"/.exec(row)?.[1]).sort();
  expect(names(byCause)).toEqual(names(plain));
});
