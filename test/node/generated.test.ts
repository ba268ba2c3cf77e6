import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readIds } from "flow-format";
import { expect, test } from "vitest";
import { jestOf, MAIN_NODES, NODES, record, VITEST } from "../support/node.js";
import { counts } from "../support/recordings.js";
import { ALL, directory, jsonLines, output, ROOT } from "../support/shell.js";

const keysIn = (out) => [...readIds(join(out, "ids.properties")).entries()].map(([key]) => key);
const own = "export const own = [1].map((n) => n + 1);";

test.each(MAIN_NODES)(
  "what a loader generates gets no keys, on Node $version",
  async ({ node }) => {
    const cwd = directory({
      "register.mjs":
        'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
      "hooks.mjs": `import { readFileSync } from "node:fs";
      const generators = {
        "facade.mjs?wrap": (text, url) => 'export * from "' + url.split("?")[0] + '"; [1].map(() => {});',
        "mocked.mjs?mock": () => "export function own() { return [1].map(() => 0); }",
        "fresh.mjs?v=2": (text) => text.replace("const", "let"),
        "wrapped.mjs": (text) => "[1].map(() => {});" + text + "function after() {}",
        "compiled.mjs": (text) => "var __each = (f) => [1].map(() => f);" + text.replace("const", "var"),
        "icon.svg": () => "export default function Icon() {}",
      };
      export function load(url, context, next) {
        const generate = generators[url.split("/").pop()];
        if (!generate) return next(url, context);
        return { format: "module", source: generate(readFileSync(new URL(url), "utf8"), url), shortCircuit: true };
      }`,
      "main.mjs": `for (const name of ["facade.mjs?wrap", "mocked.mjs?mock", "fresh.mjs?v=2", "wrapped.mjs", "compiled.mjs", "icon.svg"])
      await import("./src/" + name);`,
      ...Object.fromEntries(
        ["facade", "mocked", "fresh", "wrapped", "compiled"].map((name) => [
          `src/${name}.mjs`,
          own,
        ]),
      ),
      "src/icon.svg": "<svg/>",
    });
    const { out, status, stderr } = await record(
      [node, "--no-deprecation", "--import=./register.mjs", "main.mjs"],
      { cwd, options: ["--target", "src/"] },
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(keysIn(out)).toEqual(
      ["facade", "fresh", "wrapped", "compiled"].map((name) => `src/${name}.mjs#<anonymous>`),
    );
  },
);

test("what a transpiler makes of enums, namespaces and exports takes no number", async () => {
  const cwd = directory({
    "a.ts": `export * from "node:path"; export enum Size { Small } namespace A.B { export const c = 1; } ${own}`,
  });
  const tsx = join(ROOT, "node_modules", "tsx", "dist", "loader.mjs");
  const { out } = await record([process.execPath, "--import", tsx, "a.ts"], { cwd });
  expect(keysIn(out)).toEqual(["a.ts#<anonymous>"]);
});

test.runIf(ALL).each([
  ["jest", [...jestOf(), "-i", "--no-cache"]],
  ["vi", VITEST],
])("%s.mock adds no key, and its factory has one", async (runner, args) => {
  const cwd = directory({
    "package.json": "{}",
    "b.js": "",
    "a.test.js": `${runner}.mock("./b", () => ({})); test("a", () => {});`,
  });
  const { out } = await record([process.execPath, ...args], { cwd });
  expect(keysIn(out)).toEqual(["a.test.js#<anonymous>", "a.test.js#<anonymous>~2"]);
});

/** Records a CommonJS file that a hook turns into `code`, with no source map. */
async function recordAs(file, text, code) {
  const cwd = directory({
    [`src/${file}`]: text,
    "main.cjs": `require.extensions[require("path").extname("${file}")] = (module, path) =>
        module._compile(${JSON.stringify(code)}, path);
      require("./src/${file}");`,
  });
  const { out, stderr } = await record([process.execPath, "main.cjs"], {
    cwd,
    options: ["--target", "src/"],
  });
  const rows = jsonLines(readFileSync(join(out, "lines.jsonl"), "utf8")).filter(({ name }) => name);
  const places = rows.map(({ name, line, generated }) => [name, generated ? "generated" : line]);
  return { stderr, counts: await counts(out), places: Object.fromEntries(places) };
}

test("with no map, functions are found by their names or their text", async () => {
  const text = `function typed(a: number) { return a as 1; }
    function renamed() { return [1].map((n) => n + 1); }`;
  const code = `function _added() { return [2].forEach(() => {}); } _added();
    function renamed2() { return [1].map(n => n + 1) } renamed2(); renamed2();
    function typed(a) { return a; } typed();`;
  expect(await recordAs("a.ts", text, code)).toEqual({
    stderr: "",
    counts: { typed: 1, renamed: 2, "renamed.<anonymous>": 2 },
    places: { "src/a.ts#typed": 1, "src/a.ts#renamed": 2, "src/a.ts#renamed.<anonymous>": 2 },
  });
});

test("a function that is not found is named, and what could be it is recorded", async () => {
  const text = "function kept() {} function lost(long) { return long; }";
  const code = "function kept() {}\nfunction b(c) { return c; } kept(); b();";
  expect(await recordAs("a.js", text, code)).toEqual({
    stderr: expect.stringMatching(
      /^flow-agent: src.a.js#lost: not recorded: it cannot be found.*\n$/,
    ),
    counts: { kept: 1, b: 1 },
    places: { "src/a.js#kept": 1, "src/a.js#b": "generated" },
  });
});

test("a file in another language has the functions of its code", async () => {
  const result = await recordAs("a.coffee", "add = (a) -> a", "var add = function (a) {}; add();");
  expect(result).toEqual({ stderr: "", counts: { add: 1 }, places: { "src/a.coffee#add": 1 } });
});

test("a built file that is transpiled again keeps its own keys", async () => {
  const cwd = directory({ "src/a.ts": "export const f = (a: 1) => () => a; f(1)(); f(1);" });
  await output("esbuild src/a.ts --sourcemap --outfile=dist/a.mjs --log-level=error", { cwd });
  await output('echo \'import "./dist/a.mjs"; it("a", () => {});\' > a.test.js', { cwd });
  const options = ["--target", "dist/"];
  const { out, stderr } = await record([process.execPath, ...VITEST], { cwd, options });
  expect(stderr).not.toContain("flow-agent");
  expect(await counts(out)).toEqual({ f: 2, "f.<anonymous>": 1 });
});

test.each(["//# ", "//@ ", "/*# "])(
  "a map behind %j moves stack traces as ever",
  async (opener) => {
    const cwd = directory({
      "a.ts": "\n\nfunction far() { return Error().stack; }\nconsole.log(far());",
    });
    await output("esbuild a.ts --minify --sourcemap --outdir=dist --log-level=error", { cwd });
    const closer = opener === "/*# " ? " */" : "";
    await output(`sed -i 's|^//# \\(.*\\)|${opener}\\1${closer}|' dist/a.js`, { cwd });
    const command = [process.execPath, "--enable-source-maps", "dist/a.js"];
    const own = (stack) => stack.split("\n").slice(1, 3);
    const plain = await output(command.join(" "), { cwd });
    expect(own((await record(command, { cwd })).stdout)).toEqual(own(plain));
  },
);

test("imports with `assert`, `source` and `defer` are read", async () => {
  const cwd = directory({
    "src/d.json": "1",
    "src/old.mjs": 'import d from "./d.json" assert { type: "json" }; function a() {} a();',
    "src/source.mjs": 'import source m from "./m.wasm"; function b() { import.source("m"); }',
    "src/defer.ts": 'import defer * as n from "./n.js"; export function c(): void {}',
  });
  const [{ node, major }] = NODES;
  const { out, stderr } = await record([node, "--no-warnings", major < 22 ? "src/old.mjs" : "-v"], {
    cwd,
    options: ["--target", "src/", "--scan", "src"],
  });
  expect(stderr).toBe("");
  expect(keysIn(out).sort()).toEqual(["src/defer.ts#c", "src/old.mjs#a", "src/source.mjs#b"]);
  expect((await counts(out)).a).toBe(major < 22 ? 1 : undefined);
});
