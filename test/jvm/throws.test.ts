import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { read, readJournal, stretches } from "flow-format";
import { describe, expect, test } from "vitest";
import { debuggedEvents, recordedEvents } from "../support/jdi.js";
import { HAS_JVM, jdksFrom, record, unrecorded } from "../support/jvm.js";
import { counts } from "../support/recordings.js";
import { ALL } from "../support/shell.js";

const THROWS = "target=app.,throws=true";

/** How many calls of each method ended in each way, and the reader's warnings. */
async function endings(out) {
  const [methods, warnings, stacks] = [[], [], new Map()];
  const warn = (text) => warnings.push(text);
  for await (const batch of read([out], { marks: ["throws"], warn })) {
    const { thread } = batch;
    const stack = stacks.get(thread) ?? [];
    stacks.set(thread, stack);
    for (const [events, mark] of stretches(batch)) {
      const way = mark?.threw ?? "returned";
      for (const event of events) {
        if (event >= 0) {
          methods[event] ??= { key: thread.names.of(event), ways: {} };
          stack.push(methods[event]);
        }
        for (let exits = -event; exits > 0; exits--) {
          const { ways } = stack.pop();
          ways[way] = (ways[way] ?? 0) + 1;
        }
      }
    }
  }
  const rows = methods.flatMap(({ key, ways }) =>
    Object.entries(ways).map(([way, count]) => [
      `${/#([^(]*)/.exec(key)[1]} ${way.split(".").pop()}`,
      count,
    ]),
  );
  return { ended: Object.fromEntries(rows), warnings };
}

const ALTERNATING = ["fail IllegalArgumentException", "fail IllegalStateException"];
const threw = (ended) =>
  Object.keys(ended)
    .filter((key) => !key.endsWith(" returned"))
    .sort();

describe.each(jdksFrom(17))("on JDK $version", (jdk) => {
  test("the marks are JDI's exceptions, with constructors", async () => {
    const expected = await debuggedEvents("app.Throwing", { jdk });
    expect(new Set(expected.map((line) => line.split("!")[1])).size).toBeGreaterThan(12);
    const options = `${THROWS},lambdas=true,constructors=true`;
    const { out, stderr, status } = await record("app.Throwing", options, { jdk });
    expect(await recordedEvents(out)).toEqual(expected);
    expect({ stderr, status }).toEqual(
      await unrecorded("app.Throwing", { jdk }).then(({ stderr, status }) => ({ stderr, status })),
    );
  });
});

describe.skipIf(!HAS_JVM)("throws", () => {
  test("the marks are JDI's exceptions, from either rewriter and in any format", async () => {
    const expected = await debuggedEvents("app.Throwing", { flags: ["-Dconstructors=false"] });
    for (const [more, ...flags] of [["format=jsonl"], ["compress=gzip", "-Dflowtools.asm=true"]]) {
      const { out } = await record("app.Throwing", `${THROWS},lambdas=true,${more}`, { flags });
      expect(await recordedEvents(out)).toEqual(expected);
    }
  });

  test.runIf(ALL)("a stack overflow unwinds as it does under JDI, from another depth", async () => {
    const folded = (lines) => lines.filter((line, i) => line !== lines[i - 1]);
    const flags = ["-Dconstructors=false", "-Dflags=-Xss150k"];
    const expected = await debuggedEvents("app.Thrower", { flags });
    expect(expected).toContain("main\t!java.lang.StackOverflowError");
    const { out } = await record("app.Thrower", THROWS);
    expect(folded(await recordedEvents(out))).toEqual(folded(expected));
    expect((await endings(out)).ended).toMatchObject({
      "dive StackOverflowError": (await counts(out))["Thrower.dive"],
      "recover returned": 1,
    });
  });

  test.runIf(ALL)("a million throws fit in a heap of 16 MB", async () => {
    const { out, stderr } = await record(["app.Thrower", "million"], THROWS, {
      flags: ["-Xmx16m"],
    });
    expect(stderr).toBe("");
    const types = {};
    for await (const { marks } of read([out], { marks: ["throws"], warn: expect.fail })) {
      for (const { threw } of marks) if (threw) types[threw] = (types[threw] ?? 0) + 1;
    }
    expect(types).toEqual({
      "java.lang.IllegalArgumentException": 500_000,
      "java.lang.IllegalStateException": 500_000,
    });
  });

  test.each(["false", "true"])(
    "a caught exception's memory is free at once, with ASM %s",
    async (asm) => {
      const flags = ["-Xmx64m", "-XX:+UseG1GC", `-Dflowtools.asm=${asm}`];
      const { out, stderr, status } = await record(["app.Thrower", "laden"], THROWS, { flags });
      expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
      expect((await endings(out)).ended["throwLaden Thrower$Laden"]).toBe(10);
    },
  );

  test("an exception that is thrown at the stack's end arrives, and is marked, as it is", async () => {
    const { out, stdout } = await record(["app.Thrower", "cramped"], THROWS, {
      flags: ["-Xss256k"],
    });
    expect(stdout).toBe("0 replaced\n");
    expect(
      threw((await endings(out)).ended).filter((key) => key.startsWith("enterAndFail")),
    ).toEqual(["enterAndFail IllegalStateException"]);
  });

  test.each(["", "limit=1k"])("an idle thread's exception lets its loader go: %s", async (more) => {
    expect((await record(["app.Thrower", "guest"], `${THROWS},${more}`)).stdout).toBe(
      "collected\n",
    );
  });

  test.each([
    ["exit", "compress=gzip", [], []],
    ["halt", "", ["halt"], [expect.stringContaining("may be cut short")]],
    ["limit", "limit=200k", [], [expect.stringContaining("size limit")]],
  ])("no saved throw of a busy thread lacks its mark after %s", async (_, more, args, warned) => {
    const { out } = await record(["app.Thrower", "daemon", ...args], `${THROWS},${more}`);
    const { ended, warnings } = await endings(out);
    expect(warnings).toEqual(warned);
    expect(threw(ended)).toEqual(ALTERNATING);
    expect(ended["fail returned"]).toBeUndefined();
  });

  test("marks count toward the limit, and go with their recording", async () => {
    const { out } = await record(["app.Thrower", "million"], `${THROWS},limit=300k`);
    const size = (name) => statSync(join(out, name)).size;
    expect(size("thread-1.flow") + size("marks-1.bin")).toBeLessThanOrEqual(300 << 10);
    expect(readJournal(out)).toMatchObject({ end: "limit", marksSize: size("marks-1.bin") });
    await record("app.Thrower", "target=app.", { out });
    expect(readdirSync(out).sort()).toEqual(["ids.properties", "recording.jsonl", "thread-1.flow"]);
  });
});
