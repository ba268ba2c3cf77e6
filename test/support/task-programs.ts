import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import fc from "fast-check";
import { MARKS } from "../../packages/flow-format/src/bytes/kinds.js";
import { CallStack } from "../../packages/flow-format/src/events/call-stack.js";
import { walkAll } from "../../packages/flow-format/src/events/walk.js";
import { read } from "../../packages/flow-format/src/filters/read.js";
import { jarOf, javac, SOURCES } from "./jvm.js";
import { directory } from "./shell.js";

export const TASKS = join(SOURCES, "tasks");

/** The methods of Ways.java that take a task. */
const WAYS = `call thread virtualThread threadPerTask execute submit submitToOwnPool executeOrRun
  executeOverridden invokeAny schedule repeat steal fork forkAndJoin invoke invokeAll runAsync
  supplyAsync afterCompleted afterCompletedAsync thenApply thenAcceptAsync thenCompose whenComplete
  exceptionally handle thenCombine runAfterEither afterAll`.split(/\s+/);

const anyMethod = fc.record({
  /** How many methods before it its cause is. Past the first, it has none. */
  back: fc.integer({ min: 1, max: 12 }),
  hasCause: fc.nat(9).map((tenth) => tenth > 0),
  ways: fc.array(fc.constantFrom(...WAYS), { minLength: 1, maxLength: 3 }),
  isParallel: fc.nat(3).map((quarter) => quarter === 0),
  aside: fc.constantFrom("", "", "Ways.completeOne();", "Ways.help();"),
});

/**
 * A random program, in which each method is called once, through ways that are not recorded. It is
 * compiled into `classes`. `calls` are as from {@link callsByCause}.
 */
export function taskProgram(size: number): { classes: string; calls: string[] } {
  const methods = fc.sample(anyMethod, size);
  const causes = methods.map(({ back, hasCause }, i) => (hasCause && i >= back ? i - back : -1));
  const bodyOf = (cause: number): string => {
    const [steps, parallel]: string[][] = [[], []];
    for (const [i, { ways, isParallel, aside }] of methods.entries()) {
      if (causes[i] !== cause) continue;
      const call = ways.reduce((inner, way) => `Ways.${way}(() -> ${inner})`, `m${i}()`);
      if (isParallel) parallel.push(`() -> ${call}`);
      else steps.push(`${call}; ${aside}`);
    }
    return `${steps.join(" ")} Ways.parallel(${parallel.join(", ")});`;
  };
  const classes = directory({
    "Random.java": `package app; import lib.Ways;
      public class Random {
        public static void main(String[] args) throws Exception { ${bodyOf(-1)} Ways.exitAfter(${size}); }
        ${methods.map((_, i) => `static void m${i}() { ${bodyOf(i)} Ways.done(); }`).join("\n")}
      }`,
  });
  javac(["--release", "8", "-d", classes, join(classes, "Random.java"), join(TASKS, "Ways.java")]);
  return {
    classes,
    calls: causes.map((cause, i) => `${cause < 0 ? "" : `m${cause}`}>m${i}`).sort(),
  };
}

/** Compiles the fixtures that hand tasks over, and gives their class path. */
export function compileTasks(): string[] {
  const classes = directory();
  const jars = (["junit6", "tomcat10", "tomcat10Annotations"] as const).map(jarOf);
  const sources = readdirSync(TASKS).map((name) => join(TASKS, name));
  javac(["-proc:none", "-d", classes, "-cp", jars.join(delimiter), ...sources]);
  return [classes, ...jars];
}

/** Every call as `caller>method`, sorted, and with ` in NAME` if it has a test or a request. */
export async function callsByCause(out: string) {
  const { calls, warnings } = await callsInOrder(out);
  return { calls: calls.sort(), warnings };
}

/** Like {@link callsByCause}, in the order of the tree. */
export async function callsInOrder(out: string) {
  const [calls, warnings]: string[][] = [[], []];
  const batches = read([out], { marks: MARKS, warn: (text) => warnings.push(text) });
  await walkAll(batches, ({ names }) => {
    const nameOf = (id: number): string => names.of(id).replace(/^.*#|\(.*$/g, "");
    return new CallStack({
      enter({ id, depth, context }, stack) {
        const span = context.request ?? context.test;
        const caller = depth > 0 ? nameOf(stack.frames[depth - 1].id) : "";
        calls.push(`${caller}>${nameOf(id)}${span ? ` in ${span.name}` : ""}`);
      },
    });
  });
  return { calls, warnings };
}
