import { expect, test } from "vitest";
import { CallStack } from "./call-stack.js";
import { walk } from "./walk.js";

async function walked(batches, visitorFor) {
  const output = [];
  for await (const each of walk(batches, () => new CallStack(visitorFor()))) output.push(each);
  return output;
}

const batch = (thread, events, marks) => ({ thread, events: Int32Array.from(events), marks });
const last = (thread) => ({ ...batch(thread, []), last: true });

test("each thread's frames keep their method, context and data across batches", async () => {
  const [a, b] = [{}, {}];
  const batches = [
    batch(a, [1, 2], [{ at: 0, context: { time: 10 } }]),
    batch(b, [-1, 5, -1]),
    batch(a, [3, -2, 4, -1], [{ at: 1, context: { time: 20 }, threw: "Oops" }]),
    last(b),
    last(a),
  ];
  const output = await walked(batches, () => {
    const lines = [];
    const open = ({ frames, depth }) => frames.slice(0, depth).map(({ id }) => id);
    return {
      enter: ({ id }, stack) => [...open(stack), id].join("/"),
      exit: ({ data, context }, threw, stack) =>
        lines.push([data, context.time, stack.context.time, threw]),
      end: (stack) => lines.push(open(stack)),
      take: () => lines.splice(0),
    };
  });
  expect(output).toEqual([
    ["5", undefined, undefined, undefined],
    ["1/2/3", 10, 20, "Oops"],
    ["1/2", 10, 20, "Oops"],
    ["1/4", 20, 20, undefined],
    [],
    [1],
  ]);
});

test("a visitor that is full is emptied within a batch", async () => {
  const ids = Array.from({ length: 1000 }, (_, id) => id);
  const output = await walked([batch({}, ids)], () => {
    const held = [];
    return {
      enter: ({ id }) => held.push(id),
      isFull: () => held.length >= 100,
      take: () => [held.splice(0)],
    };
  });
  expect(output.flat()).toEqual(ids);
  expect(Math.max(...output.map(({ length }) => length))).toBeLessThan(200);
});
