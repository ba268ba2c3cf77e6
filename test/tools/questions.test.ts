import { expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { directory, jsonLines, ORIGINAL, output, sh } from "../support/shell.js";

const LINES = { a: { file: "src/T.java", line: 3 }, b: { file: "src/T.java", line: 9 } };
const cwd = () =>
  directory(markedFiles("r", ["a(b(c) b(c) d b(c!Oops)!Oops) d"], { lines: LINES }));

test("--to shows every path to a method, with throws and lines", async () => {
  expect(await output("flow-tree --to T.c --lines r", { cwd: cwd() })).toBe(`main (thread-1)
  T.a()  src/T.java:3
    T.b() ×2  src/T.java:9
      T.c()
    T.b() (threw Oops)  src/T.java:9
      T.c() (threw Oops)
`);
});

test("flow-cat and flow-count give marks and lines only when asked", async () => {
  const options = { cwd: cwd() };
  expect(await output("flow-cat -n r; flow-count r", options)).not.toMatch(/threw|file/);
  expect(await output("flow-cat -n --marks --lines r | grep threw | tail -1", options)).toBe(
    '{"e":"exit","thread":"thread-1","depth":1,"name":"p.T#b()V","file":"src/T.java","line":9,"threw":"Oops","method":1}\n',
  );
  expect(
    await output(
      "flow-count --lines --focus T.b r | sed -n 1p; flow-count --lines --tsv --by class r",
      options,
    ),
  ).toBe(
    '{"count":3,"name":"p.T#b()V","file":"src/T.java","line":9}\n9\tp.T\t4\t4\tsrc/T.java:3\n',
  );
});

test.each([
  "flow-cat -n --marks --lines r | flow-tree --lines",
  "flow-cat --marks r | flow-tree --lines --ids r/ids.properties",
  "flow-count r | flow-remap > ids; flow-encode --ids ids --compress gzip --out s r; flow-tree --lines s",
  "flow-cat -n --marks --lines r | jq . | flow-encode --out s; flow-tree --lines s",
  "flow-cat r/thread-1.flow > t; rm r/*.flow; mv t r/thread-1.jsonl; flow-tree --lines r",
])("marks and lines survive %s", async (command) => {
  const options = { cwd: cwd() };
  const calls = async (script) => (await output(script, options)).replace(/.*\n/, "");
  const whole = await calls("flow-tree --lines r");
  expect(await calls(command)).toBe(whole);
});

test.each([
  ["flow-cat --marks shapes", "throws=true"],
  ["flow-tree --lines shapes", "lines=true"],
  ["flow-cat -n shapes | flow-count --lines", "flow-cat -n --lines"],
])("%s says what would record that", async (command, hint) => {
  expect(await sh(command, { cwd: ORIGINAL })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(hint),
  });
});

test("a pattern that matches nothing is named, with the nearest names", async () => {
  const { stderr } = await sh("flow-count --hide Shapes.dwon --hide '*CGLIB*' shapes", {
    cwd: ORIGINAL,
  });
  expect(stderr).toMatch(
    /no call matches Shapes.dwon; the nearest names are Shapes.down, .*\n.*no call matches \*CGLIB\*/,
  );
});

test.each([
  ["main", ["main"]],
  ["work", ["worker-1", "worker-2"]],
  ["w*2", ["worker-2"]],
  ["thread-2", ["worker-1"]],
])("--thread %s picks %s", async (text, names) => {
  const tree = await output(`flow-tree --thread '${text}' r`, {
    cwd: directory(markedFiles("r", ["a", "a", "a"])),
  });
  expect(tree.match(/^[\w-]+/gm)).toEqual(names);
});

test("a thread with no name is matched by its label alone", async () => {
  const cwd = directory({ "thread-1.flow": Buffer.of(0x80, 0) });
  expect(await sh("flow-cat --thread 'un*' .", { cwd })).toMatchObject({ status: 1, stdout: "" });
  expect(await output("flow-cat --thread 'thr*' .", { cwd })).toContain("enter");
});

