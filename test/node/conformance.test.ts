import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import { beforeAll, describe, expect, test } from "vitest";
import { jestOf, MOCHA, MODULES, NODES, PROGRAMS, record, VITEST } from "../support/node.js";
import { ALL, directory, jsonLines, output, ROOT, run } from "../support/shell.js";

const TOOLS = join(ROOT, "test", "toolchains", "node_modules");
const fixture = (name) => readFileSync(join(PROGRAMS, "conformance", name), "utf8");
const PLAIN = ["classes", "first", "forms", "index"];
const [oldest, newest] = [NODES[0].node, NODES.at(-1).node];
const hasTypes = NODES.at(-1).major >= 22;

/** The project with its files named `.js` or `.ts`. `more` are the files that only TypeScript has. */
function project({ extension = "js", type = "commonjs", more = [], files = {} }) {
  const calls = more.map((name) => `import { ${name} } from "./src/${name}.ts"; ${name}();`);
  const start = `import { main } from "./src/forms.${extension}"; ${calls.join(" ")}`;
  const cwd = directory({
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({ compilerOptions: compilerOptions("es2022") }),
    [`main.${extension}`]: `${start} main();`,
    [`a.test.${extension}`]: `${start} it("runs", () => main());`,
    ...Object.fromEntries([
      ...PLAIN.map((name) => [
        `src/${name}.${extension}`,
        fixture(`${name}.js`).replaceAll('.js"', `.${extension}"`),
      ]),
      ...more.map((name) => [`src/${name}.ts`, fixture(`${name}.ts`)]),
    ]),
    ...files,
  });
  if (ALL) symlinkSync(TOOLS, join(cwd, "node_modules"));
  return cwd;
}

const compilerOptions = (target) => ({
  ...{ target, module: "commonjs", experimentalDecorators: true, isolatedModules: true },
  ...{ esModuleInterop: true, downlevelIteration: true, sourceMap: true },
});

/** One line for each key, with no extension: `src/first#half src/first:1 6`. */
async function rowsOf(command, cwd, env) {
  const options = ["--target", "src/"];
  const { out, status, stdout, stderr } = await record(command, { cwd, options, env });
  expect(status, stdout + stderr).toBe(0);
  expect(stderr).not.toContain("flow-agent");
  const counts = jsonLines(await output(`flow-count ${out}`));
  const rows = jsonLines(readFileSync(join(out, "lines.jsonl"), "utf8")).filter(({ name }) => name);
  expect(counts).toHaveLength(rows.length);
  const bare = (text) => text.replace(/\.[jt]s\b/, "");
  return rows.map(({ name, file, line, label, generated }) => ({
    key: bare(name),
    place: `${bare(file)}:${line}`,
    label,
    generated,
    count: counts.find((each) => each.name === name).count,
  }));
}

/** What the comments of a TypeScript file expect. */
const listedIn = (name) =>
  fixture(`${name}.ts`)
    .split("\n")
    .flatMap((line, i) =>
      (/\S +\/\/ (.*)/.exec(line)?.[1].split(", ") ?? []).map((each) => ({
        key: `src/${name}#${each.split(" ")[0]}`,
        place: `src/${name}:${i + 1}`,
        count: Number(each.split(" ")[1]),
      })),
    );

const texts = (rows) =>
  rows.map(({ key, place, label = "", count }) => `${key} ${place} ${label} ${count}`).sort();

let oracle;
beforeAll(async () => {
  oracle = await rowsOf([oldest, "main.js"], project({ type: "module" }));
});

