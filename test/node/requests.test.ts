import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MAIN_NODES, MOCHA, NODES, PROGRAMS, record } from "../support/node.js";
import { ALL, directory } from "../support/shell.js";
import { spans } from "../support/spans.js";

const SPANS = join(PROGRAMS, "spans");
const numbers = Array.from({ length: 60 }, (_, i) => i);
const steps = numbers.map((i) => `exports.step${i} = function step${i}() {};`).join("\n");
const options = ["--target", "src/", "--requests"];

describe.each(MAIN_NODES)("Node $version", ({ node, major }) => {
  const isNewest = node === NODES.at(-1).node;
  const others = ["https", "express", "fastify", ...(major >= 22 ? ["http2"] : [])];

  test.each(["http", ...(ALL ? others : isNewest ? ["express"] : [])])(
    "thirty interleaved requests to %s each get their own calls, twice on each connection",
    async (kind) => {
      const { out, stdout, stderr } = await record([node, join(SPANS, "serve.cjs"), kind], {
        cwd: directory({ "steps.js": steps }),
        options: ["--target", "steps.js", "--requests"],
      });
      expect(stderr).toBe("");
      expect(stdout).toBe(`${kind === "http2" ? 1 : 30} connections\n`);
      expect(await spans(out, "request")).toEqual(
        numbers.map((i) => `POST /${i} (201):${` step${i}`.repeat(11)}`).sort(),
      );
      for (const file of readdirSync(out))
        expect(readFileSync(join(out, file), "latin1")).not.toContain("secret");
    },
  );

  test.runIf(ALL || isNewest)("a request ends when its client leaves", async () => {
    const { out, status } = await record([node, "abort.cjs"], { cwd: SPANS, options });
    expect(status).toBe(0);
    expect(await spans(out, "request")).toEqual([
      "GET /answered (200): a b",
      "GET /first (aborted): a b",
      "GET /left (aborted): a b",
      "GET /queued (aborted): a",
      "GET /stream (200): a b",
      "none: once",
    ]);
  });
});

test("a request that ends a test does not get the tests that follow", async () => {
  const cwd = directory({
    "src/app.js": "exports.a = function a() {}; exports.b = function b() {};",
    "t.js": `const http = require("node:http"); const { a, b } = require("./src/app.js");
      it("asks", (done) => {
        const server = http.createServer((_, response) => { a(); response.end(); server.close(); done(); });
        server.listen(0, "127.0.0.1", () =>
          http.get({ host: "127.0.0.1", port: server.address().port, agent: false }, (got) => got.resume()));
      });
      it("follows", () => b());`,
  });
  const { out } = await record([process.execPath, ...MOCHA, "t.js"], { cwd, options });
  expect(await spans(out, "request")).toEqual(["GET / (200): a", "none: b"]);
  expect(await spans(out)).toEqual(["t.js > asks (passed): a", "t.js > follows (passed): b"]);
});

test("async hops with no recorded call leave no marks", async () => {
  const cwd = directory({
    "src/app.js": "exports.a = function a() {};",
    "t.js": `const http = require("node:http"); const { a } = require("./src/app.js");
      const server = http.createServer(async (_, response) => {
        a();
        for (let i = 0; i < 1000; i++) await new Promise(setImmediate);
        a();
        response.end();
        server.close();
      }).listen(0, "127.0.0.1", () =>
        http.get({ host: "127.0.0.1", port: server.address().port, agent: false }, (got) => got.resume()));
      setImmediate(function idle() { setImmediate(idle).unref(); });`,
  });
  const { out } = await record([process.execPath, "t.js"], { cwd, options });
  expect(await spans(out, "request")).toEqual(["GET / (200): a a"]);
  // A block's header, and one mark.
  expect(readFileSync(join(out, "marks-0.bin"))).toHaveLength(8 + 5);
});
