import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { recordWindow } from "../../packages/flow-agent/dist/index.js";
import { controlDirectory } from "../support/control.js";
import { MAIN_NODES } from "../support/node.js";
import { openWindow, startServer, WINDOWS } from "../support/node-windows.js";
import { ALL, directory, jsonLines, ROOT, run, start } from "../support/shell.js";

const journal = (out) => jsonLines(readFileSync(join(out, "recording.jsonl"), "utf8"));
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });
const ended = (out) => until(() => expect(journal(out).at(-1).type).toBe("end"));
const launch = (...args) => run(["flow-agent", ...args.map(String)], { cwd: directory() });

/** Each thread's calls, as in `a(b c!RangeError)`. The recording must be balanced and whole. */
async function callsIn(out, warning = /^$/) {
  const { stdout, stderr } = await run(["flow-cat", "--marks", "--names", out]);
  expect(stderr).toMatch(warning);
  const threads = {};
  const depths = {};
  for (const { e, name, threw, request, thread = "thread-0" } of jsonLines(stdout)) {
    depths[thread] = (depths[thread] ?? 0) + (e === "enter" ? 1 : -1);
    const owner = request && depths[thread] === 1 ? `[${request}]` : "";
    threads[thread] ??= "";
    threads[thread] +=
      e === "enter" ? ` ${owner}${name.split("#")[1]}(` : `)${threw ? `!${threw}` : ""}`;
  }
  expect(Object.values(depths).filter(Boolean)).toEqual([]);
  return Object.values(threads).map((text) =>
    text.replace(/\(\)/g, "").replace(/\( /g, "(").trim(),
  );
}

test.for(MAIN_NODES)(
  "each window has the calls that began in it, on Node $version",
  async ({ node }) => {
    const server = await startServer(["--paused"], node);
    const { get, pid } = server;
    const handles = await get("handles");
    for (const path of ["handle", "suspend", "next", "step", "step"]) await get(path);
    expect(existsSync(server.out)).toBe(false);
    expect(existsSync(controlDirectory(pid))).toBe(false);

    const first = await openWindow(server, "--requests");
    for (const path of ["handle", "release", "next", "late", "step", "suspend"]) await get(path);
    expect(await first.close()).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/flow-agent: recorded 2 threads in w \(\d+ B of traces\)\n$/),
    });
    await get("handle");
    const second = await openWindow(server, "--format", "jsonl", "--compress", "gzip", "--time");
    for (const path of ["release", "step", "handle"]) await get(path);
    await second.close();

    expect(await callsIn(first.out)).toEqual([
      "[GET /handle]handle(leaf) [GET /handle]handle@resume(fail!RangeError) wait@resume(leaf) " +
        "[GET /next]count@resume(leaf) [GET /late]late [GET /suspend]wait",
      // The worker left a call from before the window by a throw, which is no recorded call's.
      "leaf",
    ]);
    expect(await callsIn(second.out)).toEqual([
      "wait@resume(leaf) handle(leaf) handle@resume(fail!RangeError)",
      "leaf",
    ]);
    expect(readdirSync(second.out)).toContain("thread-0.jsonl.gz");
    expect(journal(second.out)[1].extras).toEqual(["lines", "throws", "tests", "time"]);
    const counts = await run(["flow-count", "--time", "--lines", second.out]);
    expect(jsonLines(counts.stdout)).toContainEqual(
      expect.objectContaining({ count: 0, file: "src/late.js", line: 1 }),
    );
    expect(counts.stderr).toBe("");

    expect(await get("handles")).toEqual(handles);
    expect((await server.exit()).stderr).toBe(
      `flow-agent: process ${pid} is paused; record it with: flow-agent --pid ${pid}\n` +
        "flow-agent: the command ran paused: only --pid records it\n",
    );
  },
);

