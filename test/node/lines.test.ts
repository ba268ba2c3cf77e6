import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jestOf, MODULES, NODES, PROGRAMS, record, VITEST } from "../support/node.js";
import { ALL, directory, jsonLines, output, ROOT, sh } from "../support/shell.js";

const node = process.execPath;
const tsx = [node, "--import", join(ROOT, "node_modules", "tsx", "dist", "loader.mjs")];
const tsc = `node ${join(MODULES, "typescript-5", "bin", "tsc")} --noCheck --lib es5`;
const fixture = (name) => readFileSync(join(PROGRAMS, "lines", name), "utf8");
const nameIn = ({ name }) => name.slice(name.indexOf("#") + 1);

async function rowsOf(command, cwd, options = ["--target", "."]) {
  const { out, status, stderr } = await record(command, { cwd, options });
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain("flow-agent");
  return jsonLines(readFileSync(join(out, "lines.jsonl"), "utf8")).filter(({ name }) => name);
}

/** The comment at the end of each line of code that has one, by the line's number. */
const commentsIn = (text) =>
  text.split("\n").flatMap((line, i) => /\S +\/\/ (.*)/.exec(line)?.[1].concat(`:${i + 1}`) ?? []);

/** Where the functions of places.js end. */
const LAST_LINES = [9, 18, 14, 17, 29, 27, 31, 32];

const esbuild = "esbuild src/a.ts --outfile=dist/a.js --log-level=error";
const tsNode = [join(MODULES, "ts-node", "dist", "bin.js"), "-C", join(MODULES, "typescript-5")];
const newest = NODES.at(-1);
test.each([
  ["plain", "src/a.js", [node]],
  ["tsx", "src/a b#1.ts", tsx],
  [
    "a map in a file",
    "src/a.ts",
    [node, "dist/a.js"],
    `${esbuild} --sourcemap --minify-whitespace`,
  ],
  ["jest", "src/a.test.js", [node, ...jestOf(), "-i", "--no-cache"]],
  ["vitest", "src/a.test.ts", [process.execPath, ...VITEST]],
  ...(ALL
    ? [
        ["tsx, as an ES module", "src/a.mts", tsx],
        [
          "ts-node",
          "src/a.ts",
          [
            node,
            ...tsNode,
            "-T",
            "-O",
            '{"target":"es2022","module":"node16","moduleResolution":"node16"}',
          ],
        ],
        ["an inline map", "src/a.ts", [node, "dist/a.js"], `${esbuild} --sourcemap=inline`],
        [
          "tsc",
          "src/a.ts",
          [node, "dist/a.js"],
          `${tsc} -t es2022 --sourceMap --outDir dist src/a.ts`,
        ],
        ...(newest.major > 20 ? [["type stripping", "src/a.ts", [newest.node]]] : []),
      ]
    : []),
])("functions have the lines and labels of their source: %s", async (_, file, command, build) => {
  const cwd = directory({ "package.json": "{}", [file]: fixture("places.js") });
  if (build) await output(build, { cwd });
  const rows = (await rowsOf(build ? command : [...command, file], cwd)).filter(
    ({ name }) => !name.endsWith("@resume"),
  );
  const nameOf = ({ name }) => name.slice(name.lastIndexOf("#") + 1);
  expect(rows.map((row) => `${[nameOf(row), row.label].join(" ").trim()}:${row.line}`)).toEqual(
    commentsIn(fixture("places.js")),
  );
  expect(new Set(rows.map((row) => row.file))).toEqual(new Set([file]));
  expect(rows.filter((row) => row.generated)).toEqual([]);
  expect(rows.map(({ lastLine }) => lastLine)).toEqual(LAST_LINES);
});

test("each kind of place gives its label, and patterns find what is printed", async () => {
  const text = fixture("labels.cjs");
  const rows = await rowsOf([node, "a.cjs"], directory({ "a.cjs": text }));
  expect(rows.flatMap(({ label, line }) => (label ? `${label}:${line}` : []))).toEqual(
    commentsIn(text),
  );

  const cwd = directory({
    "a.cjs": `const it = (_title, body) => body();
      function main() { it("a, b *", () => {}); it("c", () => {}); 
        it("c", () => {}); }
      module.exports = () => {};
      main(); module.exports(); it("${"long ".repeat(30)}", () => {});`,
  });
  const { out } = await record([node, "a.cjs"], { cwd });
  const tree = async (options) =>
    (await output(`flow-tree --hide a.cjs#it ${options} ${out}`)).split(/\n */).slice(1, -1);
  const [, ...printed] = await tree("");
  expect(printed).toEqual([
    'main > it("a, b *") (a.cjs)',
    'main > it("c")~2 (a.cjs)',
    'main > it("c")~3 (a.cjs)',
    "module.exports (a.cjs)",
    `it("${"long ".repeat(20)}…") (a.cjs)`,
  ]);
  const patterns = [`it("a, b *")`, printed[1], 'main > it("c")~3', "module.exports", 'it("lo*")'];
  const found = await Promise.all(patterns.map((each) => tree(`--focus '${each}'`)));
  expect(found).toEqual(printed.map((line) => [line]));
  expect(await tree(`--lines --focus 'it("c")'`)).toEqual([
    'main > it("c")  a.cjs:2',
    'main > it("c")  a.cjs:3',
  ]);
});

