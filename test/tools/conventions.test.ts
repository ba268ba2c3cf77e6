import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { directory, ORIGINAL, output, ROOT, sh } from "../support/shell.js";

const TOOLS = ["agent", "cat", "count", "remap", "encode", "tree", "graph", "diff"].map(
  (name) => `flow-${name}`,
);
const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** Runs a command with a terminal as its stdin, stdout and stderr. */
const atTerminal = (command, options) => sh(`script -qec '${command}' /dev/null`, options);

describe.each(TOOLS)("%s", (tool) => {
  test("has help with examples, and the project's version", async () => {
    const help = await output(`${tool} --help`);
    expect(help).toMatch(new RegExp(`^Usage: ${tool} [^]*\nExamples:\n.*${tool}`));
    expect(await output(`${tool} -h; ${tool} --version`)).toBe(`${help}${version}\n`);
  });

  test("refuses an unknown option", async () => {
    expect(await sh(`${tool} --nope`)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: `${tool}: unknown option --nope; see ${tool} --help\n`,
    });
  });

  test("shows its usage when it is run alone at a terminal", async () => {
    expect(await atTerminal(tool)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining(`Usage: ${tool}`),
    });
  });
});

test.each(["cat", "count", "remap", "encode", "tree", "graph"])(
  "flow-%s names a missing file",
  async (name) => {
    expect(await sh(`flow-${name} -- -007`)).toMatchObject({
      status: 1,
      stderr: `flow-${name}: -007: no such file or directory\n`,
    });
  },
);

test.each(["cat", "encode", "tree --ids ids"])(
  "flow-%s ends quietly when its pipe closes, though its input is endless",
  async (tool) => {
    const cwd = directory({ ids: "a#a=0\na#b=1\n" });
    const endless = `yes '{"e":"enter","method":0}{"e":"exit"}{"e":"enter","method":1}{"e":"exit"}'`;
    expect(await sh(`flow-${tool} < <(${endless}) | head -c 1 | wc -c`, { cwd })).toMatchObject({
      status: 0,
      stdout: "1\n",
      stderr: "",
    });
  },
);

test("a full disk is an error", async () => {
  expect(await sh(`flow-cat ${ORIGINAL}/shapes > /dev/full`)).toMatchObject({
    status: 1,
    stderr: "flow-cat: stdout: no space left on device\n",
  });
});

test("no binary and no page goes to a terminal", async () => {
  for (const tool of ["encode", "graph"]) {
    expect(await atTerminal(`flow-${tool} ${ORIGINAL}/shapes/thread-1.flow`)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("redirect it"),
    });
  }
});

test("colour is for terminals, unless NO_COLOR is set", async () => {
  const tree = `flow-tree ${ORIGINAL}/shapes`;
  expect((await atTerminal(tree, { env: { TERM: "xterm", NO_COLOR: "" } })).stdout).toContain(
    "\x1b[36m×2",
  );
  expect((await atTerminal(tree, { env: { TERM: "xterm", NO_COLOR: "1" } })).stdout).not.toContain(
    "\x1b",
  );
  expect(await output(tree)).not.toContain("\x1b");
});

test("a long run shows progress on a terminal only, and clears it", async () => {
  const cwd = directory();
  const trace = `cat ${ORIGINAL}/h2/thread-1.flow`;
  // More than a pipe holds, so the one with no terminal is reading before the other starts, and after.
  const much = `${trace}; `.repeat(8);
  const untilShown = `until grep -q "read [0-9]" screen; do ${trace}; ${trace} >&3; done`;
  const both = `(${much}${untilShown} | flow-count > /dev/null; ${much}) 3>&1 | flow-count > /dev/null 2> err`;
  const stdout = await output(`script -qefc '${both}' screen`, { cwd, env: { TERM: "xterm" } });
  expect(stdout).toMatch(/\rflow-count: read [\d.]+ [kM]B/);
  expect(stdout.endsWith("\r\x1b[K")).toBe(true);
  expect(readFileSync(join(cwd, "err"), "utf8")).toBe("");
});
