import { describe, expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { directory, output } from "../support/shell.js";

/** `get` awaits two queries at once and then a third, and leaves a timer and a task for a pool. */
const cwd = directory(
  markedFiles(
    "r",
    [
      "web_get(+2 db_a~1 db_b~2 ^1 ^2)~3 +10 >2 db_a_ +20 >1 db_b_ >0 web_get_()~4 +5 >0 web_get_ +50 <1.1 mail_send(+7)",
      "+100 <1.2 log_write(+4)",
    ],
    { keyOf: (name) => name.replace("_", ".js#") },
  ),
);
const draw = (args) => output(`flow-graph --format ${args} r`, { cwd });

describe("flow-graph on a recording with links", () => {
  test("folded has each call once, under its cause", async () => {
    expect(await draw("folded")).toBe(`get (web.js) 1
get (web.js);a (db.js) 1
get (web.js);b (db.js) 1
get (web.js);send (mail.js) 1
get (web.js);write (log.js) 1
`);
    expect(await draw("folded --sync")).toContain("\nget@resume (web.js) 2\n");
  });

  test("folded with time has waits as frames", async () => {
    expect(await draw("folded --time")).toBe(`get (web.js) 2000
get (web.js);a (db.js);await db.js:1 10000
get (web.js);b (db.js);await db.js:2 30000
get (web.js);send (mail.js) 7000
get (web.js);write (log.js) 4000
get (web.js);await web.js:4 5000
`);
  });

  test("a graph has flow-count's times, and no node for a wait", async () => {
    expect(await draw("mermaid --time")).toBe(`flowchart LR
  n0["get (web.js)<br>1 call, 37 ms (self 2 ms, wait 5 ms)"]
  n1["b (db.js)<br>1 call, 30 ms (wait 30 ms)"]
  n2["a (db.js)<br>1 call, 10 ms (wait 10 ms)"]
  n3["send (mail.js)<br>1 call, 7 ms (self 7 ms)"]
  n4["write (log.js)<br>1 call, 4 ms (self 4 ms)"]
  n0 -->|10 ms| n2
  n0 -->|30 ms| n1
  n0 -->|7 ms| n3
  n0 -->|4 ms| n4
`);
    const byModule = await draw("dot --time --by class");
    expect(byModule).toContain('"db.js\\n2 calls, 40 ms (wait 40 ms)"');
    expect(byModule).not.toMatch(/await|resume/);
    expect((await draw("dot")).match(/n0 -> n\d/g)).toHaveLength(4);
  });

  test("a sequence has a task as an asynchronous message, and with time, waits as notes", async () => {
    const messages = async (args) => (await draw(args)).replace(/^(seq| {2}part).*\n/gm, "");
    expect(await messages("sequence")).toBe(`  p0->>+p1: get
  p1->>p2: a
  p1->>p2: b
  p1-)p3: send (later)
  p1-)p4: write (worker#45;1)
  deactivate p1
`);
    expect(await messages("sequence --time")).toBe(`  p0->>+p1: get (37 ms)
  p1->>+p2: a (10 ms)
  Note over p2: await db.js#58;1 (10 ms)
  deactivate p2
  p1->>+p2: b (30 ms)
  Note over p2: await db.js#58;2 (30 ms)
  deactivate p2
  p1-)p3: send (later, 7 ms)
  p1-)p4: write (worker#45;1, 4 ms)
  Note over p1: await web.js#58;4 (5 ms)
  deactivate p1
`);
  });

  test("moose has an invocation for each cause, and no entity for a wait or a resume", async () => {
    const entities = JSON.parse(await draw("moose"));
    const of = (kind) => entities.filter(({ FM3 }) => FM3.endsWith(`.${kind}`));
    const nameOf = ({ ref }) => entities[ref - 1].name;
    expect(of("Method").map(({ name }) => name)).toEqual(["get", "a", "b", "send", "write"]);
    expect(
      of("Invocation").map(
        ({ sender, candidates }) => `${nameOf(sender)} ${nameOf(candidates[0])}`,
      ),
    ).toEqual(["get a", "get b", "get send", "get write"]);
  });
});
