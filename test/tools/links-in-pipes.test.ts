import { join } from "node:path";
import { Readable } from "node:stream";
import fc from "fast-check";
import { cat } from "flow-cat";
import { Mapping, read, writeRecording } from "flow-format";
import { CallStack, MARKS, walkAll } from "flow-format/internal";
import { describe, expect, test } from "vitest";
import { markedFiles } from "../support/marks.js";
import { ALL, directory, jsonLines, output, sh } from "../support/shell.js";

const keyOf = (name) => `a.js#${name}`;
const requests = { 1: ["GET /a", "200"], 2: ["GET /b", "200"] };
const files = (name, threads) => markedFiles(name, threads, { keyOf, requests });
const recording = (threads) => join(directory(files("r", threads)), "r");

/** Each thread as `a(b *c) d`, where `*c` is a task, and then the warnings. `full` adds spans and times. */
async function treeOf(input, options = {}, full = false) {
  const [texts, warnings] = [[], []];
  const reading = { marks: MARKS, waits: full, warn: (text) => warnings.push(text), ...options };
  await walkAll(read([input], reading), ({ names }) => {
    const root = [];
    const close = ({ id, depth, context, data }, threw, stack) => {
      const outer = stack.frames[depth - 1];
      const task = outer && context.task && context.task !== outer.context.task ? "*" : "";
      const more = full ? `[${context.request?.name} ${context.time}-${stack.context.time}]` : "";
      const callees = data.length > 0 ? `(${data.join(" ")})` : "";
      const name = names.of(id).replace("a.js#", "");
      (outer?.data ?? root).push(task + name + more + callees + (threw ? `!${threw}` : ""));
    };
    return new CallStack({
      enter: () => [],
      exit: close,
      end(stack) {
        for (let i = stack.depth - 1; i >= 0; i--) close(stack.frames[i], undefined, stack);
        if (root.length > 0) texts.push(root.join(" "));
      },
    });
  });
  return [texts.join(" | "), ...warnings].join("; ");
}

async function textOf(input, options = {}) {
  let text = "";
  for await (const bytes of cat([input], { names: true, withMarks: true, ...options }))
    text += Buffer.from(bytes);
  return text;
}

/** In chunks that end inside events. */
const streamOf = (text) =>
  Readable.from((text.match(/.{1,97}/gs) ?? []).map((s) => Buffer.from(s)));
const linesOf = (events) => events.map((event) => `${JSON.stringify(event)}\n`).join("");
const LOST = "outermost, since the cause is not in the recording";

async function encoded(input, options = {}) {
  const out = directory();
  await writeRecording(input, out, { to: new Mapping(), extend: true, ...options });
  return out;
}

test("the fields of links", async () => {
  const path = recording(["a(^1 ^2f b~7)~0 >1 b_ <? c", "<1.2 d~3 +2 =0! <?? e"]);
  const events = jsonLines(await textOf(path, { names: false }));
  expect(events.map(({ thread, method, time, ...rest }) => rest)).toEqual([
    { e: "enter", links: 1, handsOver: [{ id: 1 }, { id: 2, fork: true }] },
    { e: "enter" },
    { e: "exit", awaits: { id: 1, line: 7 } },
    { e: "exit", awaits: { id: 2 } },
    { e: "enter", resumes: 1 },
    { e: "exit" },
    { e: "enter", task: "none" },
    { e: "exit" },
    { e: "enter", links: 2, task: { thread: "thread-1", id: 2 } },
    { e: "exit", awaits: { id: 1, line: 3 }, settles: [{ id: 1, time: 2, threw: "Error" }] },
    { e: "enter", task: "unknown" },
    { e: "exit" },
  ]);
});

const { steps } = fc.letrec((tie) => ({
  steps: fc.array(
    fc.record({
      how: fc.constantFrom("call", "task", "await", "stay"),
      thread: fc.nat(2),
      steps: fc.oneof({ maxDepth: 3 }, fc.constant([]), tie("steps")),
    }),
    { maxLength: 4 },
  ),
}));

