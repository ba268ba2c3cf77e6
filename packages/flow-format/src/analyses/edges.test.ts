import fc from "fast-check";
import { expect, test } from "vitest";
import { toBinary } from "../../../../test/support/traces.js";
import { Mapping } from "../files/ids/mapping.js";
import { read } from "../filters/read.js";
import { countEdges } from "./edges.js";

const METHODS = 400;
const ids = Mapping.of(Array.from({ length: METHODS }, (_, id) => `m${id}`));

/** A random walk with more distinct edges than the cache has slots, and those edges' counts. */
function walkOf(seed) {
  const [events, stack, counts] = [[], [], new Map()];
  for (const step of fc.sample(fc.noBias(fc.nat(2 * METHODS - 1)), { seed, numRuns: 300_000 })) {
    if (step < METHODS) {
      const edge = `${stack.at(-1)} m${step}`;
      counts.set(edge, (counts.get(edge) ?? 0) + 1);
      stack.push(`m${step}`);
      events.push(step);
    } else if (stack.pop()) events.push(null);
  }
  return { bytes: toBinary(events), counts };
}

test("two traces that are counted at once, each with many edges, keep their own exact counts", async () => {
  const walks = [1, 2].map(walkOf);
  const results = await Promise.all(
    walks.map(({ bytes }) => {
      async function* chunks() {
        yield bytes;
      }
      return countEdges(read([chunks()], { ids }));
    }),
  );
  for (const [index, edges] of results.entries()) {
    expect(edges.length).toBeGreaterThan(2 ** 16);
    expect(edges.map(({ caller, callee, count }) => `${caller} ${callee},${count}`).join()).toBe(
      [...walks[index].counts].join(),
    );
  }
});
