import fc from "fast-check";
import { CallStack } from "flow-format/internal";
import { expect, test } from "vitest";
import { anyTrace } from "../../../test/support/traces.js";
import { LOOKAHEAD_CALLS, LOOKAHEAD_LINES, RepeatFolder } from "./repeat-folder.js";

function following() {
  const lines = [];
  const folder = new RepeatFolder({ get: (id) => id }, (line) => lines.push(line));
  return { lines, folder, stack: new CallStack(folder) };
}

function fold(events, flushAt = -1) {
  const { lines, folder, stack } = following();
  for (const [index, id] of events.entries()) {
    if (index === flushAt) folder.flush(stack);
    stack.visit([id ?? -1]);
  }
  stack.end();
  return lines;
}

/** The entries that the lines stand for, as `depth:method`. */
function unfold(lines) {
  const stack = [{ calls: [], repeats: 1 }];
  const closeTo = (depth) => {
    while (stack.length > depth + 1) {
      const { calls, repeats } = stack.pop();
      for (let i = 0; i < repeats; i++) stack.at(-1).calls = stack.at(-1).calls.concat(calls);
    }
  };
  for (const { depth, method, repeats } of lines.filter(({ isReminder }) => !isReminder)) {
    closeTo(depth);
    stack.push({ calls: [`${depth}:${method}`], repeats });
  }
  closeTo(0);
  return stack[0].calls;
}

test("folding loses no call, and marks each open one once", () => {
  const property = fc.property(anyTrace(fc.nat(1)), fc.nat(300), (events, flushAt) => {
    let depth = 0;
    const entries = events.flatMap((id) => {
      depth += id === null ? -1 : 1;
      return id === null ? [] : `${depth - 1}:${id}`;
    });
    const lines = fold(events, flushAt);
    expect(unfold(lines)).toEqual(entries);
    expect(lines.filter(({ ending }) => ending !== "returned")).toHaveLength(depth);
  });
  fc.assert(property);
});

test("a run of equal subtrees folds however long it is, and its caller goes out early", () => {
  const { lines, stack } = following();
  stack.visit([0]);
  for (let i = 0; i < LOOKAHEAD_CALLS; i++) stack.visit([1, 2, -2]);
  expect(lines).toHaveLength(1);
  stack.end();
  expect(
    lines.map((line) => [line.depth, line.method, line.repeats, line.ending, line.isReminder]),
  ).toEqual([
    [0, 0, 1, "returned", false],
    [1, 1, LOOKAHEAD_CALLS, "returned", false],
    [2, 2, 1, "returned", false],
    [0, 0, 1, "open", true],
  ]);
});

test.each([
  [LOOKAHEAD_LINES - 1, 1],
  [LOOKAHEAD_LINES, 2],
])("two equal subtrees with %i different children are shown %i times", (children, times) => {
  const subtree = [0, ...Array.from({ length: children }, (_, i) => [i + 1, null]).flat(), null];
  expect(fold([...subtree, ...subtree])).toHaveLength(times * (children + 1));
});
