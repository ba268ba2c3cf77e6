import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { counts, load } from "../support/recordings.js";
import { directory, output, ROOT, run, sh, start } from "../support/shell.js";

const project = (files = {}) =>
  directory({
    "package.json": JSON.stringify({ scripts: { test: "node src/app.js" } }),
    "src/app.js":
      "function own() { require('dep')(); require('libdep')(); require('../lib/other')(); } own(); own();",
    "lib/other.js": "module.exports = function other() {};",
    "node_modules/dep/index.js": "module.exports = function dep() {};",
    "node_modules/libdep/index.js": "module.exports = function libdep() {};",
    ...files,
  });
const keysIn = async (cwd, out = "flow-out") =>
  Object.keys(await counts(join(cwd, out), (key) => key)).sort();

test.each([
  ["--target src/", ["src/app.js#own"]],
  ["--target 'src/**/*'", ["src/app.js#own"]],
  ["--target ./src", ["src/app.js#own"]],
  ["--target $PWD/src/", ["src/app.js#own"]],
  ["--target $PWD/lib", ["lib/other.js#other"]],
  ["--target .", ["lib/other.js#other", "src/app.js#own"]],
  ["--target dep+lib/", ["dep/index.js#dep", "lib/other.js#other"]],
  ["--target node_modules/dep/ --target src", ["dep/index.js#dep", "src/app.js#own"]],
  ["--target . --exclude ./lib", ["src/app.js#own"]],
  ["--target . --exclude src/app.js#own", ["lib/other.js#other"]],
])("%s selects its modules", async (options, keys) => {
  const cwd = project();
  await output(`flow-agent ${options} -- node src/app.js`, { cwd });
  expect(await keysIn(cwd)).toEqual(keys);
});

test("npm test leaves one recording, and npm itself nothing", async () => {
  const cwd = project();
  const { stderr } = await sh("flow-agent --target src/ -- npm test", { cwd });
  expect(stderr).toBe("flow-agent: recorded 1 thread in flow-out (4 B of traces)\n");
  expect(readdirSync(join(cwd, "flow-out")).sort()).toEqual([
    "ids.properties",
    "lines.jsonl",
    "recording.jsonl",
    "thread-0.flow",
  ]);
});

test("a mistyped target shows what was loaded, the likeliest first", async () => {
  const { stderr } = await sh("flow-agent --target lib2/ -- npm test", { cwd: project() });
  expect(stderr).toMatch(
    /^flow-agent: nothing was recorded: .* loaded code starts with lib\/ src\/ libdep\/ /,
  );
});

test.runIf(process.getuid?.() === 0)(
  "a program that gives up root is recorded, and said to be",
  async () => {
    const cwd = mkdtempSync("/tmp/flow-user-");
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    cpSync(project(), cwd, { recursive: true });
    // The user must be able to read the recorder.
    cpSync(join(ROOT, "packages", "flow-agent", "dist"), join(cwd, "dist"), { recursive: true });
    const { stderr } = await sh(
      `chmod -R a+rwX .; dist/bin.cjs --target src -- node -e 'process.setuid(1); require("./src/app.js")'`,
      { cwd },
    );
    expect(stderr).toMatch(/^flow-agent: flow-out has a new recording, .* change of user\n$/);
    expect(await counts(join(cwd, "flow-out"))).toEqual({ own: 2 });
  },
);

test("stdin, the status and NODE_OPTIONS pass through", async () => {
  const cwd = project({
    "echo.js":
      "(() => process.stdin.pipe(process.stdout))(); console.log(process.title); process.exitCode = 7",
  });
  const env = { NODE_OPTIONS: "--title=kept" };
  const result = await run(["flow-agent", "--target", ".", "node", "echo.js", "--help"], {
    cwd,
    env,
    input: "in",
  });
  expect(result).toMatchObject({ status: 7, stdout: "kept\nin" });
});

test("a signal that comes as the command starts is passed on", async () => {
  const script =
    "trap 'echo passed on; exit' TERM; kill $PPID; for i in $(seq 600); do sleep 0.1; done";
  const { stdout } = await run(["flow-agent", "--target", ".", "sh", "-c", script], {
    cwd: directory(),
  });
  expect(stdout).toBe("passed on\n");
});

