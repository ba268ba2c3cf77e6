import { type Filter, read, walkAll } from "flow-format";
import { entriesIn, NoSuchSpan, pickingPart } from "flow-format/internal";
import type { Side } from "../side.js";

/**
 * For each side, the IDs of the tests that a filter leaves. One side may have none: that no test
 * failed before is the reason for the comparison.
 */
export async function pickedTests(sides: Side[], filter: Filter): Promise<Set<string>[]> {
  const picked = sides.map(() => new Set<string>());
  const misses: string[] = [];
  for (const [index, side] of sides.entries()) {
    try {
      await addPicked(side, pickingPart(filter), picked[index]);
    } catch (error) {
      if (!(error instanceof NoSuchSpan)) throw error;
      misses.push(error.message);
    }
  }
  if (misses.length === sides.length) throw new NoSuchSpan(misses.join("; "));
  return picked;
}

function addPicked({ path, options }: Side, filter: Filter, tests: Set<string>): Promise<void> {
  const batches = read([path], {
    ids: options.ids,
    sync: options.sync,
    filter,
    ranks: filter.request?.length ? "request" : "test",
    onSpan(kind, { id }) {
      if (kind === "test") tests.add(id);
    },
  });
  return walkAll(batches, () => {
    let test: string | undefined;
    return {
      mark({ context }) {
        test = context.test?.id;
      },
      visit(events): undefined {
        if (test !== undefined && entriesIn(events) > 0) tests.add(test);
      },
    };
  });
}