test("--no-generated drops what is known by name or by evidence, and keeps its callees", async () => {
  const keys = {
    mock: "p.T$MockitoMock$x1#m()V",
    proxy: "p.T$$SpringCGLIB$$0#m()V",
    odd: "p.Odd#m()V",
    helper: "a.js#__awaiter",
  };
  const files = markedFiles("r", ["mock(a) odd(a) helper"], {
    keyOf: (name) => keys[name] ?? "p.T#a()V",
    lines: { odd: { generated: true } },
  });
  files["r/ids.properties"] += `${keys.proxy}=9\n`;
  expect(await output("flow-count --tsv --no-generated r", { cwd: directory(files) })).toBe(
    "2\tp.T#a()V\n",
  );
});

const diff = (a, b, flags = "", [optionsA, optionsB] = []) =>
  sh(`flow-diff ${flags} a b`, {
    cwd: directory({ ...markedFiles("a", [a], optionsA), ...markedFiles("b", [b], optionsB) }),
  });

test("flow-diff tells a throw from a return", async () => {
  expect(
    (await diff("a(b(c))", "a(b!TypeError)", "--lines", [{ lines: LINES }, { lines: LINES }]))
      .stdout,
  ).toContain("  in T.b()  src/T.java:9\n- calls T.c()\n+ throws TypeError\n");
  expect(jsonLines((await diff("a(b)", "a(b!Oops)", "--json")).stdout)).toMatchObject([
    { stack: ["p.T#a()V", "p.T#b()V"], a: { e: "exit" }, b: { e: "exit", threw: "Oops" } },
  ]);
});

test.each([
  ["a(b(c) d(c) e)", "a(b(d d) d(c) f)", ["a b: c d", "a: e f"]],
  ["a(b(c(c)) b(c) b(c(c)))", "a(b b(c) b)", ["a b: c exit ×2"]],
  ["a b(c)", "d(e) b(d)", [": a d", "b: c d"]],
  ["a b c", "d a b c", [": a d"]],
  ["a(c(e)) b(c(e))", "a(c) b(c)", ["a c: e exit ×2"]],
  ["a s(a) b s(b) c(e)", "a s(a) d s(d) b s(b) c(f)", [": b d", "c: e f"]],
  ["a b c d(e)", "b a c d(f)", [": a b", ": c a", "d: e f"]],
  [
    `a s ${"b s ".repeat(30)}c(e)`,
    `${"d s(d) ".repeat(40)}a s ${"b s ".repeat(30)}c(f)`,
    [": a d", "c: e f"],
  ],
  ["a b c", "d e f", [": a d"]],
])("flow-diff --all of %s and %s", async (a, b, partings) => {
  const short = (key) => /#(\w+)/.exec(key)[1];
  const rows = jsonLines((await diff(a, b, "--all --json")).stdout).filter(({ stack }) => stack);
  expect(
    rows.map(
      ({ stack, a, b, times }) =>
        `${stack.map(short).join(" ")}: ${[a, b].map(({ e, name }) => (name ? short(name) : e)).join(" ")}${times ? ` ×${times}` : ""}`,
    ),
  ).toEqual(partings);
});

test("flow-diff takes generated classes of two runs for the same", async () => {
  const side = (random, number) => ({
    keyOf: (name) =>
      ({
        a: `p.T$MockitoMock$${random}#m()V`,
        b: `p.T$$SpringCGLIB$$${number}#CGLIB$m$${number}(Lp/T$HibernateProxy$${random};)V`,
      })[name],
  });
  expect(await diff("a(b)", "a(b)", "", [side("xQ3", 0), side("Zk9", 1)])).toMatchObject({
    status: 0,
    stdout: "",
  });
});

test("anonymous functions are shown and paired by their labels", async () => {
  const side = (names) => ({
    keyOf: (name) => `t.js#<anonymous>~${names.indexOf(name) + 2}`,
    lines: Object.fromEntries(
      names.map((name) => [name, { label: `it("${name}")`, identity: `it("${name}")` }]),
    ),
  });
  const { stdout } = await diff("x y", "added x y", "--counts", [
    side(["x", "y"]),
    side(["added", "x", "y"]),
  ]);
  expect(stdout).toBe('--- a\n+++ b\n\nmethods added\n+ it("added") (t.js): 0 -> 1\n');
});
