import { join } from "node:path";
import { tree } from "flow-tree";
import { expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { ALL, directory, output } from "../support/shell.js";

const keyOf = (name) =>
  name === "query" ? "sql#select ?" : `${name.startsWith("check") ? "a.test" : "a"}.js#${name}`;
const recorded = (threads, options) => directory(markedFiles("r", threads, { keyOf, ...options }));
const plain = (text) => `\n${text.replace(/ \(a(\.test)?\.js\)/g, "")}`;

async function callers(pattern, threads, options = {}) {
  let text = "";
  const said = [];
  const path = join(recorded(threads), "r");
  const all = { callers: [pattern], warn: (message) => said.push(message), ...options };
  for await (const piece of tree([path], all)) text += piece;
  return plain(text) + said.join("\n");
}

const many = (count, call) => Array.from({ length: count }, (_, i) => call(i)).join(" ");

test("merges the callers of all threads, most first", async () => {
  const cwd = recorded(["main(save(query) list(query query))", "job(list(query)) query"], {
    lines: { list: { file: "a.js", line: 7 } },
  });
  expect(plain(await output("flow-tree --callers sql# --lines r", { cwd }))).toBe(`
5  select ? (sql)
3    list  a.js:7
2      main
1      job
1    save
1      main
`);
});

test("--depth counts levels of callers, and the other filters apply first", async () => {
  const filter = { depth: 1, hide: ["wrap"] };
  expect(await callers("x", ["main(a(wrap(x x)) b(x))"], { filter })).toBe(`
3  x
2    a …
1    b …
`);
});

test("a recursion is its outermost call, but direct callers are exact", async () => {
  expect(await callers("x", ["main(a(b(a(b(a(x(x(x))) x)))))"])).toBe(`
4  x
2    x
2      a
2        main
1    a
1      main
1    b
1      a
1        main
`);
});

test("follows causes, and gives the time of the calls that came each way", async () => {
  const threads = ["list(query~0)~1 +9 =1 =0 save(^1) main(query(+1) query(+1)) <1.1 query(+4)"];
  expect(await callers("sql#", threads, { time: true })).toBe(`
   15 ms  4  select ? (sql)
    9 ms  1    list
    4 ms  1    save
    2 ms  2    main
`);
});

test("fits a screen, with the product's rarest caller and the tests as one line", async () => {
  const chain = `${many(60, (i) => `f${i}(`)} ${many(99, () => "x")} ${")".repeat(60)}`;
  const threads = [`${chain} rare(x) ${many(300, (i) => `check${i}(x)`)}`];
  const text = await callers("x", threads);
  expect(text.split("\n").length).toBeLessThan(40);
  expect(text).toMatch(/ …\n {2}1 {4}rare\n300 {4}… 300 in test code\nsome callers are left out/);
  expect(await callers("x", threads, { filter: { depth: 1 } })).toContain("check299");
});

test("a pattern that matches nothing says so", async () => {
  expect(await callers("catch#", ["a"])).toContain("use flow-agent --catches");
});

test.runIf(ALL)("past its limit of paths, the direct callers are still exact", async () => {
  const split = (level) =>
    level === 0 ? "x" : `l${level}(${split(level - 1)}) r${level}(${split(level - 1)})`;
  const text = await callers("x", [split(17)]);
  expect(text).toMatch(/^\n131072 {2}x\n 65536 {4}l1\n.*\n 65536 {4}r1\n/s);
  expect(text).toContain("(too many paths to tell apart)");
});