test("the plain run has each function, on its line, with the count of V8's coverage", async () => {
  const cwd = project({ type: "module" });
  const coverage = join(cwd, "coverage");
  mkdirSync(coverage);
  await run([oldest, "main.js"], { cwd, env: { NODE_V8_COVERAGE: coverage } });
  const { result } = JSON.parse(readFileSync(join(coverage, readdirSync(coverage)[0]), "utf8"));
  const theirs = PLAIN.flatMap((name) => {
    const ranges = result
      .find(({ url }) => url.endsWith(`/src/${name}.js`))
      .functions.map((each) => each.ranges[0]);
    const found = [];
    const visit = (node, parent) => {
      if (node.params) {
        // V8 starts a method at its name, and lists no function inside one that never ran.
        const start = parent.value === node ? parent.start : node.start;
        const count = ranges.find(
          ({ startOffset, endOffset }) =>
            endOffset === node.end && startOffset >= start && startOffset <= node.start,
        )?.count;
        found.push(`src/${name}:${node.loc.start.line} ${count ?? 0}`);
      }
      for (const child of Object.values(node).flat()) if (child?.type) visit(child, node);
    };
    const settings = { ecmaVersion: "latest", sourceType: "module", locations: true };
    visit(parse(fixture(`${name}.js`), settings));
    return found;
  });
  const ours = oracle.filter(({ key }) => !key.endsWith("@resume"));
  expect(ours.map(({ place, count }) => `${place} ${count}`).sort()).toEqual(theirs.sort());
  expect(ours.length).toBeGreaterThan(70);
});

const TS = { extension: "ts", more: ["typed", "decorated"] };
const tsx = ["--import", join(ROOT, "node_modules", "tsx", "dist", "loader.mjs"), "main.ts"];
const tsNode = [join(MODULES, "ts-node", "dist", "bin.js"), "-C", join(TOOLS, "typescript"), "-T"];
const json = (name, value) => ({ [name]: JSON.stringify(value) });
const targeting = (target) => ({
  ...TS,
  files: {
    ...json("tsconfig.json", { compilerOptions: compilerOptions(target) }),
    // tsc cannot move a field into a constructor that has two calls of super().
    "src/classes.ts": fixture("classes.js").replace(/if \(isBig\)[^4]*40[^4]*4\)/, "super(4)\n"),
  },
});
const babelFor = (targets) => ({
  extension: "ts",
  more: ["typed"],
  files: {
    ...json("babel.config.json", {
      presets: [
        ["@babel/preset-env", { targets }],
        ["@babel/preset-typescript", { allowDeclareFields: true }],
      ],
    }),
    "babel.cjs": 'require("@babel/register")({ extensions: [".ts"], cache: false });',
  },
});
const babel = ["-r", "./babel.cjs", "main.ts"];
const swcFor = (target) => ({
  ...TS,
  files: json("jest.config.json", {
    transform: {
      "\\.ts$": [
        "@swc/jest",
        { jsc: { target, parser: { syntax: "typescript", decorators: true } } },
      ],
    },
  }),
});
const esbuildFor = (target) => ({
  ...TS,
  files: {
    "esbuild.cjs": `require("esbuild-register/dist/node").register({ target: "${target}" });`,
  },
});
const esbuild = ["-r", "./esbuild.cjs", "main.ts"];
const mapless = (transform) => ({
  ...TS,
  files: {
    "hook.cjs": `require.extensions[".ts"] = (module, path) =>
      module._compile((${transform})(require("fs").readFileSync(path, "utf8")), path);`,
  },
});
const OPTIONS = JSON.stringify({ ...compilerOptions("es2022"), sourceMap: false });
const TSC = `(text) => require("typescript").transpile(text, ${OPTIONS})`;
const ESBUILD = `(text) => require("esbuild").transformSync(text,
  { loader: "ts", format: "cjs", tsconfigRaw: { compilerOptions: ${OPTIONS} } }).code`;
const SWC = `(text) => require("@swc/core").transformSync(text, { module: { type: "commonjs" },
  jsc: { target: "es2022", parser: { syntax: "typescript", decorators: true } } }).code`;
const jest = (path) => [path, ...jestOf().slice(1), "-i", "--no-cache"];
const jest30 = jest(join(TOOLS, "jest", "bin", "jest.js"));
const tsJest = { transform: { "\\.ts$": ["ts-jest", { diagnostics: false }] } };
const vitest = (name) => [join(TOOLS, name, "vitest.mjs"), ...VITEST.slice(1)];
const mocha = (...path) => [join(TOOLS, ...path), ...MOCHA.slice(1), "a.test.js"];
const ESM = { type: "module" };

