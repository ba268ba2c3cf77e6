import { describe, expect, test } from "vitest";
import { directory, jsonLines, ORIGINAL, output, sh } from "../support/shell.js";
import { recordingFiles, toBinary } from "../support/traces.js";

const cwd = directory(
  recordingFiles("r", [
    ["main", "a(b(c) b(c) d(b)) e(c"],
    ["worker", "d(c c)"],
  ]),
);
const run = (command) => output(command, { cwd });

describe("flow-tree", () => {
  test("shows threads by name, folds repeats and marks open calls", async () => {
    expect(await run("flow-tree r")).toBe(`main (thread-1)
  T.a()
    T.b() ×2
      T.c()
    T.d()
      T.b()
  T.e() (never returned)
    T.c()

worker (thread-2)
  T.d()
    T.c() ×2
`);
  });

  test.each([
    ["--thread worker --raw", "worker (thread-2)\n  p.T#d()V\n    p.T#c()V ×2\n"],
    ["--thread thread-1 --focus p.T#b", "main (thread-1)\n  T.b() ×2\n    T.c()\n  T.b()\n"],
    [
      "--thread main --hide p.T#b --hide p.T#e --depth 2",
      "main (thread-1)\n  T.a()\n    T.c() ×2\n    T.d()\n  T.c()\n",
    ],
  ])("%s", async (args, expected) => {
    expect(await run(`flow-tree ${args} r`)).toBe(expected);
  });

  test("takes what flow-cat prints", async () => {
    const shapes = `${ORIGINAL}/shapes`;
    expect(await run(`flow-cat -n ${shapes} | flow-tree`)).toBe(await run(`flow-tree ${shapes}`));
  });
});

describe("filters", () => {
  const filter = "--thread main --focus p.T#a --hide p.T#b --depth 2";

  test("mean the same in every tool, and leave a trace that flow-encode takes", async () => {
    await run(`flow-cat -n ${filter} r | flow-encode --out filtered`);
    for (const tool of ["count --by edge", "graph --format folded", "graph --format dot"]) {
      expect(await run(`flow-${tool} ${filter} r`)).toBe(await run(`flow-${tool} filtered`));
    }
    expect(await run(`flow-count --tsv ${filter} r | head -3`)).toBe(
      await run("flow-count --tsv filtered"),
    );
  });

  test("say so when they match nothing", async () => {
    expect(await sh("flow-count --thread mian r", { cwd })).toMatchObject({
      status: 1,
      stderr:
        "flow-count: no thread is called mian; try one of: main (thread-1), worker (thread-2)\n",
    });
    expect(await sh("flow-tree --focus T.aa r", { cwd })).toMatchObject({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("no call matches T.aa; the nearest names are T.a,"),
    });
  });
});

