import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { MODULES, NODES, PROGRAMS, record } from "../support/node.js";
import { counts, load, openCalls } from "../support/recordings.js";
import { directory, ROOT, run } from "../support/shell.js";

const options = ["--target", "./src"];
const keys = (key) => key;

describe.each(NODES)("on Node $version", ({ node, major }) => {
  test("CommonJS, ES modules, workers and child processes are recorded", async () => {
    const { out, stdout, stderr } = await record([node, "src/main.mjs"], {
      cwd: join(PROGRAMS, "modules"),
      options,
    });
    expect({ stdout, stderr }).toEqual({
      stdout: "hoisted common late required\ncommon\n",
      stderr: "",
    });
    expect(await counts(out, keys)).toEqual({
      "src/main.mjs#hoisted": 1,
      "src/main.mjs#<anonymous>": 2,
      "src/common.cjs#common": 4,
      "src/late.mjs#late": 1,
      "src/required.mjs#required": 1,
      "src/imported.mjs#imported": 1,
      "src/worker.mjs#works": 2,
    });
    const { threads, warnings } = await load(out);
    expect(threads.map(({ name }) => name)).toEqual(["main", "first", "worker", "main"]);
    expect(threads[3].label).toBe("process-2/thread-0");
    expect(warnings).toEqual([]);
    expect(readFileSync(join(out, "ids.properties"), "utf8").match(/#common=/g)).toHaveLength(1);
  });

  test("CommonJS is recorded beside an asynchronous loader, which may supply its source", async () => {
    const cwd = directory({
      "register.mjs":
        'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
      "hooks.mjs": `export const load = (url, context, next) => url.endsWith("made.cjs")
        ? { format: "commonjs", source: "(function made() {})()", shortCircuit: true } : next(url, context);`,
      "src/main.mjs": 'import "./plain.cjs"; import "./made.cjs"; (function main() {})();',
      "src/plain.cjs": "(function plain() {})();",
      "src/made.cjs": "",
    });
    const { out, stderr } = await record(
      [node, "--no-deprecation", "--import=./register.mjs", "src/main.mjs"],
      { cwd, options },
    );
    expect({ stderr, ...(await counts(out)) }).toEqual({ stderr: "", main: 1, plain: 1, made: 1 });
  });

  const tsx = join(ROOT, "node_modules", "tsx", "dist");
  test.each([
    ["tsx, as an ES module", "module", [join(tsx, "cli.mjs")]],
    ["tsx, as CommonJS", "commonjs", ["--import", join(tsx, "loader.mjs")]],
    ...(major > 20 ? [["type stripping", "module", []]] : []),
  ])("TypeScript through %s has the keys and lines of its source", async (_, type, args) => {
    const cwd = directory({ "package.json": JSON.stringify({ type }) });
    cpSync(join(PROGRAMS, "modules", "src", "typed.ts"), join(cwd, "src", "typed.ts"));
    const { out, stdout, stderr } = await record([node, ...args, "src/typed.ts"], { cwd, options });
    expect({ stdout, stderr }).toEqual({
      stdout: "2\n[ 'typed.ts:14', 'typed.ts:11' ]\n",
      stderr: "",
    });
    expect((await load(out)).threads.map(({ tree }) => tree)).toEqual([
      "main\n  Cart.add\nmain@resume\n  Cart.total\n    Cart.total.<anonymous>\n  fail\n<anonymous>\n",
    ]);
  });

  test.runIf(major > 20)("type stripping of CommonJS is recorded", async () => {
    const cwd = directory({
      "src/a.cts": "const id = <T,>(x: T): T => x as T; console.log(id<number>(1));",
    });
    const { out, stdout } = await record([node, "src/a.cts"], { cwd, options });
    expect({ stdout, ...(await counts(out)) }).toEqual({ stdout: "1\n", id: 1 });
  });

  const plain = ["tests/one.plain.js", "tests/two.plain.js"];
  const jest = [join(MODULES, "jest", "bin", "jest.js"), "--no-cache"];
  const vitest = [join(ROOT, "node_modules", "vitest", "vitest.mjs"), "run", "--globals"];
  test.each([
    ["node:test", ["--test", ...plain]],
    ["mocha", [join(MODULES, "mocha", "bin", "mocha.js"), ...plain]],
    ["jest", [...jest, "--maxWorkers=2"]],
    ["vitest's forks", vitest],
    ["vitest's threads", [...vitest, "--pool=threads"]],
    ...(major === 24
      ? [
          ["jest with coverage", [...jest, "-i", "--coverage"]],
          ["vitest's contexts", [...vitest, "--pool=vmThreads"]],
        ]
      : []),
  ])("a test suite under %s is recorded exactly", async (_, args) => {
    const cwd = directory();
    cpSync(join(PROGRAMS, "suites"), cwd, { recursive: true });
    const env = {
      PATH: [dirname(node), join(ROOT, "node_modules", ".bin"), process.env.PATH].join(":"),
    };
    const { out, status, stderr } = await record([node, ...args], { cwd, options, env });
    expect(status, stderr).toBe(0);
    expect(stderr).not.toContain("flow-agent");
    expect(await counts(out)).toEqual({
      total: 2,
      "total@resume": 2,
      "total.<anonymous>": 4,
      round: 2,
    });
    expect(new Set(await openCalls(out))).toEqual(new Set([0]));
  });

  test.runIf(node === NODES[0].node).each([
    ["vitest", [...vitest, "--coverage", "--coverage.reporter=json"]],
    ["jest", [...jest, "-i", "--coverage", "--coverageProvider=v8"]],
  ])("V8's coverage under %s is as without probes", async (_, args) => {
    const cwd = directory();
    cpSync(join(PROGRAMS, "suites"), cwd, { recursive: true });
    symlinkSync(MODULES, join(cwd, "node_modules"));
    const coverage = () =>
      JSON.parse(readFileSync(join(cwd, "coverage", "coverage-final.json"), "utf8"));
    expect(await run([node, ...args], { cwd })).toMatchObject({ status: 0 });
    const plain = coverage();
    const { out } = await record([node, ...args], { cwd, options });
    expect((await counts(out)).round).toBe(2);
    const hits = (files) => Object.values(files).map(({ s, f }) => ({ s, f }));
    expect(hits(coverage())).toEqual(hits(plain));
  });
});
