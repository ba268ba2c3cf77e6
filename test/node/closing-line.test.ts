import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { record } from "../support/node.js";
import { startServer, WINDOWS } from "../support/node-windows.js";
import { directory, run } from "../support/shell.js";

const node = process.execPath;
const options = ["--target", "src/"];
const SOURCE = { "src/app.js": "exports.serve = function serve() {};" };

test.each([
  ["has only just been started", "", "child.unref()", /^flow-agent: nothing is recorded yet: /],
  [
    "has made calls",
    'require("./src/app.js").serve(); process.send(0);',
    'child.on("message", () => { child.disconnect(); child.unref(); })',
    /^flow-agent: recorded 1 thread in \S+ \(2 B of traces\); process/,
  ],
])("a daemon that %s is said to run on", async (_, work, leave, beginning) => {
  const cwd = directory({
    ...SOURCE,
    "daemon.js": `${work} setInterval(() => {}, 1000);`,
    "start.js": `const stdio = ["ignore", "ignore", "ignore", ${work ? '"ipc"' : ""}];
      const child = require("node:child_process").spawn(process.execPath, ["daemon.js"], { detached: true, stdio });
      console.log(child.pid);
      ${leave};`,
  });
  const { stdout, summary, out } = await record([node, "start.js"], { cwd, options });
  const pid = Number.parseInt(stdout, 10);
  onTestFinished(() => void process.kill(pid, "SIGKILL"));
  expect(summary).toMatch(beginning);
  expect(summary).toContain(`process ${pid} is still running, and will record in ${out}`);
  expect(summary).not.toMatch(/no method matched|cut short/);
  if (work) expect(readFileSync(join(out, "recording.jsonl"), "utf8")).not.toContain('"end"');
});

test.each([
  ["process.title = 'watchdog';", false],
  ["require(process.cwd() + '/src/app.js');", true],
])("a package's child without the recorder counts if it loads code: %s", async (code, counts) => {
  const cwd = directory({
    ...SOURCE,
    "node_modules/tool/child.js": code,
    "main.js": `require("./src/app.js").serve();
      require("node:child_process").fork(require.resolve("tool/child.js"), { env: {} });`,
  });
  const { summary } = await record([node, "main.js"], { cwd, options });
  expect(summary.includes("1 child process was not recorded")).toBe(counts);
});

test("a scan does not hide that a built file ran in place of the target", async () => {
  const cwd = directory({ ...SOURCE, "dist/app.js": "(function serve() {})();" });
  const { summary } = await record([node, "dist/app.js"], {
    cwd,
    options: [...options, "--scan", "src"],
  });
  expect(summary).toContain(
    "no code of --target src/ was loaded, only scanned; loaded code starts with dist/\n",
  );
});

test("a path of --scan that matches nothing is named when nothing was recorded", async () => {
  const cwd = directory({ "dist/app.js": "" });
  const { summary } = await record([node, "dist/app.js"], {
    cwd,
    options: [...options, "--scan", "dist"],
  });
  expect(summary).toMatch(/nothing was recorded: .*; nothing matched in --scan dist\n$/);
});

test("a window names the paths of --scan that match nothing, and no other", async () => {
  const { pid } = await startServer();
  const window = ["flow-agent", "--pid", pid, "--duration", "1ms", "--out", directory()];
  const { stderr } = await run([...window, "--scan", "src+server.js"], { cwd: WINDOWS });
  expect(stderr).toMatch(/; nothing matched in --scan server.js\n$/);
});

test("where Next.js ran its bundles, the line says what to record", async () => {
  const cwd = directory({ ...SOURCE, ".next/server/page.js": "(function serve() {})();" });
  const { summary } = await record([node, ".next/server/page.js"], { cwd, options });
  expect(summary).toMatch(/nothing was recorded: .* Next.js runs bundles .* --target .next\//);
});

test("on Windows, a paused process does not advise --pid", async () => {
  const cwd = directory({
    ...SOURCE,
    "windows.cjs": 'Object.defineProperty(process, "platform", { value: "win32" });',
  });
  const script = 'NODE_OPTIONS="--require ./windows.cjs $NODE_OPTIONS" "$0" src/app.js';
  const { stderr } = await record(["sh", "-c", script, node], {
    cwd,
    options: [...options, "--paused"],
  });
  expect(stderr).toMatch(/is paused; --pid is not available on Windows, so leave out --paused/);
});