describe("flow-graph", () => {
  test("folded counts the calls at exactly each stack", async () => {
    expect(await run("flow-graph --format folded r")).toBe(`T.a() 1
T.a();T.b() 2
T.a();T.b();T.c() 2
T.a();T.d() 1
T.a();T.d();T.b() 1
T.e() 1
T.e();T.c() 1
T.d() 1
T.d();T.c() 2
`);
  });

  test("past its cap, calls count for their nearest kept caller, with a warning", async () => {
    const { stdout, stderr } = await sh("flow-graph --format folded --max-stacks 3 r", { cwd });
    expect(stdout).toBe("T.a() 3\nT.a();T.b() 4\nT.e() 2\nT.d() 3\n");
    expect(stderr).toContain("more than 3 distinct stacks");
  });

  test("mermaid keeps the heaviest nodes, with counts on the edges", async () => {
    expect(await run("flow-graph --format mermaid --top 2 r")).toBe(
      'flowchart LR\n  n0["T.b()<br>3 calls"]\n  n1["T.c()<br>5 calls"]\n  n0 -->|2| n1\n',
    );
  });

  test.each([
    ["method", "()"],
    ["class", "org.h2.command.Parser"],
    ["package", "org.h2.mvstore"],
  ])("Graphviz renders dot by %s", async (by, label) => {
    const svg = await run(`flow-graph --format dot --by ${by} --top 20 ${ORIGINAL}/h2 | dot -Tsvg`);
    expect(svg.match(/class="node"/g)).toHaveLength(20);
    expect(svg).toContain(label);
  });

  test("moose is a FamixJava model, in the form that Fame's parser needs", async () => {
    const cwd = directory({
      "r/ids.properties": "a.b.Map#größe()I=0\na.b.Map#put(Ljava/lang/String;I)V=1\n",
      "r/thread-1.flow": toBinary([0, 1, null, 1]),
    });
    expect(await output("flow-graph --format moose r", { cwd })).toBe(`[
{"FM3":"Famix-Java-Entities.Package","id":1,"name":"a"},
{"FM3":"Famix-Java-Entities.Package","id":2,"name":"b","parentPackage":{"ref":1}},
{"FM3":"Famix-Java-Entities.Class","id":3,"name":"Map","typeContainer":{"ref":2}},
{"FM3":"Famix-Java-Entities.Method","id":4,"name":"größe","signature":"größe()","parentType":{"ref":3}},
{"FM3":"Famix-Java-Entities.Method","id":5,"name":"put","signature":"put(String,int)","parentType":{"ref":3}},
{"FM3":"Famix-Java-Entities.Invocation","id":6,"sender":{"ref":4},"candidates":[{"ref":5}],"signature":"put(String,int)"}
]
`);
  });
});

describe("a hostile name stays text", () => {
  const NAME = '</script><b>"a;b\\';
  const cwd = directory({
    "r/ids.properties": `m.js#${NAME}=0\nm.js#\x1b[2J\x9b&lt;=1\nends in 42=2\n`,
    "r/thread-1.flow": toBinary([0, 1, 2]),
    "r/recording.jsonl": `${JSON.stringify({ type: "thread", thread: "thread-1", name: "\x1b]0;title\x07\n" })}\n`,
    ...recordingFiles("other", [
      ["x", "a"],
      ["y", "b"],
    ]),
  });

  test.each(
    [
      "cat -n",
      "count",
      "count --tsv",
      "tree",
      "tree --raw",
      "diff other",
      "diff --json other",
      "count --thread none",
    ].concat(
      ["html", "folded", "dot", "mermaid", "moose"].map((format) => `graph --format ${format}`),
    ),
  )("flow-%s writes no control character", async (tool) => {
    const { stdout, stderr } = await sh(`flow-${tool} r`, { cwd });
    expect(stdout + stderr).toContain("u001b");
    expect((stdout + stderr).replace(/[\t\n]/g, "")).not.toMatch(/\p{Cc}/u);
  });

  test("in JSON, it is unchanged", async () => {
    expect(jsonLines(await output("flow-cat -n r", { cwd })).map(({ name }) => name)).toEqual([
      `m.js#${NAME}`,
      "m.js#\x1b[2J\x9b&lt;",
      "ends in 42",
    ]);
  });

  test("in folded, it is one frame with no count of its own", async () => {
    const last = (await output("flow-graph --format folded r", { cwd })).split("\n")[2];
    expect(last.split(";")).toEqual([
      '</script><b>"a\\u003bb\\ (m.js)',
      "\\u001b[2J\\u009b&lt\\u003b (m.js)",
      "ends in\\u002042 1",
    ]);
  });

  test("Graphviz draws it as it is", async () => {
    const drawn = await output(
      "flow-graph --format dot r | dot -Tjson | jq -r '.objects[]._ldraw_[].text // empty'",
      { cwd },
    );
    expect(drawn).toContain(`${NAME} (m.js)\n`);
    expect(drawn).toContain("&lt; (m.js)\n");
  });

  test("in Mermaid, it has no markup, and in Moose no backslash before its closing quote", async () => {
    expect(await output("flow-graph --format mermaid r", { cwd })).toContain(
      '["#60;/script#62;#60;b#62;#34;a#59;b#92; (m.js)<br>',
    );
    const names = JSON.parse(await output("flow-graph --format moose r", { cwd })).map(
      ({ name }) => name,
    );
    expect(names).toContain('</script><b>"a;b\\u005c');
  });
});