/** Two requests whose calls have names of their own, with their pieces in any order. */
const programs = fc.tuple(steps, steps, fc.infiniteStream(fc.nat())).map(([a, b, choices]) => {
  const threads = [0, 1, 2].map(() => ({ text: "+1 ", handOvers: 0, awaits: 0 }));
  const ready = [];
  let count = 0;
  const run = (steps, id, name = `f${count++}x`, from = 0) => {
    const thread = threads[id];
    thread.text += `${name}${from > 0 ? "_" : ""}(`;
    for (let i = from; i < steps.length; i++) {
      const { how, thread: other, steps: inner } = steps[i];
      if (how === "stay") thread.text += "+2 ";
      if (how === "call") run(inner, id);
      if (how === "task") {
        const number = ++thread.handOvers;
        thread.text += `^${number} `;
        ready.push(() => {
          threads[other].text += `<${id + 1}.${number} `;
          run(inner, other);
        });
      }
      if (how !== "await") continue;
      thread.text += ")~1 ";
      const number = ++thread.awaits;
      ready.push(() => {
        const back = thread.awaits - number;
        const settles = i === steps.length - 1 && other === 0;
        thread.text += settles ? `+3 =${back}! ` : `+3 >${back} `;
        if (!settles) run(steps, id, name, i + 1);
      });
      return;
    }
    thread.text += ") ";
  };
  for (const [index, each] of [a, b].entries()) {
    threads[0].text += `@${index + 1} `;
    run(each, 0);
  }
  threads[0].text += "@0 ";
  while (ready.length > 0) ready.splice(choices.next().value % ready.length, 1)[0]();
  return threads.map(({ text }) => text);
});

test("a pipe and a new recording give the directory's tree, also of what a filter has kept", async () => {
  const filters = fc.constantFrom(
    {},
    { request: ["GET /b"] },
    { depth: 2 },
    { focus: ["f1x"] },
    { to: ["f2x"] },
  );
  await fc.assert(
    fc.asyncProperty(programs, filters, async (threads, filter) => {
      const path = recording(threads);
      const quiet = { filter, warn() {} };
      const whole = await textOf(path);
      // The waits depend on callees, and a focus moves a task to the thread that it ran on.
      const options = { waits: Object.keys(filter).length === 0 };
      const expected = await treeOf(path, { ...options, ...quiet }, true);
      const [direct, piped] = [await textOf(path, quiet), await textOf(streamOf(whole), quiet)];
      const copies = [streamOf(direct), streamOf(piped), await encoded(path, quiet)];
      copies.push(await encoded(streamOf(whole), quiet));
      for (const copy of copies) expect(await treeOf(copy, options, true)).toBe(expected);
    }),
    { numRuns: ALL ? 200 : 8 },
  );
});

