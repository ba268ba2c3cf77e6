import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MAIN_NODES, MODULES, NODES, PROGRAMS, record } from "../support/node.js";
import { counts, load } from "../support/recordings.js";
import { ALL, directory, output, run } from "../support/shell.js";

const cwd = join(PROGRAMS, "host");
const older = (major) => join(MODULES, `node-${major}`, "bin", "node");
const callsOfF = async (out) =>
  Number(await output(`flow-count --tsv ${out} | grep '#f$' | cut -f1`));

/** Runs a script, in which `$0` is Node, with the recorder and without. Both must print the same. */
async function compare(script, node, options = ["--target", "."]) {
  const command = ["sh", "-ec", script, node];
  const [plain, recorded] = await Promise.all([
    run(command, { cwd }),
    record(command, { cwd, options }),
  ]);
  expect(plain.status).toBe(0);
  expect(recorded).toMatchObject({ status: 0, stdout: plain.stdout });
  return recorded;
}

test.each([10, 16, 18].filter((major) => existsSync(older(major))))(
  "Node %i runs the program, and one line says why it is not recorded",
  async (major) => {
    const { stderr } = await compare("$0 app.cjs", older(major));
    expect(stderr).toMatch(
      new RegExp(`^flow-agent: process \\d+ is not recorded: Node ${major}\\S+ is older .*\n$`),
    );
  },
);

describe("a set-up that cannot succeed leaves the program as it is", () => {
  const program = `${PROGRAMS}/unnoticed/reflection.cjs`;
  // Only starting the loader thread needs the working directory, as Node 20 does behind a preload.
  test.runIf(NODES[0].major === 20).each([
    [`FLOW_AGENT_SETTINGS={} $0 ${program}`, "FLOW_AGENT_SETTINGS is not"],
    // This fails at the last step, with every other hook in place.
    [
      `cd $(mktemp -d); rmdir $PWD; NODE_OPTIONS="-r node:os $NODE_OPTIONS" $0 ${cwd}/wraps-late.cjs`,
      "ENOENT",
    ],
  ])("case %#", async (script, cause) => {
    const { stderr, summary } = await compare(script, NODES[0].node);
    expect(stderr).toMatch(new RegExp(`^flow-agent: .* the set-up failed: ${cause}.*\n$`));
    expect(summary).not.toContain("recorded 1");
  });
});

describe("a program that rebuilds NODE_OPTIONS keeps its own preload", () => {
  test.each([
    "$NODE_OPTIONS --require ./setup.cjs",
    "--require=./setup.cjs $NODE_OPTIONS",
    ...(ALL ? ["$NODE_OPTIONS", "$NODE_OPTIONS --require=./setup.cjs"] : []),
    ...(ALL ? ["--require ./setup.cjs $NODE_OPTIONS", "$NODE_OPTIONS --import ./setup.cjs"] : []),
  ])("and its children are recorded: %s", async (options) => {
    const script = `NODE_OPTIONS="${options}" $0 rebuilds-options.cjs`;
    const { out, stderr } = await compare(script, NODES.at(-1).node);
    expect({ stderr, f: await callsOfF(out) }).toEqual({ stderr: "", f: 2 });
  });

  test.runIf(existsSync(older(18)))("on a Node that is not recorded", async () => {
    const script = 'NODE_OPTIONS="$NODE_OPTIONS --require ./setup.cjs" $0 rebuilds-options.cjs';
    expect((await compare(script, older(18))).stdout).toBe("preloaded\npreloaded\n");
  });
});

