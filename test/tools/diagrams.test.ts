import { createRequire } from "node:module";
import { beforeAll, describe, expect, test } from "vitest";
import { LACKS_CHROMIUM, useChromium } from "../support/browser.js";
import { markedFiles } from "../support/marks.js";
import { ALL, directory, ORIGINAL, sh } from "../support/shell.js";
import { toBinary } from "../support/traces.js";

const H2 = `${ORIGINAL}/h2`;
const HOSTILE = [
  "Cart$$anon$1#shop$Cart$$total",
  "Cart$$SpringCGLIB$$0#a$$$b",
  "end#end",
  'a;b.js#</script><b>"x" %% `y` **z** #35; &lt;',
  "wrap:c.js#%%{init: {}}%% <br> a-->b\\n",
];

const cwd = directory({
  ...markedFiles(
    "shop",
    [
      `#1 Cart_add
      #2 @3 Web_post(+4 Cart_add(Cart_check(Db_find) Db_getName) Cart_add(Cart_check(Db_find)) Db_getName Db_getName
        Pay_charge(+6 Db_find Db_save Db_find Db_save Db_find Db_save Bank_send!Declined)!Declined)
      @4 Web_get @0 #0 +1`,
    ],
    {
      keyOf: (name) => `shop.${name.replace("_", "#")}()V`,
      tests: { 1: ["shop.CartTest#adds", "passed"], 2: ["shop.CartTest#pays", "failed"] },
      requests: { 3: ["POST /pay", "402"], 4: ["GET /", "200"] },
    },
  ),
  ...markedFiles("hostile", ["#1 m0(+2 m1(m2(m3(m4 m4))!Oops))"], {
    keyOf: (name) => HOSTILE[name[1]],
    tests: { 1: ["a; b $$c$$ <i>", "failed"] },
  }),
  ...markedFiles("linked", ["get(^1 find~1)~2 +9 >1 find_ >0 get_", "<1.1 send(log)!Oops"], {
    keyOf: (name) => `${name}.js#${name}`,
  }),
  "wide/ids.properties": Array.from(
    { length: 400 },
    (_, id) => `${"_".repeat(60)}${id}.js#${"_".repeat(60)}=${id}\n`,
  ).join(""),
  "wide/thread-1.flow": toBinary(Array.from({ length: 400 }, (_, id) => [id, null]).flat()),
});
async function draw(args) {
  const { status, stdout, stderr } = await sh(`flow-graph --format ${args}`, { cwd });
  expect(status, stderr).toBe(0);
  return { stdout, stderr };
}