describe("a filter", () => {
  const SERVER = ["@1 a(^1 b~1)~2 @2 x(^2) @0 >1 b_(c) >0 a_", "<1.2 y <1.1 t(u)"];
  const namesIn = (text) =>
    jsonLines(text).flatMap(({ e, name }) => (e === "enter" ? name.slice(5) : []));

  test("keeps the pieces and tasks of a request, in the trace's order", async () => {
    const [path, filter] = [recording(SERVER), { request: ["GET /a"] }];
    for (const withMarks of [true, false]) {
      const names = namesIn(await textOf(path, { filter, withMarks }));
      expect(names.join(" ")).toBe("a b b@resume c a@resume t u");
    }
    expect(namesIn(await textOf(join(path, "thread-1.flow"), { filter }))).toHaveLength(5);
    expect(namesIn(await textOf(path, { filter, sync: true }))).toEqual(["a", "b"]);
  });

  test.each([
    ["a task", ["a(^1)", "j(<1.1 h(b) <0 c)"], "a(*b) | j(c)"],
    ["a call that hands over", ["a(h(^1))", "<1.1 b"], "a(*b)"],
    ["a task that hands over", ["a(^1) j(<1.1 h(^2)) <1.2 b"], `a j b; 1 call is ${LOST}`],
    ["a call that awaits", ["a(h~1) j(>0 h_(b))"], `a j b; 1 call is ${LOST}`],
  ])("that hides %s gives no wrong parent", async (_, threads, tree) => {
    const [path, options] = [recording(threads), { filter: { hide: ["h"] } }];
    expect(await treeOf(streamOf(await textOf(path, options)))).toBe(tree);
    expect(await treeOf(await encoded(path, options))).toBe(tree);
  });

  test("gives what came before bad data", async () => {
    const cwd = directory(files("r", SERVER));
    const { status, stdout, stderr } = await sh(
      "(flow-cat -n --marks r; echo oops) | flow-cat -n --focus b",
      { cwd },
    );
    expect([status, namesIn(stdout)]).toEqual([1, ["b", "b@resume", "c"]]);
    expect(stderr).toContain("not: oops");
  });
});

describe("what is done to a pipe gives no wrong parent", () => {
  const edited = async (threads, edit) =>
    treeOf(streamOf(linesOf(edit(jsonLines(await textOf(recording(threads)))))));

  test("a dropped hand-over or await", async () => {
    const threads = ["m a(^1 b~1) x(^2) >0 b_(c) j(<1.1 t)"];
    const drop = (events) => events.filter(({ name }) => !/#[ab]$/.test(name));
    expect(await edited(threads, drop)).toBe(`m x b@resume(c) j t; 2 calls are ${LOST}`);
  });

  test.each([
    7,
    "x",
    [],
    { id: -1 },
    { id: 1e300 },
    { id: 1, thread: 1 },
    { id: 1, thread: "a/b" },
  ])("a task of %j", async (task) => {
    const damage = (events) => events.map((event) => (event.task ? { ...event, task } : event));
    expect(await edited(["a(^1) j(<1.1 t)"], damage)).toBe(`a j t; 1 call is ${LOST}`);
  });

  test("a dropped first event", async () => {
    expect(await edited(["m a(^1) <1.1 t"], (events) => events.slice(2))).toMatch(
      /^a t; stream: links are ignored where a thread has lost its first event[^;]*$/,
    );
  });

  test.each([
    [["a(^1)", "<1.1 t"], ["b(^1)", "<1.1 u"], "a(*t) b(*u)"],
    [["a(^1 c~1)"], [">0 c_ <1.1 u"], `a(c) c@resume u; 2 calls are ${LOST}`],
    [["a(^1)"], ["", "<1.1 u"], `a | u; 1 call is ${LOST}`],
    [["<2.1 t"], ["", "b(^1)"], `t | b; 1 call is ${LOST}`],
  ])("two runs, %j and %j", async (first, second, tree) => {
    const text = (await textOf(recording(first))) + (await textOf(recording(second)));
    expect(await treeOf(streamOf(text))).toBe(tree);
    expect(await treeOf(await encoded(streamOf(text)))).toBe(tree);
  });
});

test("flow-encode keeps the trace's bytes, and its links", async () => {
  const cwd = directory({
    ...files("r", ["a(^1 b~1) >0 b_(c)", "<1.1 t"]),
    ...files("r/process-2", ["x(^1)", "<1.1 y"]),
  });
  await output(
    `flow-encode --compress gzip --out copy r; flow-cat -n --marks r | flow-encode --out piped
    flow-encode r/thread-1.flow | cmp - r/thread-1.flow; cmp {r,piped}/thread-1.flow`,
    { cwd },
  );
  for (const copy of ["copy", "piped"])
    expect(await treeOf(join(cwd, copy))).toBe("a(*t b(c)) | x(*y)");
});