describe.each(MAIN_NODES)("on Node $version", ({ node }) => {
  const early = (file) => `NODE_OPTIONS="--require ./${file} $NODE_OPTIONS" $0`;

  test.each([
    "$0 -r ./says-thread.cjs imports.mjs",
    `${early("says-thread.cjs")} imports.mjs`,
    `${early("says-thread.cjs")} --no-warnings imports.mjs registers`,
    "$0 --no-warnings -r ./says-thread.cjs --loader data:text/javascript, imports.mjs | sort",
  ])("a preload runs on a loader thread only if the program has one: %s", async (script) => {
    const { out, stderr } = await compare(script, node);
    expect({ stderr, ...(await counts(out)) }).toEqual({ stderr: "", f: 1 });
  });

  test.each([
    ["$0 wraps-late.cjs", 2],
    [`${early("wraps-early.cjs")} wraps-late.cjs`, 1],
    [`${early("wraps-early.cjs")} wraps-late.cjs signal-exit`, 2],
  ])("wrappers of process.emit run, and so does ours: %s", async (script, f) => {
    const { out, stderr } = await compare(script, node, ["--target", "wraps-late"]);
    expect({ stderr, ...(await counts(out)) }).toMatchObject({ stderr: "", f });
    expect((await load(out)).warnings).toEqual([]);
  });

  test("NODE_OPTIONS from process.loadEnvFile reaches child processes", async () => {
    const files = directory({ "a.env": 'NODE_OPTIONS="--require ./setup.cjs"' });
    const program = `process.loadEnvFile("${files}/a.env"); child_process.fork("app.cjs", { execArgv: [] })`;
    expect((await compare(`$0 -e '${program}'`, node)).stdout).toBe("preloaded\n");
  });

  test("NODE_OPTIONS in an --env-file preloads everywhere, and what comes too late is named", async () => {
    const files = directory({
      "a.env": "NODE_OPTIONS=--no-such-option",
      "b.env": 'NODE_OPTIONS="--require ./setup.cjs --no-deprecation"',
    });
    const { out, stdout, stderr } = await compare(
      `$0 --env-file ${files}/a.env --env-file-if-exists=${files}/b.env starts-others.cjs`,
      node,
    );
    expect(stdout).toBe("preloaded\n".repeat(3));
    expect(stderr).toMatch(/^flow-agent: .* without --no-deprecation from its --env-file.*\n$/);
    expect(await callsOfF(out)).toBe(3);
  });
});

test("a worker with an environment of its own keeps the options that it inherits", async () => {
  const files = directory({
    "main.cjs": `const { Worker, isMainThread, workerData } = require("node:worker_threads");
      if (isMainThread) new Worker(__filename, { __proto__: { workerData: 42 }, env: {} });
      else console.log(workerData);`,
  });
  expect((await compare(`$0 ${files}/main.cjs`, NODES.at(-1).node)).stdout).toBe("42\n");
});

test.each(NODES)(
  "on Node $version, imports that the program passes on or supplies are recorded",
  async ({ node }) => {
    const cwd = directory({
      "read.mjs": "export function f() {}",
      "supplied.mjs": "export function f() {}",
      "main.mjs": `import fs from "node:fs";
      import module from "node:module";
      const { readFile } = fs.promises;
      fs.promises.readFile = (path, options) => readFile(path, options);
      (await import("./read.mjs")).f();
      module.registerHooks?.({
        load: (url) => ({ format: "module", shortCircuit: true, source: fs.readFileSync(new URL(url)) }),
      });
      (await import("./supplied.mjs")).f();`,
    });
    const { out, stderr } = await record([node, "--no-warnings", "main.mjs"], { cwd });
    expect(stderr).toBe("");
    expect(await output(`flow-count --tsv ${out} | grep '#f$'`)).toBe(
      "1\tread.mjs#f\n1\tsupplied.mjs#f\n",
    );
  },
);

test.runIf(NODES.at(-1).major >= 24)(
  "options that Node drops from its config file are named",
  async () => {
    const cwd = directory({
      "node.config.json": '\ufeff{ "nodeOptions": { "stack-trace-limit": 3 } }',
    });
    const flags = ["--no-warnings", "--experimental-default-config-file"];
    const { stderr } = await record([NODES.at(-1).node, ...flags, "-e", "0"], { cwd });
    expect(stderr).toMatch(
      /^flow-agent: .* without --stack-trace-limit from node.config.json.*\n$/,
    );
  },
);

test.each(NODES)(
  "on Node $version, the program's loader is not asked to load ours",
  async ({ node }) => {
    const cwd = directory({
      "app.mjs": "(function f() {})();",
      "loader.mjs": `export function load(url, context, next) {
      if (!url.endsWith("/app.mjs")) throw new Error(url);
      return next(url, context);
    }`,
      "main.cjs": `require("node:module").register("./loader.mjs", require("node:url").pathToFileURL(__filename));
      import("./app.mjs");`,
    });
    const options = ["--target", "app"];
    const { out, status, stderr } = await record([node, "--no-warnings", "main.cjs"], {
      cwd,
      options,
    });
    expect({ status, stderr, ...(await counts(out)) }).toEqual({ status: 0, stderr: "", f: 1 });
  },
);
