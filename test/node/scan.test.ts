import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { readIds } from "flow-format";
import { expect, test } from "vitest";
import { PROGRAMS, record } from "../support/node.js";
import { ALL, directory, jsonLines, output, ROOT } from "../support/shell.js";

const node = process.execPath;
const tsx = [node, "--import", join(ROOT, "node_modules", "tsx", "dist", "loader.mjs")];
const keysIn = (out) => [...readIds(join(out, "ids.properties")).entries()].map(([key]) => key);
const rowsIn = (out) =>
  jsonLines(readFileSync(join(out, "lines.jsonl"), "utf8")).filter(({ name }) => name);
const byName = (a, b) => (a.name < b.name ? -1 : 1);

test("modules that were never loaded are in the mapping, once, and did not run", async () => {
  const idle = 'console.log("ran"); function idle() {}';
  const cwd = directory({
    "main.cjs": `require("./src/used.cjs"); if (!process.send) require("child_process").fork("main.cjs");`,
    "src/used.cjs": "async function used(a) { if (a) await a; } function unused() {} used();",
    "src/deep/idle.mjs": `\ufeff${idle} export function hidden() {}`,
    "src/view.js": "export const View = () => <p>{[1].map(() => 0)}</p>;",
    "src/www": `#!/usr/bin/env node\n${idle}`,
    "src/broken.js": "function (",
    "src/LICENSE": idle,
    "src/.cache/idle.js": idle,
    "src/node_modules/other/index.js": idle,
    "src/node_modules/@a/wanted/index.js": idle,
    "elsewhere/idle.js": idle,
    "app.jar": "PK",
  });
  symlinkSync("..", join(cwd, "src", "up"));
  symlinkSync("gone.js", join(cwd, "src", "link.js"));
  const options = "--target .+@a/wanted/ --exclude src/deep/idle.mjs#hidden --scan src+app.jar";
  const { out, status, stdout, stderr } = await record([node, "main.cjs"], {
    cwd,
    options: options.split(" "),
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  expect(stderr).toMatch(/^flow-agent: src.broken.js: not recorded: it cannot be scanned .*\n$/);
  expect(keysIn(out)).toEqual([
    "src/used.cjs#used",
    "src/used.cjs#used@resume",
    "src/used.cjs#unused",
    "src/deep/idle.mjs#idle",
    "@a/wanted/index.js#idle",
    "src/view.js#View",
    "src/view.js#View.<anonymous>",
    "src/www#idle",
  ]);
  expect(keysIn(join(out, "process-2"))).toHaveLength(3);
  expect(await output(`flow-count --uncalled --tsv --focus src/used ${out}`)).toBe(
    "0\tsrc/used.cjs#unused\n",
  );
  expect(rowsIn(out).at(-1)).toEqual({
    name: "src/www#idle",
    file: "src/www",
    line: 2,
    lastLine: 2,
  });
});

test("a scan gives the keys and lines that loading gives, for TypeScript too", async () => {
  const cwd = directory({
    "package.json": "{}",
    "src/typed.ts": `enum Size { Small }
      export function pick(a: string): void;
      export function pick(a: unknown): void {}
      export const cast = (<T,>(x: T) => x) as (x: number) => number;
      export const api = { async get() { await 0; } } satisfies object;
      export abstract class Shape { constructor(readonly size = Size.Small) {} abstract area(): number;
        grow(by: number): void;
        grow(): void { [this]!.forEach((each): void => {}); } }`,
    "main.ts": 'import "./src/typed"; import "./src/places.js"; import "./src/labels.cjs";',
  });
  cpSync(join(PROGRAMS, "lines"), join(cwd, "src"), { recursive: true });
  const options = ["--target", "src/", "--scan", "src"];
  const [loaded, scanned] = await Promise.all([
    record([...tsx, "main.ts"], { cwd, options }),
    record([node, "-e", "0"], { cwd, options }),
  ]);
  expect(keysIn(loaded.out)).toContain("src/typed.ts#api.get@resume");
  expect(rowsIn(scanned.out).sort(byName)).toEqual(rowsIn(loaded.out).sort(byName));
  expect(scanned.summary).toContain("methods matched, but none was called");
  expect(await output(`flow-count ${scanned.out} 2>&1`)).toMatch(/^(\{"count":0,.*\n)+$/);
});

test("a source is not listed beside the built file that ran in its place", async () => {
  const cwd = directory({ "src/a.ts": "function a() {} a();", "src/b.ts": "function b() {}" });
  await output("esbuild src/a.ts --sourcemap --outdir=dist --log-level=error", { cwd });
  const options = ["--target", ".", "--scan", "src"];
  const { out } = await record([node, "dist/a.js"], { cwd, options });
  expect(keysIn(out)).toEqual(["dist/a.js#a", "src/b.ts#b"]);
});

test.runIf(ALL)("a scan of flow-format's source equals what tsx loads of it", async () => {
  const source = "packages/flow-format/src/";
  const options = ["--target", source, "--scan", source];
  const [loaded, scanned] = await Promise.all([
    record([...tsx, `${source}index.ts`], { options: options.slice(0, 2) }),
    record([node, "-e", "0"], { options }),
  ]);
  const rows = rowsIn(loaded.out).sort(byName);
  const files = new Set(rows.map(({ file }) => file));
  expect(rows.length).toBeGreaterThan(400);
  const same = rowsIn(scanned.out).filter(({ file }) => files.has(file));
  expect(same.sort(byName)).toEqual(rows);
});

test("a scan's lines count toward the limit, with what the run wrote", async () => {
  const cwd = directory({
    "a.js": "function a() {} for (let i = 0; i < 450; i++) a();",
    "b.js": "function b() {} function c() {} function d() {}",
  });
  const options = ["--target", ".", "--scan", ".", "--limit", "1k"];
  const { out, stderr } = await record([node, "a.js"], { cwd, options });
  expect(stderr).toContain("limit");
  expect(keysIn(out)).toEqual(["a.js#a"]);
  expect(await output(`flow-count --tsv ${out}`)).toBe("450\ta.js#a\n");
});
