import { join } from "node:path";
import { count } from "flow-count";
import { readJournal } from "flow-format";
import { describe, expect, test } from "vitest";
import { HAS_JVM, record } from "../support/jvm.js";
import { markedFiles } from "../support/marks.js";
import { directory, output } from "../support/shell.js";
import { toBinary } from "../support/traces.js";

const SOURCES = {
  "shop.Cart#total()I": ["src/main/java/shop/Cart.java", 3],
  "shop.Line#price()I": ["src/main/java/shop/Cart.java", 9],
  "shop.CartTest#adds()V": ["shop/CartTest.java", 4],
  "dist/till.js#ring": ["src/till.ts", 1],
  "shop.Money#cents()I": ["src/main/java/shop/Money.java", 5],
};
const KEYS = Object.keys(SOURCES);
const jsonl = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join("");
const SELECTION = { type: "selection", target: ["shop."], exclude: [] };

/** Each method but the last is called once. */
function recording(...journal) {
  const cwd = directory({
    "r/ids.properties": KEYS.map((key, id) => `${key}=${id}\n`).join(""),
    "r/thread-1.flow": toBinary([0, null, 1, null, 2, null, 3, null]),
    "r/lines.jsonl": jsonl(
      Object.entries(SOURCES).map(([name, [file, line]]) => ({ name, file, line })),
    ),
    "r/recording.jsonl": jsonl([...journal, { type: "end", reason: "exit" }]),
  });
  return join(cwd, "r");
}

async function ask(path, pattern, options = {}) {
  const said = [];
  const rows = await count([path], {
    filter: { focus: [pattern] },
    warn: (text) => said.push(text),
    ...options,
  });
  const called = rows.filter((row) => row.count > 0).map(({ name }) => /#(\w+)/.exec(name)[1]);
  return { rows, called: called.sort().join(" "), said: said.join("\n") };
}

describe("a source file as a pattern", () => {
  const lined = () => recording({ type: "marks", extras: ["lines"] });

  test("works on events that carry their lines", async () => {
    const rows = await output(`flow-cat -n --lines ${lined()} | flow-count --to Cart.java:9 --tsv`);
    expect(rows.match(/^[^0].*/gm)).toEqual(["1\tshop.Line#price()I"]);
  });

  test.each([
    ["src/main/java/shop/Cart.java", "price total"],
    ["./src/main/java/shop/Cart.java:9", "price"],
    ["shop/Cart.java", "price total"],
    ["Cart.java", "price total"],
    ["src/main/", "price total"],
    ["src/test/java/shop/CartTest.java", "adds"],
    ["*Test.java", "adds"],
    ["src/till.ts", "ring"],
    ["art.java", ""],
    ["*main*", ""],
  ])("%s matches: %s", async (pattern, called) => {
    expect(await ask(lined(), pattern)).toMatchObject({ called });
  });

  test("knows a file with no call, and a recording with no lines", async () => {
    expect((await ask(lined(), "Money.java")).said).toContain("there is such a method");
    expect((await ask(lined(), "Money.java", { uncalled: true })).rows).toEqual([
      { count: 0, name: "shop.Money#cents()I" },
    ]);
    expect((await ask(recording(), "Cart.java")).said).toContain("a recording that has lines");
  });
});

describe("a line as a pattern", () => {
  const extents = { outer: [2, 20], inner: [5, 9], arrow: [7, 7], other: [30, 32] };
  const recorded = (hasEnds) => {
    const rows = Object.entries(extents).map(([name, [line, lastLine]]) => [
      name,
      { file: "src/a.js", line, ...(hasEnds && { lastLine }) },
    ]);
    const options = { keyOf: (name) => `src/a.js#${name}`, lines: Object.fromEntries(rows) };
    return join(directory(markedFiles("r", ["outer inner arrow other"], options)), "r");
  };

  test.each([
    ["src/a.js:3", "outer"],
    ["a.js:5", "inner"],
    ["a.js:7", "arrow"],
    ["a.js:9:4", "inner"],
    ["a.js:10", "outer"],
    ["a.js:29", ""],
  ])("%s means the innermost function that holds it: %s", async (pattern, called) => {
    expect(await ask(recorded(true), pattern)).toMatchObject({ called });
  });

  test("one that no function is known to hold says why", async () => {
    expect((await ask(recorded(true), "a.js:25")).said).toContain(
      "no recorded function holds that line; near it: outer (src/a.js) at lines 2 to 20 and other",
    );
    const { called, said } = await ask(recorded(false), "a.js:10");
    expect(called).toBe("");
    expect(said).toContain("has only each function's first line");
  });
});

describe("a pattern for what was not recorded", () => {
  const plain = { ...SELECTION, constructors: false, lambdas: false };

  test.each([
    ["Money.<init>", [plain], "--constructors"],
    ["Money.<clinit>", [plain], "--constructors"],
    ["new Money", [plain], "--constructors"],
    ["Money", [plain], "--constructors"],
    ["Money.<init>", [], "--constructors"],
    ["Cart.lambda$total$0", [plain], "--lambdas"],
    ["Cart.lambda$total$0", [], "--lambdas"],
    ["Db.find", [{ ...plain, exclude: ["shop.Db"] }], "--exclude shop.Db was not recorded"],
    ["bank.Pay.send", [plain], "only --target shop. was recorded"],
    ["Big.run", [{ type: "skipped", name: "shop.Big", reason: "too large" }], "too large"],
    ["Big.run", [{ type: "skipped", name: "shop.Big#run()V", reason: "too large" }], "too large"],
  ])("%s says so (%#)", async (pattern, journal, reason) => {
    expect((await ask(recording(...journal), pattern)).said).toContain(reason);
  });

  test.each([
    ["Money.<init>", { ...plain, constructors: true }],
    ["Cart.lambda$total$0", { ...plain, lambdas: true }],
    ["shop.Cart.totl", plain],
  ])("%s blames no option that is not the cause", async (pattern, selection) => {
    expect((await ask(recording(selection), pattern)).said).toMatch(
      /^no call matches \S+; the nearest names are [^;]*$/,
    );
  });

  test("a list of uncalled classes says that it knows nothing of constructors", async () => {
    const options = { uncalled: true, by: "class" };
    expect((await ask(recording(plain), "shop.", options)).said).toContain("--constructors");
  });

  test.skipIf(!HAS_JVM)("the jar notes what it was asked to record", async () => {
    const { out } = await record("app.Recursion", "target=app.,exclude=app.X+app.Y,lambdas=true");
    expect(readJournal(out).selection).toMatchObject({
      target: ["app."],
      exclude: ["app.X", "app.Y"],
      constructors: false,
      lambdas: true,
    });
  });
});
