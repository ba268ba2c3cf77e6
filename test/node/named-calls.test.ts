import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { treesByCause } from "../support/causes.js";
import { jestOf, NODES, PROGRAMS, record, VITEST } from "../support/node.js";
import { openWindow, startServer } from "../support/node-windows.js";
import { counts, load } from "../support/recordings.js";
import { ALL, directory, output, ROOT, run } from "../support/shell.js";
import { spans } from "../support/spans.js";

const cwd = join(PROGRAMS, "named");
const newest = NODES.at(-1).node;
const withOptions = (...options) => ({ cwd, options: ["--target", "src/", ...options] });
const tools = () => createRequire(join(ROOT, "test", "toolchains", "package.json"));
const memberOf = (key) => (/^(catch|http)#/.test(key) ? key : key.split("#")[1]);

/** Each named call as `caller > key`, in the order of the trace. */
async function namedCalls(out) {
  const { threads } = await load(out, memberOf);
  const stack = [];
  return threads
    .flatMap(({ tree }) => tree.split("\n"))
    .flatMap((line) => {
      const depth = line.search(/\S|$/) / 2;
      stack[depth] = line.trim();
      return line.includes("#") ? [`${stack[depth - 1]} > ${stack[depth]}`] : [];
    });
}

function expectNoSecret(out) {
  for (const file of readdirSync(out))
    expect(readFileSync(join(out, file), "latin1"), file).not.toContain("secret");
}

describe("--catches", () => {
  const variants = [
    [],
    ["--bare", "--lines"],
    ["--async", "--time"],
    ["--format", "jsonl", "--compress", "gzip"],
  ];
  const cases = ALL
    ? [...variants.map((each) => [newest, each]), [NODES[0].node, []]]
    : [[newest, []]];

  test.each(cases)(
    "each entry stands under the function that caught: %s %j",
    async (node, more) => {
      const plain = await run([node, "catches.cjs"], { cwd });
      const { out, ...result } = await record(
        [node, "catches.cjs"],
        withOptions("--catches", ...more),
      );
      expect(result).toMatchObject({ status: 0, stderr: "", stdout: plain.stdout });
      const awaits = more.includes("--async") ? "awaits" : "awaits@resume";
      expect(await namedCalls(out)).toEqual([
        ...["TypeError", "string", "undefined", "object", "Object"].map(
          (name) => `bound > catch#${name}`,
        ),
        "unbound > catch#SyntaxError",
        "pattern > catch#RangeError",
        "pattern > catch#Array",
        "nested > catch#null",
        "nested > catch#TypeError",
        "<anonymous> > catch#Refusal",
        "overflows > catch#RangeError",
        "yields@resume > catch#Refusal",
        `${awaits} > catch#Refusal`,
        `${awaits} > catch#Refusal`,
      ]);
      expectNoSecret(out);
      expect(readFileSync(join(out, "lines.jsonl"), "utf8")).not.toContain("catch#");
      expect(readFileSync(join(out, "recording.jsonl"), "utf8")).toContain(
        '"io":false,"catches":true',
      );
    },
  );

  test.runIf(ALL)(
    "throws keep their classes, and a plan with catches is not used without",
    async () => {
      const env = { FLOW_AGENT_CACHE: directory() };
      const trees = [];
      for (const more of [[], ["--catches"], []]) {
        const { out } = await record([newest, "catches.cjs"], {
          ...withOptions("--async", ...more),
          env,
        });
        trees.push(
          await output(`flow-tree --hide 'catch#' ${out}`),
          (await namedCalls(out)).length,
        );
      }
      expect(trees).toEqual([trees[0], 0, trees[0], 15, trees[0], 0]);
    },
  );

  test.runIf(ALL)("a catch with no room on the stack does no harm", async () => {
    const project = directory({
      "src/a.js": `let caught = 0;
        function dive() { try { dive(); } catch (error) { caught++; throw error; } }
        try { dive(); } catch (error) { console.log(error.name, caught); }`,
    });
    const { out, stdout, stderr } = await record([newest, "src/a.js"], {
      ...withOptions("--catches"),
      cwd: project,
    });
    const [name, caught] = stdout.split(" ");
    expect([name, stderr]).toEqual(["RangeError", ""]);
    const all = await counts(out, memberOf);
    expect(all.dive).toBe(Number(caught));
    expect(all["catch#RangeError"]).toBeLessThanOrEqual(all.dive);
    expect(all["catch#RangeError"]).toBeGreaterThan(all.dive / 2);
  });

  const swc = (source, target) =>
    tools()("@swc/core").transformSync(source, {
      jsc: { target, parser: { syntax: "typescript" } },
      module: { type: "commonjs" },
      sourceMaps: "inline",
    }).code;
  const tsc = (source, target) =>
    tools()("typescript").transpile(source, {
      target,
      module: "commonjs",
      downlevelIteration: true,
      inlineSourceMap: true,
    });
  const transpilers = {
    "tsc es5": (source) => tsc(source, "es5"),
    "tsc es2015": (source) => tsc(source, "es2015"),
    "esbuild es2015": (source) =>
      tools()("esbuild").transformSync(source, {
        loader: "ts",
        target: "es2015",
        format: "cjs",
        sourcemap: "inline",
        sourcefile: "loaded.ts",
      }).code,
    "swc es5": (source) => swc(source, "es5"),
    "swc es2015": (source) => swc(source, "es2015"),
    "babel es5": (source) =>
      tools()("@babel/core").transformSync(source, {
        filename: "loaded.ts",
        sourceMaps: "inline",
        presets: ["env", "typescript"].map((name) => tools().resolve(`@babel/preset-${name}`)),
      }).code,
  };

  test.runIf(ALL).each(Object.keys(transpilers))(
    "the handlers that %s adds are left out",
    async (name) => {
      const source = readFileSync(join(cwd, "src", "lowered.ts"), "utf8");
      const code = transpilers[name](source);
      const project = directory({
        "src/built.js": code.replace(/\/\/# sourceMappingURL.*/, ""),
        "src/loaded.ts": source,
        "main.js": `require.extensions[".ts"] = (module, path) => module._compile(${JSON.stringify(code)}, path);
        require(process.argv[2]).main();`,
      });
      for (const file of ["./src/built.js", "./src/loaded.ts"]) {
        const { out, status } = await record([newest, "main.js", file], {
          ...withOptions("--catches"),
          cwd: project,
        });
        expect(status).toBe(0);
        // For ES5, an async function's catch becomes a case of a switch.
        expect(await namedCalls(out), file).toEqual([
          ...["main", "caught", "disposes"].map((caller) =>
            expect.stringMatching(`^${caller}(~2)? > catch#TypeError`),
          ),
          ...(name.endsWith("es5")
            ? []
            : [expect.stringMatching(/awaited.*@resume > catch#TypeError/)]),
        ]);
      }
    },
  );

  test.runIf(ALL)(
    "all threads share 10,000 keys, and later ones are <other>, which is said once",
    async () => {
      const project = directory({
        "src/a.js": `exports.swallow = (from, to) => { for (let i = from; i < to; i++)
        try { throw new { ["E" + i]: class {} }["E" + i](); } catch {} };`,
        "main.js": `const { Worker, isMainThread } = require("node:worker_threads"); const { swallow } = require("./src/a.js");
        swallow(isMainThread ? 0 : 9990, isMainThread ? 9995 : 10002);
        if (isMainThread) new Worker(__filename).on("exit", () => swallow(9999, 10003));`,
      });
      const { out, stderr } = await record([newest, "main.js"], {
        ...withOptions("--catches"),
        cwd: project,
      });
      expect(stderr).toBe(
        "flow-agent: more than 10,000 catch keys; later ones are recorded as catch#<other>\n",
      );
      const all = await counts(out, memberOf);
      expect(Object.keys(all)).toHaveLength(10_002);
      expect(all).toMatchObject({
        "catch#E0": 1,
        "catch#E9994": 2,
        "catch#E9999": 2,
        "catch#<other>": 5,
      });
    },
  );
});

describe("--io", () => {
  const HOST = "127.0.0.1";

  test.each(NODES)(
    "a request stands under the call that asked, until its head: $version",
    async ({ node }) => {
      const { out, ...result } = await record(
        [node, "http.cjs"],
        withOptions("--io", "--async", "--exclude", "src/client.cjs#ask"),
      );
      expect(result).toMatchObject({
        status: 0,
        stderr: "",
        stdout: "ERR_INVALID_HTTP_TOKEN\nunhandled fetch failed\n",
      });
      expect(
        (await treesByCause(out)).map((tree) => tree.replaceAll("module.exports.", "")),
      ).toEqual([
        `get(GET ${HOST}/users/{id})`,
        `first(GET ${HOST}/first)`,
        `waits(POST ${HOST}/waits)`,
        `aborts(GET ${HOST}/aborts!true aborts.<anonymous>)`,
        `resets(GET ${HOST}/reset!Error)`,
        `upgrades(GET ${HOST}/ws)`,
        "proxied(GET example.test/a)",
        "invalid",
        `fetches(GET ${HOST}/moved *GET ${HOST}/there PUT ${HOST}/items)`,
        `fetchFails(GET ${HOST}/reset!SocketError)!TypeError`,
      ]);
      expectNoSecret(out);
    },
  );

  let server;
  let base;
  beforeAll(async () => {
    server = createServer((_, response) => response.end());
    await new Promise((resolve) => server.listen(0, HOST, resolve));
    base = `http://${HOST}:${server.address().port}`;
  });
  afterAll(() => void server.close());

  test.runIf(ALL)(
    "without --async it takes no time, and it survives earlier IDs and a pipe",
    async () => {
      const first = await record([newest, "http.cjs"], withOptions("--io"));
      const calls = await namedCalls(first.out);
      expect(calls).toHaveLength(10);
      expect(calls[0]).toBe(`ask.<anonymous> > http#GET ${HOST}/users/{id}`);
      const second = await record(
        [newest, "http.cjs"],
        withOptions("--io", "--optimize", first.out, "--compress", "gzip"),
      );
      expect(await namedCalls(second.out)).toEqual(calls);
      expect(await output(`flow-cat -n ${second.out} | flow-count`)).toContain(
        `"http#GET ${HOST}/users/{id}"`,
      );
    },
  );

  test.runIf(ALL).each([
    ["jest", jestOf()],
    ["vitest", VITEST],
  ])("under %s, a test needs no recorded call for its requests", async (_, runner) => {
    const project = directory({
      "package.json": "{}",
      "src/a.js": "exports.swallow = () => { try { null.a } catch {} };",
      "a.test.js": `it("asks", async () => { require("./src/a.js").swallow(); await fetch("${base}/a");
        await new Promise((resolve) => require("node:http").get("${base}/b", { agent: false }, (got) => resolve(got.resume()))); });`,
    });
    const { out, status } = await record([newest, ...runner], {
      ...withOptions("--full"),
      cwd: project,
    });
    expect(status).toBe(0);
    expect(await spans(out)).toEqual([
      `a.test.js > asks (passed): swallow TypeError GET ${HOST}/a GET ${HOST}/b`,
    ]);
  });

  test.runIf(ALL)(
    "a request that waits in a pool of undici stands under the call that asked",
    async () => {
      const project = directory({
        "src/a.js": `exports.first = function first(pool) { pool.request({ method: "GET", path: "/a" }); };
        exports.waits = function waits(pool) { pool.request({ method: "GET", path: "/b", query: { a: "secret" } }); };`,
        "main.js": `const { Pool } = require(${JSON.stringify(tools().resolve("undici"))});
        const pool = new Pool("${base}", { connections: 1 });
        require("./src/a.js").first(pool); require("./src/a.js").waits(pool); pool.close();`,
      });
      const { out } = await record([newest, "main.js"], {
        ...withOptions("--io", "--async"),
        cwd: project,
      });
      expect(await treesByCause(out)).toEqual([`first(GET ${HOST}/a)`, `waits(GET ${HOST}/b)`]);
      expectNoSecret(out);
    },
  );

  test.runIf(ALL)("each window has the keys that it uses", async () => {
    const app = await startServer(["--paused", "--io", "--async", "--requests"], newest);
    await app.get("ask", "handles");
    for (let i = 0; i < 2; i++) {
      const window = await openWindow(app);
      await app.get("ask", "handle");
      await window.close();
      const ids = readFileSync(join(window.out, "ids.properties"), "utf8");
      expect(ids).not.toContain("/handles");
      const trees = (await treesByCause(window.out)).filter((tree) => tree.includes("GET"));
      expect(trees).toEqual([`GET ${HOST}/handle`]);
    }
  });
});
