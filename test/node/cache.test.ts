import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { record } from "../support/node.js";
import { counts } from "../support/recordings.js";
import { directory, output } from "../support/shell.js";

const OWN = `flow-tools-${process.getuid()}`;

function project() {
  const cwd = directory({
    "a.cjs": `async function a() { await [1].map(() => 0); console.log(a.toString().length); } a();`,
    "main.cjs": 'function before() {} before(); require("./a.cjs");',
  });
  const cache = join(cwd, "cache", OWN);
  const run = async ({ main = "a.cjs", options = [], env = {} } = {}) => {
    const result = await record([process.execPath, main], {
      cwd,
      options: ["--target", ".", ...options],
      env: { FLOW_AGENT_CACHE: "cache", HOME: join(cwd, "home"), XDG_CACHE_HOME: "", ...env },
    });
    expect(result).toMatchObject({ status: 0, stderr: "" });
    const lines = readFileSync(join(result.out, "lines.jsonl"), "utf8").replace(
      /^{"file".*\n/gm,
      "",
    );
    return { stdout: result.stdout, counts: await counts(result.out), lines };
  };
  const entries = () => readdirSync(cache).map((name) => join(cache, name));
  return { cwd, cache, run, entries };
}

test("a later run uses the entry, with its own IDs, until the file or the options change", async () => {
  const { cwd, cache, run, entries } = project();
  const first = await run();
  const [entry] = entries();
  expect(statSync(cache).mode & 0o777).toBe(0o700);
  expect(readFileSync(entry, "utf8")).not.toMatch(/\$flow|console/);
  utimesSync(entry, 1, 1);
  expect(await run({ main: "main.cjs" })).toMatchObject({
    stdout: first.stdout,
    counts: { ...first.counts, before: 1 },
    lines: expect.stringContaining(first.lines),
  });
  // A miss would have written it again.
  expect(statSync(entry).mtimeMs).toBe(1000);

  expect((await run({ options: ["--exclude", "a.cjs#a.<"] })).counts).toEqual({
    a: 1,
    "a@resume": 1,
  });
  const file = join(cwd, "a.cjs");
  writeFileSync(file, readFileSync(file, "utf8").replaceAll(/\ba\b/g, "b"));
  expect((await run()).counts.b).toBe(1);
});

test("a damaged entry is made again, and the entries used longest ago make room", async () => {
  const { cache, run, entries } = project();
  const first = await run();
  const [entry] = entries();
  const whole = readFileSync(entry, "utf8");
  writeFileSync(entry, whole.replace('"steps":[', '"steps":[1'));
  for (const [age, name] of ["recent.plan", "old.plan", "not ours"].entries()) {
    writeFileSync(join(cache, name), "");
    truncateSync(join(cache, name), 100e6);
    utimesSync(join(cache, name), 9 - age, 9 - age);
  }
  expect(await run()).toEqual(first);
  expect(readFileSync(entry, "utf8")).toBe(whole);
  expect(entries()).toEqual([entry, join(cache, "not ours"), join(cache, "recent.plan")].sort());
});

test("the cache is in the home, unless it is off, open to others or cannot be made", async () => {
  const { cwd, cache, run, entries } = project();
  mkdirSync(cache, { recursive: true });
  chmodSync(cache, 0o777);
  const [first, ...others] = await Promise.all(
    ["off", "cache", "a.cjs"].map((FLOW_AGENT_CACHE) => run({ env: { FLOW_AGENT_CACHE } })),
  );
  expect(others).toEqual([first, first]);
  expect([entries(), ...["off", "home"].map((name) => existsSync(join(cwd, name)))]).toEqual([
    [],
    false,
    false,
  ]);
  await run({ env: { FLOW_AGENT_CACHE: "" } });
  expect(readdirSync(join(cwd, "home", ".cache", OWN))).toHaveLength(1);
});

test("an entry does not outlast its source map, or the source that the map names", async () => {
  const { cwd, run } = project();
  await output("esbuild a.cjs --sourcemap --outfile=built.cjs --log-level=error", { cwd });
  const file = async () => /"file":"(.*?)"/.exec((await run({ main: "built.cjs" })).lines)[1];
  expect(await file()).toBe("a.cjs");
  await output("sed -i s/a.cjs/main.cjs/ built.cjs.map", { cwd });
  expect(await file()).toBe("main.cjs");
  rmSync(join(cwd, "main.cjs"));
  expect(await file()).toBe("built.cjs");
});
