import { Labels, parseKey } from "flow-format";
import { describe, expect, test } from "vitest";
import { LACKS_CHROMIUM, useChromium } from "../support/browser.js";
import { markedFiles } from "../support/marks.js";
import { ALL, directory, jsonLines, output, sh } from "../support/shell.js";

const COLUMNS = Array.from({ length: 12 }, (_, i) => `o1_0.c${i}`).join(",");

const KEYS = {
  list: "shop.OwnerController#list(I)V",
  getPets: "shop.Owner#getPets()V",
  cat: "src/pets.js#cat",
  owners: "sql#select * from owner limit ?",
  pets: "sql#select * from pet where owner_id = ?",
  wide: `sql#SELECT ${COLUMNS} FROM vet`,
  get: "http#GET api.example.com/users/{id}",
  caught: "catch#java.lang.NumberFormatException",
};

/** Texts that look like a part of some other key, or mean something in a format. */
const AWKWARD = [
  "select a.js#b, c #> ? from t",
  "call p.q(I)V",
  'select "x" = `y`; select @resume',
  "select \\# \\n </script> & $$ 1",
  "select __awaiter, t.constructor = 5",
  'select "t".<anonymous>',
].map((text) => `sql#${text}`);

const keyOf = (name) => KEYS[name] ?? AWKWARD[name.slice(1)];
const recorded = (calls, options) => directory(markedFiles("r", [calls], { keyOf, ...options }));

describe("named calls", () => {
  const requests = { 7: ["GET /owners", "200", 0, 53] };
  const TREE = `main (thread-1)
   53 ms  request 7: GET /owners (200)
   52 ms    OwnerController.list(int)
    2 ms      select * from owner limit ? (sql)
   50 ms      Owner.getPets() ×50
   50 ms        select * from pet where owner_id = ? (sql)
`;

  test("fold as methods do", async () => {
    const cwd = recorded(`@7 list(owners(+2) ${"getPets(pets(+1)) ".repeat(50)})`, { requests });
    expect(await output("flow-tree --time r", { cwd })).toBe(TREE);
  });

  test("have the wait for their answer as their own time", async () => {
    const round = "getPets(pets~0)~3 ";
    const again = `>1 list_(${round})~2 +1 =2 =1 `;
    const cwd = recorded(
      `@7 list(owners~0)~1 +2 =1 >0 list_(${round})~2 +1 =2 =1 ${again.replace(">1", ">0").repeat(49)} =0`,
      { requests },
    );
    expect(await output("flow-tree --time r", { cwd })).toBe(TREE);
    const rows = jsonLines(await output("flow-count --time r", { cwd }));
    expect(rows[0]).toMatchObject({ name: KEYS.pets, count: 50, self: 50, total: 50, wait: 0 });
  });

  const mixed = () => recorded("list(owners wide get caught cat)");

  test.each([
    ["sql#", ["owners", "wide"]],
    ["catch#NumberFormatException", ["caught"]],
    ["cat", ["cat"]],
    ...(ALL
      ? [
          ["sql#select*", ["owners", "wide"]],
          ["sql#*from vet", ["wide"]],
          ["catch#", ["caught"]],
          ["catch NumberFormatException", ["caught"]],
          ["SELECT … FROM vet (sql)", ["wide"]],
          ["select * from owner limit ? (sql)", ["owners"]],
          ["GET api.example.com/users/{id}", ["get"]],
          ["http", ["get"]],
          ["owner", []],
        ]
      : []),
  ])("the pattern %s", async (pattern, names) => {
    const rows = jsonLines(await output(`flow-count --focus '${pattern}' r`, { cwd: mixed() }));
    const called = rows.filter(({ count }) => count > 0).map(({ name }) => name);
    expect(called.sort()).toEqual(names.map(keyOf).sort());
  });

  test("a pattern for what was not recorded says how to record it", async () => {
    const cwd = recorded("list");
    const { stderr } = await sh("flow-tree --to sql# --to catch# r", { cwd });
    expect(stderr).toContain("sql# calls were not recorded: use flow-agent --io");
    expect(stderr).toContain("catch# calls were not recorded: use flow-agent --catches");
  });

  test("a kind that never happened is not taken for a typing error", async () => {
    const { stderr } = await sh("flow-tree --to catch# r", { cwd: recorded("list(owners)") });
    expect(stderr).toBe("flow-tree: no call matches catch#\n");
  });

  test("statements that differ only in a long list of columns say how many they have", () => {
    const select = (n) => `select distinct ${Array(n).fill("a_long_column").join(", ")} from t`;
    const keys = [select(5), select(6), `select x from (${select(5)})`].map(
      (text) => `sql#${text}`,
    );
    const labels = new Labels().expect(keys);
    expect(keys.map((key) => labels.of(key))).toEqual([
      "select distinct … (5 columns) from t (sql)",
      "select distinct … (6 columns) from t (sql)",
      "select x from (select distinct … from t) (sql)",
    ]);
  });

  test("a key is split at its kind, whatever its text holds", () => {
    for (const key of AWKWARD) {
      expect(parseKey(key)).toEqual({
        package: "(sql)",
        class: "sql",
        simpleClass: "sql",
        method: key.slice(4),
      });
    }
  });

  const awkward = () => recorded(`list(${AWKWARD.map((_, i) => `q${i}(+1)`).join(" ")})`);

  test.runIf(ALL)("keep their text through pipes and mappings", async () => {
    const cwd = awkward();
    const sorted = (text) => text.trim().split("\n").sort();
    const keys = (text) => sorted(text.replace(/=\d+$/gm, ""));
    const all = [KEYS.list, ...AWKWARD].sort();
    expect(keys(await output("flow-count --tsv r | flow-remap", { cwd }))).toEqual(all);
    const piped = await output("flow-cat -n r | flow-count --no-generated | flow-remap", { cwd });
    expect(keys(piped)).toEqual(all);
    expect(await output("flow-count --uncalled --until 0ms r", { cwd })).toBe("");
    expect((await sh("flow-encode --out copy r && flow-diff r copy", { cwd })).status).toBe(0);
  });

  test.runIf(ALL)("stay text in every graph", async () => {
    const cwd = awkward();
    const graph = (format) => output(`flow-graph --format ${format} r`, { cwd });
    const stacks = (await graph("folded")).trim().split("\n");
    expect(stacks.map((line) => line.split(";").length)).toEqual([1, ...AWKWARD.map(() => 2)]);
    const svg = await output("flow-graph --format dot r | dot -Tsvg", { cwd });
    expect(svg).toContain("select \\# \\n &lt;/script&gt; &amp; $$ 1 (sql)");
    expect((await graph("sequence")).match(/p1->>p2: /g)).toHaveLength(AWKWARD.length);
    expect(await graph("mermaid")).not.toMatch(/<\/script>|`/);
    const methods = JSON.parse(await graph("moose")).filter(({ FM3 }) => FM3.endsWith(".Method"));
    expect(methods.slice(1).map(({ name }) => `sql#${name}`)).toEqual(AWKWARD);
    expect(await graph("html")).not.toContain("</script> &");
    expect(await graph("perfetto")).toContain("call p.q(I)V (sql)");
  });

  describe.skipIf(!ALL || LACKS_CHROMIUM)("in Chromium", () => {
    const newPage = useChromium();

    test("the page shows their text", async () => {
      const page = await newPage();
      await page.setContent(await output("flow-graph --format html r", { cwd: awkward() }));
      for (const key of AWKWARD) await page.getByText(key.slice(4)).first().waitFor();
      expect(await page.innerText("body")).toContain("</script> & $$ 1");
    });
  });
});