describe("flow-graph --format sequence", () => {
  test("names the nested class that a call goes to, and not what a tool added", async () => {
    const keys = ["$Type#parse", "$Type#<init>", "$1#run", "$A$B#f", "$Type$MockitoMock$x1#mocked"];
    keys.push("$$SpringCGLIB$$0#proxied", "$#scala");
    const files = markedFiles("r", [keys.map((_, i) => `m${i}`).join(" ")], {
      keyOf: (name) => `shop.My_Event${keys[name[1]]}()V`,
    });
    const { stdout } = await draw(`sequence ${directory(files)}/r`);
    const text = stdout.replace(/#(\d+);/g, (_, code) => String.fromCharCode(code));
    expect(text.match(/(?<= as |p1: ).*/g).join(", ")).toBe(
      "caller, My_Event, Type.parse, new Type, $1.run, A.B.f, Type.mocked, proxied, scala",
    );
  });

  test("draws a request between classes, with repeats as loops, and says what it left out", async () => {
    expect(await draw("sequence --request POST --time --top 8 shop")).toEqual({
      stdout: `sequenceDiagram
  participant p0 as caller
  participant p1 as Web
  participant p2 as Cart
  participant p3 as Db
  participant p4 as Pay
  participant p5 as Bank
  Note over p0,p5: POST /pay (402)
  p0->>+p1: post (10 ms)
  loop 2 times
    p1->>+p2: add
    p2->>p2: check
    p2->>p3: find
    deactivate p2
  end
  p1->>+p4: charge (6 ms)
  loop 3 times
    p4->>p3: find
    p4->>p3: save
  end
  p4->>+p5: send
  p5--x-p4: Declined
  p4--x-p1: Declined
  deactivate p1
`,
      stderr: "flow-graph: left out trivial calls; --top sets how many calls to draw\n",
    });
  });

  test("of several tests it takes the one that failed, with its requests", async () => {
    const { stdout, stderr } = await draw("sequence shop");
    expect(stderr).toContain(
      "drew one of several tests, shop.CartTest#pays (failed); --test picks",
    );
    expect(stdout.match(/Note .*/g)).toEqual([
      "Note over p0,p5: CartTest#35;pays (failed)",
      "Note right of p0: POST /pay (402)",
      "Note right of p0: GET / (200)",
    ]);
  });

  test("of several requests of one name, it does not offer --request to pick another", async () => {
    const requests = { 1: ["GET /", "200"], 2: ["GET /", "200"] };
    const cwd = directory(markedFiles("r", ["@1 a", "@2 a"], { requests }));
    const { stderr } = await sh("flow-graph --format sequence r", { cwd });
    expect(stderr).toContain("GET / (200); --id picks another");
  });

  test.each([
    [7, "trivial calls and calls within a class or module;", 7],
    [3, "calls below level 2;", 3],
    [2, "all after the first 2 calls;", 2],
  ])("--top %i leaves out %s", async (top, what, arrows) => {
    const { stdout, stderr } = await draw(`sequence --request POST --top ${top} shop`);
    expect([stderr, stdout.match(/->>/g).length]).toEqual([expect.stringContaining(what), arrows]);
  });
});

test("by default a large call graph is an overview of classes, with their exact counts", async () => {
  const { stdout, stderr } = await draw(`dot ${H2}`);
  expect(stderr).toMatch(/overview of 20 of the \d+ classes and 26 of their \d+ edges; --top/);
  const svg = (await sh("dot -Tsvg", { input: stdout })).stdout;
  expect([svg.match(/class="node"/g).length, svg.match(/class="edge"/g).length]).toEqual([20, 26]);
  const counts = (await sh(`flow-count --by class --tsv ${H2}`)).stdout;
  const [, calls] = /"DataUtils\\n([\d,]+) calls/.exec(stdout);
  expect(counts).toContain(`\n${calls.replace(",", "")}\torg.h2.mvstore.DataUtils\t`);
});

describe.skipIf(LACKS_CHROMIUM)("Mermaid renders", () => {
  const newPage = useChromium();
  let page;
  beforeAll(async () => {
    page = await newPage();
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve("@mermaid-js/tiny/dist/mermaid.tiny.js"),
    });
  });

  /** The texts in the picture. */
  const render = (text) =>
    page.evaluate(async (text) => {
      document.body.innerHTML = (
        await mermaid.render(`g${Math.random()}`.replace(".", ""), text)
      ).svg;
      for (const each of document.querySelectorAll("br")) each.replaceWith("\n");
      return [...document.querySelectorAll("text, p")].flatMap((each) =>
        each.textContent.replaceAll("\u2060", "").split("\n"),
      );
    }, text);

  test.each([
    ["sequence --time shop", ["CartTest#pays (failed)", "post (10 ms)", "[3 times]", "Declined"]],
    ["sequence --top 2 shop", ["and so on"]],
    ["sequence --hide '*' shop", ["caller"]],
    ["sequence --time linked", ["send (worker-1)", "await find.js:1 (9 ms)", "Oops"]],
    [`sequence ${H2}`, ["RunScript"]],
    [
      "sequence hostile",
      [...HOSTILE.flatMap((key) => key.split(/#(.*)/, 2)), "a; b $$c$$ <i> (failed)"],
    ],
    ["mermaid --time shop", ["Web.post()", "1 call, 10 ms (self 4 ms)", "<1 ms"]],
    ["mermaid hostile", HOSTILE.map((key) => key.replace(/(.*?)#(.*)/, "$2 ($1)"))],
    [`mermaid ${H2}`, ["Parser"]],
  ])("%s", async (args, texts) => {
    expect(await render((await draw(args)).stdout)).toEqual(expect.arrayContaining(texts));
  });

  test.runIf(ALL).each([
    [`mermaid --by class --top 200 ${H2}`, "the 500 heaviest of", "org.h2.command.Parser"],
    ["mermaid --top 400 wide", "of 400 nodes", "1 call"],
    ["sequence --top 400 wide", "Mermaid takes no more", "and so on"],
  ])("%s, which is cut to its limits", async (args, warning, text) => {
    const { stdout, stderr } = await draw(args);
    expect(stderr).toContain(warning);
    expect(await render(stdout)).toContain(text);
  });
});
