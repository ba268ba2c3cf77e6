import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { directory, output, sh } from "../support/shell.js";

const keyOf = (name) => `a.js#${name}`;
const recorded = (threads, options) => directory(markedFiles("r", threads, { keyOf, ...options }));

describe("flow-tree", () => {
  const tree = async (flags, threads, options) =>
    (await output(`flow-tree ${flags} r`, { cwd: recorded(threads, options) }))
      .replaceAll(" (a.js)", "")
      .replace("main (thread-1)\n", "\n");

  const requests = { 4: ["GET /articles", "200", 0, 903], 5: ["GET /tags", "200", 1, 2] };
  const articles = [
    "@4 handle(find~41)~9 @5 tags +900 @4 >1 find_(toJSON(+1) toJSON(+1) ^1) >0 handle_ @5 tags +60 @0 <1.1 sendMail",
  ];

  test("shows a request as one tree, with its waits and its later calls", async () => {
    expect(await tree("--time", articles, { requests })).toBe(`
  903 ms  request 4: GET /articles (200)
  902 ms    handle
  902 ms      find
  900 ms        await a.js:41
    2 ms        toJSON ×2
   <1 ms        sendMail (later)
    1 ms  request 5: GET /tags (200)
   <1 ms    tags ×2
`);
  });

  test("shows waits only with --time, and --min keeps the long ones", async () => {
    expect(await tree("--min 100ms", articles, { requests })).not.toContain("await");
    expect(await tree("--time --min 100ms", articles, { requests })).toMatch(
      /find\n {2}900 ms {8}await a.js:41\n$/,
    );
  });

  test.each(["", "--hide x"])("%s marks the calls that never settled", async (flags) => {
    expect(await tree(flags, ["m(a~1 a~1 ^1 b) >1 a_ <1.1 t(x(u("])).toBe(`
  m
    a
    a (never returned)
    t (later) (never returned)
${flags ? "" : "      x (never returned)\n  "}      u (never returned)
    b
`);
  });

  test("names the thread of a task, as seen from the caller that is shown", async () => {
    const threads = ["a(^1 ^2 ^3 b) <1.3 b", "<1.1 b(^1) <1.2 b(^2) <2.1 c <2.2 c"];
    expect(await tree("", threads)).toBe(
      "\n  a\n    b ×2 (worker-1)\n      c (later)\n    b (later)\n    b\n",
    );
    expect(await tree("--hide b", threads)).toBe("\n  a\n    c ×2 (worker-1)\n");
  });

  test.each([
    [
      "that only some repeats have",
      "m(q~1)~2 >1 q_ >0 m_(q~1)~2 +1 >1 q_ >0 m_(q~1)~2 +5 >1 q_ >0 m_",
      "6 ms m|6 ms q ×3|6 ms await a.js:1",
    ],
    ["too short to measure", "m(q~1)~2 +1 >1 q_ >0 m_(q)", "<2 ms m|<2 ms q ×2"],
    [
      "before each repeat",
      "m~1 +5 >0 m_(f)~1 +5 >0 m_(f)",
      "10 ms m|10 ms await a.js:1|<1 ms f ×2",
    ],
    ["after each repeat", "m(f)~1 +5 >0 m_(f)~1 +5 >0 m_", "10 ms m|<1 ms f ×2|10 ms await a.js:1"],
    [
      "between other calls",
      "m~1 +5 >0 m_(f)~1 +7 >0 m_(g)",
      "12 ms m|5 ms await a.js:1|<1 ms f|7 ms await a.js:1|<1 ms g",
    ],
    [
      "in later calls",
      "f(^1) f(^2) <1.1 t(+5) <1.2 t~3 +7 >0 t_",
      "<1 ms f ×2|12 ms t (later)|7 ms await a.js:3",
    ],
  ])("folds repeats around waits %s", async (_, calls, lines) => {
    const text = await tree("--time", [calls]);
    expect(text.trim().replace(/\n */g, "|").replace(/ +/g, " ")).toBe(lines);
  });

  test.each([
    ["", "@1 a +300 a", "awaiting; record with --async"],
    ["--sync", "@1 a~1 +300 >0 a_", "awaiting; drop --sync"],
    ["", "@1 a~1 >0 a_ +300 a", "spent in a library"],
  ])("%s says why a slow request has no slow call: %s", async (flags, calls, reason) => {
    const cwd = recorded([calls], { requests: { 1: ["GET /", "200", 0, 300] } });
    expect((await sh(`flow-tree --min 50ms ${flags} r`, { cwd })).stderr).toContain(reason);
  });
});

