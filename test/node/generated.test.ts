import { join } from "node:path";
import { readIds } from "flow-format";
import { expect, test } from "vitest";
import { jestOf, MAIN_NODES, record, VITEST } from "../support/node.js";
import { ALL, directory, ROOT } from "../support/shell.js";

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