test("calls that one window left open do not disturb the next", async () => {
  const server = await startServer();
  await server.get("step");
  const trees = [];
  for (const steps of [1, 3]) {
    const window = await openWindow(server);
    for (let i = 0; i < steps; i++) await server.get("step");
    await window.close();
    trees.push(await callsIn(window.out));
  }
  expect(trees).toEqual([["dive(dive(dive(dive(leaf))))"], ["leaf leaf leaf"]]);
});

test("windows are whole while many threads are deep in calls", async () => {
  const count = ALL ? 50 : 3;
  const server = await startServer();
  await server.get("crowd", count);
  for (const options of [[], ["--time"]]) {
    const window = await openWindow(server, ...options);
    await server.get("crowd", count);
    await window.close();
    const threads = await callsIn(window.out);
    expect(threads).toHaveLength(count);
    for (const calls of threads) expect(calls).not.toMatch(/leaf[(!]/);
  }
});

test("a window takes its defaults from the start, and ends at its duration or limit", async () => {
  const server = await startServer(["--paused", "--duration", "200ms", "--compress", "gzip"]);
  const { out, status } = await recordWindow(Number(server.pid));
  expect([out, status, journal(out).at(-1).reason]).toEqual([server.out, 0, "exit"]);

  const window = await openWindow(
    server,
    "--duration",
    "1h",
    "--limit",
    "2k",
    "--compress",
    "none",
  );
  await server.get("many", 100_000);
  expect(await window.done).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/the limit of 2048 bytes was reached.*\n.*it was cut short\n$/),
  });
  expect((await callsIn(window.out, /size limit/))[0]).toMatch(/^(pair\(leaf leaf\) ){100}/);

  const last = await openWindow(server, "--duration", "1h", "--bare");
  await server.get("handle");
  await server.exit();
  expect(await last.done).toMatchObject({ status: 0, stderr: expect.stringMatching(/has ended/) });
  expect(readdirSync(last.out)).toEqual(["ids.properties", "recording.jsonl", "thread-0.flow.gz"]);
});

test.concurrent.runIf(ALL)(
  "a busy process stops by itself when its controller is killed",
  async (context) => {
    const server = await startServer(["--paused"], undefined, context);
    const window = await openWindow(server);
    const release = join(directory(), "release");
    const spun = server.get("spin", release);
    await server.printed("spinning");
    const second = await launch("--pid", server.pid);
    expect([second.status, second.stderr]).toEqual([
      1,
      `flow-agent: process ${server.pid} is already recording\n`,
    ]);
    window.child.kill("SIGKILL");
    await ended(window.out);
    expect((await callsIn(window.out))[0]).toMatch(/^pair\(leaf leaf\)/);
    writeFileSync(release, "");
    await spun;
    await until(() => expect(existsSync(controlDirectory(server.pid))).toBe(false));
    expect((await launch("--pid", server.pid, "--duration", "1ms")).status).toBe(0);
  },
);

test.concurrent("a duration ends an ordinary recording, and the program runs on", async () => {
  const script = `const { pair } = require("./src/app.js");
    const journal = () => require("fs").readFileSync(process.argv[1] + "/recording.jsonl", "utf8");
    const pause = new Int32Array(new SharedArrayBuffer(4));
    do pair(), Atomics.wait(pause, 0, 0, 1); while (!journal().includes('"end"'));
    require("./src/late.js")();`;
  const out = directory();
  const { status, stderr } = await run(
    ["flow-agent", "--target", "src/", "--out", out, "--duration", "5s", "node", "-e", script, out],
    { cwd: WINDOWS },
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /after its duration; the program runs on\n.*recorded 1 thread in \S+ \(.*\)\n$/,
  );
  expect((await callsIn(out))[0]).toMatch(/^(pair\(leaf leaf\) ?)+(pair(\(leaf\))?)?$/);
});

