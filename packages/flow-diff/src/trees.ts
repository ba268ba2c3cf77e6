import { tmpdir } from "node:os";
import { join } from "node:path";
import { withScratch } from "flow-cli";
import { read, walkAll } from "flow-format";
import { CallStack } from "flow-format/internal";
import { CallFile } from "./call-file.js";
import type { Chain } from "./chain-file.js";
import type { ComparedThread, Piece } from "./compared-thread.js";
import type { Identities } from "./identities.js";
import type { Side } from "./side.js";
import { isTask, TaskSorter } from "./task-sorter.js";

/**
 * Gives `use` the threads of both sides by cause, without those that only ran tasks. A tree takes all
 * the threads of its process to build, and threads are compared in pairs, so the trees go to a file.
 */
export function withTrees<T>(
  sides: Side[],
  methods: Identities[],
  use: (threads: ComparedThread[][]) => Promise<T>,
): Promise<T> {
  return withScratch(join(tmpdir(), "flow-diff-"), async (scratch) => {
    const file = new CallFile(join(scratch, "trees"));
    try {
      return await use([
        await treesOf(sides[0], methods[0], file),
        await treesOf(sides[1], methods[1], file),
      ]);
    } finally {
      file.close();
    }
  });
}

async function treesOf(
  { path, options, labels }: Side,
  methods: Identities,
  file: CallFile,
): Promise<ComparedThread[]> {
  const threads: ComparedThread[] = [];
  await walkAll(read([path], options), ({ label, name, names }) => {
    const numbers = methods.numbersOf(names);
    const chain: Chain = {};
    let isListed = false;
    const sorter = new TaskSorter({
      enter(method) {
        if (!isListed) {
          const calls = (): AsyncGenerator<Piece> => file.read(chain);
          threads.push({ label: labels.get(label) ?? label, name, firstMethod: method, calls });
        }
        isListed = true;
        file.enter(chain, method);
      },
      exit: (threw) => file.exit(chain, threw),
    });
    return new CallStack({
      enter({ id, depth, context }, { frames }) {
        sorter.enter(numbers.get(id), isTask(context, frames[depth - 1]?.context));
        return undefined;
      },
      exit: (_, threw) => sorter.exit(threw),
      end: () => sorter.end(),
    });
  });
  file.flush();
  return threads;
}
