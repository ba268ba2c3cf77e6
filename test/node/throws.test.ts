import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { read } from "flow-format";
import { describe, expect, test } from "vitest";
import { MAIN_NODES, NODES, PROGRAMS, record } from "../support/node.js";
import { expectedTree } from "../support/recordings.js";
import { ALL, directory, output, run } from "../support/shell.js";

/** Each call, indented, with `!` and its class if a throw ended it. */
async function treeOf(out) {
  const [lines, open] = [[], []];
  const { stdout, stderr } = await run(["flow-cat", "-n", "--marks", out]);
  expect(stderr).toBe("");
  for (const { e, name, threw } of stdout.trim().split("\n").map(JSON.parse)) {
    if (e === "enter") open.push(lines.push("  ".repeat(open.length) + name.split("#")[1]) - 1);
    else lines[open.pop()] += threw ? ` !${threw === true ? "" : threw}` : "";
  }
  return `${lines.join("\n")}\n`;
}

/** The entries, and the exits that no throw made, for traces that are too long to print. */
async function totals(out) {
  const found = { calls: 0, returns: 0, warnings: [] };
  const options = { marks: ["throws"], warn: (text) => found.warnings.push(text) };
  for await (const { events, marks = [] } of read([out], options)) {
    const thrown = new Set(marks.filter(({ threw }) => threw).map(({ at }) => at));
    events.forEach((event, at) => {
      if (event >= 0) found.calls++;
      else if (!thrown.has(at)) found.returns -= event;
    });
  }
  return found;
}

describe.each(MAIN_NODES)("on Node $version", ({ node, major }) => {
  test("a program throws where it says, and none of its getters or traps runs", async () => {
    const { out, stdout, stderr } = await record([node, "throws.cjs"], { cwd: PROGRAMS });
    expect(stdout + stderr).toBe("");
    expect(await treeOf(out)).toBe(
      expectedTree(readFileSync(join(PROGRAMS, "throws.cjs"), "utf8")),
    );
  });

  const others = ["thrown", "text", "old", "rethrown", "library", "json", "missing", "exitCode"];
  test.each(["native", "variable", ...(ALL ? ["rejects", "arrow", ...others] : [])])(
    "an uncaught error is printed as it is without probes: %s",
    async (name) => {
      const command = [node, "uncaught.cjs", name];
      const plain = await run(command, { cwd: PROGRAMS });
      expect(plain.stderr).toContain(name === "json" ? "SyntaxError" : "^");
      const { status, stderr } = await record(command, { cwd: PROGRAMS });
      expect({ status, stderr }).toEqual({ status: plain.status, stderr: plain.stderr });
    },
  );

  test.runIf(major >= 24)(
    "a resource that fails to close ends its function by a throw",
    async () => {
      const cwd = directory({
        "a.cjs": `const resource = { [Symbol.dispose]: new Function("null.x") };
        function returns() { using a = resource; return 1; }
        function ends() { using a = resource; }
        function throws() { using a = resource; throw new RangeError(); }
        function works() { using a = null; return 1; }
        for (const each of [returns, ends, throws, works]) try { console.log(each()); } catch {}`,
      });
      const { out, stdout } = await record([node, "a.cjs"], { cwd });
      expect(stdout).toBe("1\n");
      expect(await treeOf(out)).toMatch(
        /^returns !.*\nends !.*\nthrows !(SuppressedError)?\nworks\n$/,
      );
    },
  );
});

const { node } = NODES.at(-1);

test("a debugger pauses at an uncaught throw, and at no other", async () => {
  const cwd = directory({
    "a.cjs": `const session = new (require("node:inspector").Session)();
      session.connect();
      session.on("Debugger.paused", ({ params }) => console.log(params.callFrames.map((each) => each.functionName).slice(0, 2)));
      session.post("Debugger.enable");
      session.post("Debugger.setPauseOnExceptions", { state: "uncaught" });
      function inner() { return null.x; }
      function outer() { return inner(); }
      try { outer(); } catch {}
      setImmediate(outer);`,
  });
  expect((await record([node, "a.cjs"], { cwd })).stdout).toBe("[ 'inner', 'outer' ]\n");
});

test("every call that a stack overflow ends is marked", async () => {
  const cwd = directory({
    "a.cjs": `let returns = 0;
      function down() { return down() + 1; }
      function recovers() { try { recovers(); } catch {} if (++seen % 2) null.x; returns++; }
      let seen = 0;
      for (let i = 0; i < 3; i++) for (const each of [down, recovers]) try { each(); } catch {}
      console.log(returns);`,
  });
  const { out, stdout } = await record([node, "--stack-size=300", "a.cjs"], { cwd });
  expect(await totals(out)).toMatchObject({ returns: Number(stdout), warnings: [] });
});

const throwsOften = `function fails() { throw "always"; }
  for (let i = 0; i < 30000; i++) try { fails(); } catch {}`;

test("a worker that is terminated keeps its throws, the last one too", async () => {
  const cwd = directory({
    "worker.cjs": `${throwsOften} require("node:worker_threads").parentPort.postMessage(0); for (;;);`,
    "main.cjs": `const worker = new (require("node:worker_threads").Worker)("./worker.cjs");
      worker.on("message", worker.terminate.bind(worker, undefined));`,
  });
  const { out } = await record([node, "main.cjs"], {
    cwd,
    options: ["--target=.", "--compress=gzip"],
  });
  expect(await totals(out)).toEqual({ calls: 30000, returns: 0, warnings: [] });
});

test("marks and lines count toward the limit, and no call that is kept lacks its mark", async () => {
  const cwd = directory({ "a.cjs": throwsOften });
  const { out } = await record([node, "a.cjs"], { cwd, options: ["--target=.", "--limit=20k"] });
  const size = (name) => statSync(join(out, name)).size;
  const total = size("thread-0.flow") + size("marks-0.bin") + size("lines.jsonl");
  expect(total).toBeLessThanOrEqual(20_480);
  expect(total).toBeGreaterThan(18_000);
  expect(await totals(out)).toMatchObject({
    returns: 0,
    warnings: [expect.stringContaining("limit")],
  });
});

test("--bare writes no marks", async () => {
  const cwd = directory({ "a.cjs": throwsOften });
  const { out } = await record([node, "a.cjs"], { cwd, options: ["--target=.", "--bare"] });
  expect(readdirSync(out)).toEqual(["ids.properties", "recording.jsonl", "thread-0.flow"]);
  expect(await output(`cat ${out}/recording.jsonl`)).not.toContain("marks");
});