test.concurrent.for(ALL ? ["window", "run"] : ["window"])(
  "the duration of a %s does not count the time that the ticker takes to start",
  async (kind, { onTestFinished }) => {
    const dist = directory();
    cpSync(join(ROOT, "packages", "flow-agent", "dist"), dist, { recursive: true });
    const [ticker, started, out] = ["ticker.cjs", "started", "out"].map((name) => join(dist, name));
    const [delay, duration] = kind === "window" ? [500, 300] : [1500, 1500];
    const slowStart = `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${delay});
      require("node:fs").writeFileSync(${JSON.stringify(started)}, String(process.hrtime.bigint()));`;
    writeFileSync(ticker, slowStart + readFileSync(ticker, "utf8"));
    const script = `const { pair } = require("./src/app.js");
      const fs = require("fs"), [journal, started] = process.argv.slice(1);
      console.log(process.pid + " up");
      (function work() {
        pair();
        if (!fs.existsSync(journal) || !fs.readFileSync(journal, "utf8").includes('"end"')) setImmediate(work);
        else console.log(Number(process.hrtime.bigint() - BigInt(fs.readFileSync(started, "utf8"))) / 1e6, process.uptime() * 1000);
      })();`;
    const launcher = [join(dist, "bin.cjs"), "--out", out, "--time", "--duration", `${duration}ms`];
    const command = ["node", "-e", script, join(out, "recording.jsonl"), started];
    const mode = kind === "window" ? ["--paused"] : [];
    const program = start([...launcher, ...mode, "--target", "src/", ...command], { cwd: WINDOWS });
    onTestFinished(() => void program.child.kill());
    const [pid] = (await program.printed(" up")).split(" ");
    if (kind === "window") await run([...launcher, "--pid", pid]);
    const [sinceTicker, uptime] = (await program.done).stdout.split("\n")[1].split(" ").map(Number);
    // A run's duration also counts what the program does before its first call starts the ticker.
    expect(kind === "window" ? sinceTicker : uptime - delay).toBeGreaterThanOrEqual(duration);
  },
);

test.concurrent.runIf(ALL)(
  "a process whose event loop is blocked is said to be",
  async (context) => {
    const server = await startServer(["--paused"], undefined, context);
    const release = join(directory(), "release");
    const blocked = server.get("block", release);
    await server.printed("blocked");
    const { status, stderr } = await launch("--pid", server.pid);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(
        /its event loop is blocked, or it said at its start that it cannot be recorded\n$/,
      ),
    ]);
    writeFileSync(release, "");
    await blocked;
    await server.exit();
    expect(existsSync(server.out)).toBe(false);
  },
);

test("errors reach the caller, and the process can still be recorded", async () => {
  const server = await startServer(["--paused", "--bare", "--requests"]);
  const plain = start(["node", "-e", "console.log('up'); setInterval(() => {}, 1000)"]);
  const other = start(["sleep", "100"]);
  await plain.printed("up");
  const file = join(directory({ file: "" }), "file");
  const { pid } = server;
  const cases = [
    [[2 ** 22 + 1], 1, "no such process: 4194305"],
    [[other.child.pid], 1, "(sleep) is neither a JVM nor Node"],
    [[plain.child.pid], 1, "was not started paused; start it with: flow-agent --paused"],
    [[server.child.pid], 1, `paused below it: ${pid}`],
    [[pid, "--out", join(file, "w")], 1, `cannot record: ${file}/w: not a directory`],
    [[pid, "--target", "."], 2, "was started with --target src/"],
    [[pid, "--throws"], 2, "was started without --throws"],
    [[pid, "--ids", file], 2, "has its IDs already"],
    [[pid, "--duration", "10"], 2, "--duration must be a time with its unit"],
    [[pid, "--", "node"], 2, "--pid takes neither a command"],
  ];
  for (const [args, status, message] of cases) {
    const result = await launch("--pid", ...args);
    expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)]);
  }
  for (const { child, done } of [plain, other]) {
    child.kill("SIGKILL");
    expect(await done).toMatchObject({ signal: "SIGKILL", stderr: "" });
  }
  const window = await openWindow(server, "--target", join(WINDOWS, "src"));
  await server.get("handle");
  await window.close();
  expect(await callsIn(window.out)).toEqual([
    "[GET /handle]handle(leaf) [GET /handle]handle@resume(fail)",
  ]);
});