/** A name, the project's settings, Node's arguments, and the Node if not the oldest. */
const TOOLCHAINS = [
  ["tsx", TS, tsx],
  ...(ALL
    ? [
        ["tsx, as ES modules", { ...TS, ...ESM }, tsx, newest],
        ["ts-node", TS, [...tsNode, "main.ts"]],
        ["esbuild", esbuildFor("es2022"), esbuild],
        ["esbuild for ES2016", esbuildFor("es2016"), esbuild],
        ["tsc, with no map", mapless(TSC), ["-r", "./hook.cjs", "main.ts"]],
        ["esbuild, with no map", mapless(ESBUILD), ["-r", "./hook.cjs", "main.ts"]],
        ["swc, with no map", mapless(SWC), ["-r", "./hook.cjs", "main.ts"]],
        ["swc", TS, ["-r", "@swc-node/register", "main.ts"]],
        ["Babel", babelFor({ node: "20" }), babel],
        ["Babel for Node 6", babelFor({ node: "6.5" }), babel],
        ["jest 27", babelFor({ node: "20" }), jest(join(TOOLS, "jest-27", "bin", "jest.js"))],
        ["jest 29", babelFor({ node: "20" }), jest(jestOf("jest-29")[0])],
        ["jest 30", babelFor({ node: "20" }), jest30],
        ["jest with coverage", babelFor({ node: "20" }), [...jest30, "--coverage"]],
        ["jest with swc", swcFor("es2022"), jest30],
        ["jest with swc for ES2016", swcFor("es2016"), jest30],
        ["ts-jest", { ...TS, files: json("jest.config.json", tsJest) }, jest30],
        ["vitest 1", TS, vitest("vitest-1")],
        ["vitest 4", TS, VITEST],
        ["vitest 4, on JavaScript", ESM, VITEST],
        ["mocha 8", ESM, mocha("mocha-8", "bin", "mocha")],
        ["mocha 12", ESM, mocha("mocha-12", "bin", "mocha.js"), newest],
      ]
    : []),
  ...(ALL && hasTypes
    ? [
        ["vitest 5", TS, vitest("vitest-5"), newest],
        ["vitest 5, on JavaScript", ESM, vitest("vitest-5"), newest],
        ["type stripping", { extension: "ts", ...ESM }, ["main.ts"], newest],
        [
          "Node's transform of types",
          { extension: "ts", ...ESM, more: ["typed"] },
          ["--experimental-transform-types", "main.ts"],
          newest,
        ],
      ]
    : []),
];

async function compare(settings, args, node, isCompared = () => true) {
  const rows = await rowsOf([node, ...args], project(settings), { SWCRC: "", CI: "" });
  const isTyped = ({ key }) => /^src.(typed|decorated)#/.test(key);
  const typed = rows.filter(isTyped).map((row) => ({ ...row, label: undefined }));
  expect(texts(rows.filter((row) => !isTyped(row)).filter(isCompared))).toEqual(
    texts(oracle.filter(isCompared)),
  );
  expect(texts(typed)).toEqual(texts((settings.more ?? []).flatMap(listedIn)));
  return rows;
}

describe("keys, lines, labels and counts are the plain run's", () => {
  test.each(TOOLCHAINS)("under %s", async (_, settings, args, node = oldest) => {
    const rows = await compare(settings, args, node);
    expect(rows.filter(({ generated }) => generated)).toEqual([]);
  });

  // tsc makes an async generator stop twice at each `yield`.
  test.runIf(ALL)("but for an async generator's @resume, under ts-node for ES2016", async () => {
    const isCompared = ({ key }) => !key.endsWith("Shape.all@resume");
    await compare(targeting("es2016"), [...tsNode, "main.ts"], oldest, isCompared);
  });

  // A state machine has no places where it is resumed. Its steps are calls of a generated function.
  test.runIf(ALL).each([
    ["ts-node", targeting("es5"), [...tsNode, "main.ts"]],
    ["Babel", babelFor({ ie: "11" }), babel],
    ["swc", swcFor("es5"), jest30],
  ])("but for @resume, under %s for ES5", async (_, settings, args) => {
    await compare(settings, args, oldest, (row) => !row.generated && !row.key.endsWith("@resume"));
  });
});
