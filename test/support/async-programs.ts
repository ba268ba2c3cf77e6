import fc from "fast-check";

/** What the programs call, and which is not recorded. */
export const LIBRARY = `
const { AsyncResource } = require("node:async_hooks");
const fs = require("node:fs");
const waits = [
  () => 0,
  () => Promise.resolve(),
  () => Promise.resolve().then().then().then(),
  () => new Promise(setImmediate),
  () => new Promise((resolve) => setTimeout(resolve, 1)),
  () => new Promise((resolve) => process.nextTick(resolve)),
  () => fs.promises.stat("."),
];
const queue = [];
exports.wait = (kind) => waits[kind]();
exports.ignore = () => {};
exports.later = async (kind, callback) => { await waits[kind](); callback(); };
exports.fail = async (kind) => { await waits[kind](); throw new URIError(); };
exports.thenable = (kind, callback) => ({ then(resolve) { callback(); resolve(waits[kind]()); } });
exports.once = async function* (kind) { await waits[kind](); yield 1; await waits[kind](); };
exports.enqueue = (callback) => { queue.push(AsyncResource.bind(callback)); };
exports.drain = () => { while (queue.length > 0) queue.shift()(); };
process.on("beforeExit", exports.drain);
Error.stackTraceLimit = 100;
exports.stacks = [];
exports.note = (run) => {
  if (!process.env.STACKS) return;
  const frames = new Error().stack.split("runInAsyncScope")[0];
  exports.stacks.push([run, ...frames.match(/(?<=at )(async )?f\\d+/g)]);
};
process.on("exit", () => process.env.STACKS && fs.writeFileSync(process.env.STACKS, JSON.stringify(exports.stacks)));
`;

/** Ways to hand over a callback, which is `@`. `#` is a kind of wait. */
const HAND_OVERS = [
  "setTimeout(@, # % 3);",
  "setImmediate(@);",
  "process.nextTick(@);",
  "queueMicrotask(@);",
  'fs.stat(".", @);',
  "fs.readFile(__filename, @);",
  "Promise.resolve(lib.wait(#)).then(@);",
  "lib.fail(#).catch(@);",
  "Promise.resolve(lib.wait(#)).finally(@);",
  "lib.later(#, @);",
  "lib.enqueue(@);",
  "Promise.resolve(lib.thenable(#, @));",
];

/** How many times each program runs, all at once. Each run calls its own `markN` everywhere. */
export const RUNS = 2;

/**
 * Programs in which each function is called from one place, so its cause is known. `trees` has what
 * each must give, with `M` for its mark: `f1(M *f2(M) f3(M)!TypeError)`. A star is for a task.
 */
export function asyncPrograms(count: number): { source: string; trees: string[] } {
  const numbers = fc.sample(fc.noBias(fc.nat(1 << 20)), 1000 * count);
  let used = 0;
  const below = (limit: number): number => numbers[used++ % numbers.length] % limit;
  const functions: string[] = [];

  interface Made {
    name: string;
    tree: string;
    isAsync: boolean;
    threw: string | undefined;
  }

  function make(depth: number, mayThrow: boolean, isAsync = below(4) > 0): Made {
    const index = functions.push("") - 1;
    const [lines, callees] = [["m();"], ["M"]];
    let threw: string | undefined;
    const call = (throws: boolean, async?: boolean): Made => {
      const made = make(depth + 1, throws, async);
      callees.push(made.tree);
      return made;
    };
    const handOver = (text: string): void => {
      const { name, tree } = make(depth + 1, false);
      callees.push(`*${tree}`);
      lines.push(text.replace("@", `${name}.bind(null, m)`).replace("#", `${below(7)}`));
    };
    const plain = [
      () => handOver(HAND_OVERS[below(HAND_OVERS.length)]),
      () => handOver(HAND_OVERS[below(HAND_OVERS.length)]),
      () => lines.push("lib.drain();"),
      () => {
        const { name, isAsync } = call(true);
        lines.push(isAsync ? `${name}(m).catch(lib.ignore);` : `try { ${name}(m); } catch {}`);
      },
    ];
    const awaiting = [
      () => lines.push(`await lib.wait(${below(7)});`),
      () => lines.push(`await ${call(false).name}(m);`),
      () => lines.push(`try { await ${call(true).name}(m); } catch {}`),
      () => lines.push(`await Promise.all([${call(false).name}(m), ${call(false).name}(m)]);`),
      () => lines.push(`await Promise.race([${call(false).name}(m), ${call(false).name}(m)]);`),
      () => lines.push(`for await (const _ of lib.once(${below(7)})) ${call(false).name}(m);`),
      () => handOver("await lib.thenable(#, @);"),
    ];
    const steps = isAsync ? [...plain, ...awaiting] : plain;
    for (let left = depth < 3 ? below(4) + Number(depth < 2) : 0; left > 0; left--) {
      steps[below(steps.length)]();
      lines.push("m();");
      callees.push("M");
    }

    const passOn = (text: string) => (): void => {
      const made = call(mayThrow, true);
      ({ threw } = made);
      lines.push(text.replace("@", `${made.name}(m)`));
    };
    const fail = (text: string, name: string) => (): void => {
      threw = name;
      lines.push(text.replace("#", `${below(7)}`));
    };
    const ends = [() => {}];
    if (mayThrow) ends.push(fail("throw new TypeError();", "TypeError"));
    if (mayThrow && isAsync)
      ends.push(fail("await lib.fail(#);", "URIError"), fail("return lib.fail(#);", "URIError"));
    if (isAsync && depth < 5)
      ends.push(
        passOn("await @;"),
        passOn("return @;"),
        passOn("return await @;"),
        passOn("try { return @; } finally { lib.ignore(); }"),
        () => handOver("return lib.thenable(#, @);"),
      );
    ends[below(ends.length)]();

    const name = `f${index}`;
    functions[index] = `${isAsync ? "async " : ""}function ${name}(m) {\n${lines.join("\n")}\n}`;
    return {
      name,
      isAsync,
      threw,
      tree: `${name}(${callees.join(" ")})${threw ? `!${threw}` : ""}`,
    };
  }

  const roots = Array.from({ length: count }, () => make(0, true, true));
  const runs = Array.from({ length: RUNS }, (_, run) => run);
  const source = [
    'const fs = require("node:fs"), lib = require("./library.cjs");',
    ...runs.map((run) => `function mark${run}() { lib.note(${run}); }`),
    ...functions,
    ...roots.flatMap(({ name }) => runs.map((run) => `${name}(mark${run}).catch(lib.ignore);`)),
  ].join("\n");
  return { source, trees: roots.map(({ tree }) => tree) };
}
