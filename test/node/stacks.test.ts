import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { jestOf, MODULES, NODES, PROGRAMS, record, VITEST } from "../support/node.js";
import { counts } from "../support/recordings.js";
import { ALL, directory, output, run } from "../support/shell.js";

const options = ["--target", "dist/"];
const support = join(MODULES, "source-map-support", "register.js");
const cspotcode = createRequire(realpathSync(join(MODULES, "ts-node", "package.json"))).resolve(
  "@cspotcode/source-map-support/register",
);

let cwd = "";
beforeAll(async () => {
  cwd = directory({
    "main.mjs": `for (const file of ["external.cjs", "inline.mjs", "index.cjs"]) await import("./dist/" + file);`,
  });
  const build = `esbuild ${PROGRAMS}/stacks.ts --minify`;
  await output(
    `${build} --sourcemap --outfile=dist/external.cjs
     ${build} --sourcemap=inline --outfile=dist/inline.mjs`,
    { cwd },
  );
  const read = (name) => readFileSync(join(cwd, "dist", name), "utf8");
  const before = "(function before() {})();";
  const map = JSON.parse(read("external.cjs.map"));
  const sections = [{ offset: { line: 0, column: before.length }, map }];
  writeFileSync(
    join(cwd, "dist", "index.cjs"),
    before + read("external.cjs").replace("external.cjs.map", "index.map"),
  );
  // Node ignores an index map that has no `sources`.
  writeFileSync(
    join(cwd, "dist", "index.map"),
    JSON.stringify({ version: 3, sources: [], sections }),
  );
});

// The first release is the one whose ES modules get their probes on another thread.
describe.each(ALL ? NODES : NODES.slice(0, 1))("on Node $version", ({ node }) => {
  test.each([
    ["no source map", [], "index.cjs:1:"],
    ["Node's source maps", ["--enable-source-maps"], "stacks.ts:3:"],
    ["source-map-support", ["-r", support], "stacks.ts:3:"],
    ["@cspotcode's, beside Node's", ["--enable-source-maps", "-r", cspotcode], "stacks.ts:3:"],
  ])("stack traces of minified code are as without probes, with %s", async (_, flags, place) => {
    const command = [node, ...flags, "main.mjs"];
    const plain = await run(command, { cwd });
    expect(plain.stdout).toContain(place);
    const { out, stdout, stderr } = await record(command, { cwd, options });
    expect({ stdout, stderr }).toEqual({ stdout: plain.stdout, stderr: "" });
    expect((await counts(out)).before).toBe(1);
  });
});

test.runIf(ALL).each([
  ["jest", [...jestOf(), "-i", "--no-cache", "--ci=false"]],
  ["vitest", [...VITEST, "-u"]],
])("%s writes an inline snapshot on a line with probes", async (_, args) => {
  const project = directory({
    "package.json": "{}",
    "a.test.js": 'test("a", () => expect([1].map((n) => n + 1)[0]).toMatchInlineSnapshot());\n',
  });
  const { out, status, stderr } = await record([process.execPath, ...args], { cwd: project });
  expect(status, stderr).toBe(0);
  expect(readFileSync(join(project, "a.test.js"), "utf8")).toContain("toMatchInlineSnapshot(`2`)");
  expect(await counts(out)).toEqual({ "<anonymous>": 1, "<anonymous>~2": 1 });
});