test("a label has the names that were imported, and not a transpiler's", async () => {
  const cwd = directory({
    "package.json": "{}",
    "b.ts": "export default function test() {} export const app = { get() {} }, it = test;",
    "a.ts": `import test, { app, it } from "./b"; import * as all from "./b";
      test("a", () => {}); it("b", () => {}); app.get("/", () => {}); all.it("c", () => {});`,
  });
  expect((await rowsOf([...tsx, "a.ts"], cwd)).flatMap(({ label }) => label ?? [])).toEqual([
    'test("a")',
    'it("b")',
    'app.get("/")',
    'all.it("c")',
  ]);
});

test("a new test does not renumber the others in flow-diff", async () => {
  const recordOf = async (titles) => {
    const tests = titles.map(
      (title, i) => `it("${title}", async () => {
        function handler() {}
        await Array(${title.length}).fill().map(() => handler(${i}));
      });`,
    );
    const cwd = directory({ "a.cjs": `const it = (_title, body) => body(); ${tests.join("")}` });
    return (await record([node, "a.cjs"], { cwd })).out;
  };
  const sides = await Promise.all([recordOf(["a", "bb"]), recordOf(["new", "a", "bb"])]);
  const { stdout } = await sh(`flow-diff --counts ${sides.join(" ")}`);
  expect(stdout.split("\n").slice(3, -1).sort()).toEqual(
    [
      "methods added",
      "+ .map() (a.cjs): 0 -> 3",
      "+ handler (a.cjs): 0 -> 3",
      '+ it("new") (a.cjs): 0 -> 1',
      '+ it("new")@resume (a.cjs): 0 -> 1',
      "",
      "methods changed",
      "  it (a.cjs): 2 -> 3",
    ].sort(),
  );
});

test("in a built file, what the map leaves out is generated, and nothing else is", async () => {
  const cwd = directory({
    "src/a.ts": "export function own() {} export const _idle = () => {}; own();",
  });
  await output(`${esbuild} --format=cjs --sourcemap`, { cwd });
  const built = join(cwd, "dist", "a.js");
  const [code, map] = [built, `${built}.map`].map((path) => readFileSync(path, "utf8"));
  const written = async () =>
    (await rowsOf([node, "dist/a.js"], cwd))
      .filter(({ generated }) => !generated)
      .map((row) => `${nameIn(row)} ${row.file}:${row.line}`);
  const own = ["own~2 src/a.ts:1", "_idle~2 src/a.ts:1"];
  writeFileSync(built, `${code}function footer() {}`);
  const lines = code.split("\n");
  expect(await written()).toEqual([...own, `footer dist/a.js:${lines.length}`]);

  // Two files put together, of which the first has no map.
  const sections = [{ offset: { line: 1, column: 0 }, map: JSON.parse(map) }];
  writeFileSync(built, `function header() {}\n${code}`);
  writeFileSync(`${built}.map`, JSON.stringify({ version: 3, sections }));
  expect(await written()).toEqual(["header dist/a.js:1", ...own]);

  // A map from before the header came, and then one whose source is gone.
  const ownLine = lines.indexOf("function own() {") + 1;
  writeFileSync(`${built}.map`, map);
  expect(await written()).toEqual(
    expect.arrayContaining(["header dist/a.js:1", `own~2 dist/a.js:${ownLine + 1}`]),
  );
  writeFileSync(built, code);
  rmSync(join(cwd, "src"), { recursive: true });
  expect((await written())[0]).toBe(`own~2 dist/a.js:${ownLine}`);
});

test("a dependency's path opens, and --bare writes no lines", async () => {
  const cwd = directory({
    "a.cjs": 'require("b")();',
    "node_modules/b/index.js": '"\u2028";\r\nmodule.exports = function b() {};',
  });
  expect(await rowsOf([node, "a.cjs"], cwd, ["--target", "b/"])).toEqual([
    { name: "b/index.js#b", file: "node_modules/b/index.js", line: 2, lastLine: 2 },
  ]);
  const { out } = await record([node, "a.cjs"], { cwd, options: ["--target", "b/", "--bare"] });
  expect(["ids.properties", "lines.jsonl"].map((name) => existsSync(join(out, name)))).toEqual([
    true,
    false,
  ]);
});
