import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MAIN_NODES, PROGRAMS, record } from "../support/node.js";
import { counts, openCalls } from "../support/recordings.js";
import { directory, output, run } from "../support/shell.js";

const programs = join(PROGRAMS, "unnoticed");

describe.each(MAIN_NODES)("on Node $version", ({ node, major }) => {
  test.each(readdirSync(programs).filter((name) => !name.includes("later")))(
    "%s prints what it would",
    async (file) => {
      const plain = await run([node, file], { cwd: programs });
      const { out, status, stdout, stderr } = await record([node, file], { cwd: programs });
      expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: plain.stdout, stderr: "" });
      expect(new Set(await openCalls(out))).toEqual(new Set([0]));
    },
  );

  test.each(["--sourcemap", "--sourcemap=inline"])(
    "--enable-source-maps finds the lines of minified code: %s",
    async (option) => {
      const cwd = directory();
      await output(
        `esbuild ${PROGRAMS}/modules/src/typed.ts --minify ${option} --outfile=dist/typed.mjs`,
        { cwd },
      );
      const { out, stdout } = await record([node, "--enable-source-maps", "dist/typed.mjs"], {
        cwd,
      });
      expect(stdout).toBe("2\n[ 'typed.ts:14', 'typed.ts:11' ]\n");
      expect(Object.keys(await counts(out))).toHaveLength(7);
    },
  );

  test.each(["bad.cjs", "bad.mjs"])("a syntax error in %s is Node's own", async (file) => {
    const cwd = directory({ [file]: "function f() { return 1 +; }\n" });
    const message = ({ stderr }) => stderr.replace(/^(flow-agent:| {4}at ).*\n/gm, "");
    const recorded = await record([node, file], { cwd });
    expect(recorded.status).toBe(1);
    expect(message(recorded)).toBe(message(await run([node, file], { cwd })));
  });

  test("what cannot be recorded runs untouched, and is reported", async () => {
    const cwd = directory({
      "native.js": "function f() { return %IsSmi(1); } console.log(f()); require('./with.js');",
      "with.js":
        "const all = new Proxy({ console }, { has: () => true }); with (all) (function inside() { console.log(2); })();",
    });
    const { out, stdout, stderr, summary } = await record(
      [node, "--allow-natives-syntax", "native.js"],
      { cwd },
    );
    expect(stdout).toBe("true\n2\n");
    expect(stderr).toMatch(
      /^flow-agent: native.js: not recorded: it cannot be parsed .*\nflow-agent: with.js#inside: not recorded: .*`with`/,
    );
    expect(summary).toContain("2 skipped");
    expect(readFileSync(join(out, "recording.jsonl"), "utf8").match(/"skipped"/g)).toHaveLength(2);
  });

  test.each(["--frozen-intrinsics --no-warnings", "--pending-deprecation --throw-deprecation"])(
    "%s is no obstacle",
    async (options) => {
      const cwd = directory({ "app.mjs": "(function f() { console.log(String(f).length); })()" });
      const flags = options.split(" ");
      const { out, stdout, stderr } = await record([node, ...flags, "app.mjs"], { cwd });
      expect({ stdout, stderr, ...(await counts(out)) }).toEqual({
        stdout: "47\n",
        stderr: "",
        f: 1,
      });
    },
  );

  test("under the permission model, the program runs unrecorded, with a message", async () => {
    const cwd = directory({ "app.js": "(() => console.log(1))()" });
    const flags = [major > 20 ? "--permission" : "--experimental-permission", "--allow-fs-read=*"];
    const { status, stdout, stderr } = await record([node, ...flags, "app.js"], { cwd });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "1\n" });
    expect(stderr).toContain("is not recorded: it runs under Node's permission model");
  });

  test("a process that loads no matching module never loads the parser", async () => {
    // The scripts that V8 has compiled, in every realm.
    const cwd = directory({
      "list.js": `const session = new (require("inspector").Session)(); session.connect();
        session.on("Debugger.scriptParsed", ({ params }) => console.log(params.url)).post("Debugger.enable");`,
    });
    const loaded = async (target) =>
      (await record([node, "list.js"], { cwd, options: ["--target", target] })).stdout;
    expect(await loaded("list")).toContain("rewriter.cjs");
    expect(await loaded("src/")).not.toContain("rewriter.cjs");
  });
});