describe("flow-count", () => {
  /** `g` is a generator, and `idle` an async function that is never called. */
  const cwd = (hasLines) => {
    const calls = "a(+1 b~1 c~2 g g_ ^1)~3 +10 >2 b_ +20 >1 c_(+2) +5 >0 a_~4 >0 a_ <1.1 t(+50)";
    const path = recorded([calls], { lines: hasLines ? { a: { file: "a.js" } } : undefined });
    appendFileSync(join(path, "r/ids.properties"), "a.js#idle=20\na.js#idle@resume=21\n");
    for (const name of hasLines ? ["a", "b", "c", "idle"] : []) {
      const row = { name: `a.js#${name}@resume`, file: "a.js", joined: true };
      appendFileSync(join(path, "r/lines.jsonl"), `${JSON.stringify(row)}\n`);
    }
    return path;
  };
  const count = async (command, hasLines = true) =>
    (await output(command, { cwd: cwd(hasLines) })).replaceAll("a.js#", "");

  test.each([true, false])("has no row for a piece of a call (lines: %s)", async (hasLines) => {
    expect(await count("flow-count r", hasLines)).toBe(`{"count":1,"name":"a","resumes":2}
{"count":1,"name":"b","resumes":1}
{"count":1,"name":"c","resumes":1}
{"count":1,"name":"g"}
{"count":1,"name":"g@resume"}
{"count":1,"name":"t"}
{"count":0,"name":"idle","resumes":0}
`);
    expect(await count("flow-count --tsv --uncalled r", hasLines)).toBe("0\tidle\n");
    expect(await count("flow-count --tsv --by class r", hasLines)).toBe("6\ta.js\t7\t6\n");
  });

  test("ranks every key of the trace for flow-encode", async () => {
    const path = cwd(true);
    await output("flow-count r | flow-remap -o ids && flow-encode --ids ids r --out new", {
      cwd: path,
    });
    expect(readFileSync(join(path, "ids"), "utf8")).toBe(
      await output("flow-count --sync r | flow-remap", { cwd: path }),
    );
  });

  test("--time adds wait, and a total that lasts until the call settles", async () => {
    expect(await count("flow-count --time --tsv r")).toBe(`1\tt\t50\t50\t0
1\tc\t2\t32\t30
1\ta\t1\t38\t5
1\tb\t0\t10\t10
1\tg\t0\t0\t0
1\tg@resume\t0\t0\t0
0\tidle\t0\t0\t0
`);
    expect(await count("flow-count --time --tsv --by edge r")).toContain("1\ta\tc\t2\t32\t30\n");
    expect(await count("flow-count --time --depth 1 r")).toMatch(
      /^\{"count":1,"name":"a","self":1,"total":38,"wait":5\}\n/,
    );
    expect(await count("flow-count --time --tsv --sync r")).toContain("\n1\ta\t1\t1\n");
  });

  test("gives a test the calls that it caused", async () => {
    const tests = { 1: ["one", "passed"], 2: ["two", "passed"] };
    const path = recorded(["#1 a(^1)~1 #2 b >0 a_(c)", "<1.1 d"], { tests });
    expect(await output("flow-count --tsv --by test r", { cwd: path })).toBe(
      "3\tone\tpassed\n1\ttwo\tpassed\n",
    );
  });
});
