import type { Transform } from "node:stream";
import {
  byteStream,
  type Extra,
  type Input,
  Lines,
  type Mark,
  type ReadOptions,
  read,
  walk,
} from "flow-format";
import { isNarrowing, type ProcessMarks, withOwn } from "flow-format/internal";
import { Folder } from "./folder.js";
import { Page, type PageOptions } from "./page.js";
import { Waits } from "./waits.js";

const CHUNK_LENGTH = 1 << 16;

export type TreeOptions = ReadOptions & PageOptions;

/** The call tree of each thread, as pieces of text. */
export async function* tree(
  inputs: readonly Input[],
  options: TreeOptions = {},
): AsyncGenerator<string> {
  const lines = options.raw ? new Lines() : new Lines().followEdits();
  const page = new Page(options, lines);
  const needs: Extra[] = options.withLines ? ["lines"] : [];
  if (options.time) needs.push("time");
  const { min, ...others } = options.filter ?? {};
  const waits = min && !isNarrowing(others) ? new Waits(min) : undefined;
  const onMarks = (marks: ProcessMarks): void => {
    waits?.addProcess(marks);
    page.addInterval(marks.interval);
  };
  let current: Folder | undefined;
  yield* walk(
    read(
      inputs,
      withOwn(options, { lines, marks: ["throws", "tests", "requests"], needs, onMarks }),
    ),
    (thread) => {
      const numbers = page.numbersOf(thread.names);
      const folder = new Folder((line) => page.add(thread, line));
      const takeTurn = (): void => {
        if (current !== folder) current?.flush();
        current = folder;
      };
      let threw: Mark["threw"];
      return {
        mark(mark) {
          folder.enterContext(mark.context);
          waits?.show(mark.context);
          threw = mark.threw;
        },
        *visit(events) {
          takeTurn();
          for (let i = 0; i < events.length; ) {
            for (; i < events.length && page.length < CHUNK_LENGTH; i++) {
              if (events[i] >= 0) folder.enter(numbers.get(events[i]));
              else for (let left = events[i]; left < 0; left++) folder.exit(threw);
            }
            yield* page.take();
          }
          threw = undefined;
        },
        end() {
          takeTurn();
          folder.finish();
          current = undefined;
          return page.take();
        },
      };
    },
  );
  const unshown = waits?.message();
  if (unshown) options.warn?.(unshown);
}

/** A stream from a trace's bytes, in any format, to its tree. */
export function treeStream(options: TreeOptions = {}): Transform {
  return byteStream((input) => tree([input], options));
}
