import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { asyncPrograms, LIBRARY, RUNS } from "../support/async-programs.js";
import { treesByCause } from "../support/causes.js";
import { MAIN_NODES, record } from "../support/node.js";
import { ALL, directory, ROOT } from "../support/shell.js";

const { source, trees } = asyncPrograms(ALL ? 10 : 4);
const expected = trees.flatMap((tree) =>
  Array.from({ length: RUNS }, (_, run) => tree.replaceAll("M", `mark${run}`)),
);

async function recordPrograms(command, options = [], files = {}, env = {}) {
  const cwd = directory({ "programs.js": source, "library.cjs": LIBRARY, ...files });
  const { out, status, stderr } = await record([...command, "programs.js"], {
    cwd,
    options: ["--target", "programs.js", "--async", ...options],
    env,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return { found: await treesByCause(out), cwd };
}

/** The callers of each function of each run, innermost first, by keys such as `0 f12`. */
function callersIn(found) {
  const callers = new Map();
  const open = [];
  for (const [, name, run] of found.join("").matchAll(/(f\d+)\(mark(\d)|\)/g)) {
    if (name) open.unshift(name);
    else open.shift();
    if (name) callers.set(`${run} ${name}`, [...open]);
  }
  return callers;
}

describe.each(MAIN_NODES)("on Node $version", ({ node }) => {
  test("each call stands under its true cause, and under all that V8's async stack trace lists", async () => {
    const { found, cwd } = await recordPrograms([node], [], {}, { STACKS: "stacks.json" });
    const stacks = JSON.parse(readFileSync(join(cwd, "stacks.json"), "utf8"));
    expect(found).toEqual(expected);

    const callers = callersIn(found);
    for (const [run, ...frames] of stacks) {
      const names = frames.map((frame) => frame.replace("async ", ""));
      // V8 leaves out a function that has returned a promise.
      expect(callers.get(`${run} ${names[0]}`).filter((name) => names.includes(name))).toEqual(
        names,
      );
    }
    const isLong = (stack) => stack.filter((frame) => /^async/.test(frame)).length > 1;
    expect(stacks.filter(isLong).length).toBeGreaterThan(10);
  });

  test
    .runIf(ALL && node === MAIN_NODES.at(-1).node)
    .each([["--requests --time"], ["--format jsonl --compress gzip"], ["--duration 1h"]])(
    "so it does with %s",
    async (options) => {
      expect((await recordPrograms([node], options.split(" "))).found).toEqual(expected);
    },
  );
});

const TOOLS = join(ROOT, "test", "toolchains");

/** Each turns `code` into generators. `load` requires a package. */
const LOWERINGS = {
  esbuild:
    'load("esbuild").transformSync(code, { target: "es2016", sourcemap: "inline", sourcefile: file }).code',
  tsc: 'load("typescript").transpileModule(code, { fileName: file, compilerOptions: { target: "es2016", inlineSourceMap: true } }).outputText',
  Babel: `load("@babel/core").transformSync(code, { filename: file, sourceMaps: "inline", presets: [[load("@babel/preset-env"), { targets: { node: "7" } }]] }).code`,
  swc: 'load("@swc/core").transformSync(code, { filename: file, sourceMaps: "inline", jsc: { target: "es2016" } }).code',
};

test.runIf(ALL).each(Object.keys(LOWERINGS))(
  "async functions that %s has lowered come out the same",
  async (tool) => {
    const hook = `const load = require("node:module").createRequire(${JSON.stringify(join(TOOLS, "a.js"))});
    const { ".js": usual } = require.extensions;
    require.extensions[".js"] = (module, file) => {
      if (!file.endsWith("programs.js")) return usual(module, file);
      const code = require("node:fs").readFileSync(file, "utf8");
      const lowered = ${LOWERINGS[tool]};
      if (/async function f/.test(lowered)) throw new Error("not lowered");
      module._compile(lowered, file);
    };`;
    const { found } = await recordPrograms([process.execPath, "-r", "./hook.cjs"], [], {
      "hook.cjs": hook,
    });
    expect(found).toEqual(expected);
  },
);