test("formats hold the same events", async () => {
  const cwd = project({
    "many.js": "function f(n) { if (n > 0) f(n - 1); } for (let i = 0; i < 9000; i++) f(i % 99);",
  });
  await output(
    `flow-agent --target . --out binary -- node many.js
     flow-agent --target . --out jsonl --format jsonl --compress gzip -- node many.js
     zcat jsonl/thread-0.jsonl.gz | cmp - <(flow-cat binary/thread-0.flow)
     flow-encode jsonl/thread-0.jsonl.gz | cmp - binary/thread-0.flow`,
    { cwd },
  );
  expect(await counts(join(cwd, "jsonl"))).toEqual({ f: 449_595 });
});

test("--ids and --optimize may point into out, and large IDs work", async () => {
  const cwd = project({ ids: "lib/other.js#other=2000000000\n" });
  const ids = () => readFileSync(join(cwd, "flow-out", "ids.properties"), "utf8");
  await output("flow-agent --target . --ids ids -- node src/app.js", { cwd });
  expect(ids()).toBe("lib/other.js#other=2000000000\nsrc/app.js#own=2000000001\n");
  const ranked = await output("flow-count flow-out | flow-remap", { cwd });
  await output("flow-agent --target . --optimize flow-out -- node src/app.js", { cwd });
  expect(ids()).toBe(ranked);
  expect(await counts(join(cwd, "flow-out"))).toEqual({ own: 2, other: 2 });
});

test("a run replaces the last, unless it appends or the last is still running", async () => {
  const cwd = project({
    "wait.js": "(function wait() { console.log('ready'); setTimeout(Date.now, 1e6); })()",
  });
  const again = (options) =>
    output(`flow-agent --target src ${options} -- node src/app.js`, { cwd });
  const owns = async () => (await counts(join(cwd, "flow-out"))).own;
  await again("");
  await again("--append");
  expect(await owns()).toBe(4);
  await again("");
  expect(await owns()).toBe(2);

  const { child, done, printed } = start(
    ["flow-agent", "--target", "wait", "--", "node", "wait.js"],
    { cwd },
  );
  await printed("ready");
  await again("");
  child.kill();
  expect((await done).signal).toBe("SIGTERM");
  expect(await keysIn(cwd, "flow-out/process-2")).toEqual(["src/app.js#own"]);
});

test("a recording whose process ID has passed to another program is replaced", async () => {
  const cwd = project();
  await output(
    `flow-agent --target src -- node src/app.js
     echo '{"type":"start","version":1,"pid":${process.pid}}' >flow-out/recording.jsonl
     touch -d '30 days ago' flow-out/*
     flow-agent --target src -- node src/app.js`,
    { cwd },
  );
  expect(await counts(join(cwd, "flow-out"))).toEqual({ own: 2 });
});

test.each([
  ["-- java Main", 2, "--target is missing"],
  ["--target src", 2, "the command to run is missing"],
  ["--target -- node src/app.js", 2, "--target needs a value"],
  ["--target src --limit lots -- node src/app.js", 2, "--limit must be a size"],
  ["--target src --format xml -- node src/app.js", 2, "--format must be one of"],
  ["--target src --ids missing -- node src/app.js", 2, "missing: no such file"],
  ["--target src --optimize lib -- node src/app.js", 2, "lib: no recording here"],
  ["--target src --out package.json -- node src/app.js", 2, "is not a directory"],
  ["--target src -- nodde src/app.js", 127, "nodde: command not found"],
])("%s starts nothing, and keeps the earlier recording", async (args, status, message) => {
  const cwd = project({ "flow-out/thread-0.flow": "earlier" });
  expect(await sh(`flow-agent ${args}`, { cwd })).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(join(cwd, "flow-out"))).toEqual(["thread-0.flow"]);
});

test("odd paths and names stay one line of the mapping each", async () => {
  const cwd = join(directory(), 'größe, "a" b');
  cpSync(join(ROOT, "packages", "flow-agent", "dist"), join(cwd, "dist"), { recursive: true });
  cpSync(directory({ "#a b.js": '({ "x\\ny=1 "() {} })["x\\ny=1 "]()' }), cwd, { recursive: true });
  await run([join(cwd, "dist", "bin.cjs"), "--target", ".", "--", "node", "#a b.js"], { cwd });
  expect((await load(join(cwd, "flow-out"), (key) => key)).threads[0].tree).toBe(
    "\\u0023a b.js#x\\u000ay=1\\u0020\n",
  );
});
