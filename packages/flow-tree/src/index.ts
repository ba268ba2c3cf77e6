import type { Transform } from "node:stream";
import {
  byteStream,
  type Extra,
  type Input,
  Lines,
  type ReadOptions,
  read,
  walk,
} from "flow-format";
import {
  CallStack,
  isNarrowing,
  type ProcessMarks,
  SPAN_KINDS,
  SPAN_TABLE,
  withOwn,
} from "flow-format/internal";
import { type OpenCall, RepeatFolder } from "./folder.js";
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
  const onMarks = (process: ProcessMarks): void => {
    waits?.addProcess(process);
    page.addInterval(process.interval);
  };
  const marks: Extra[] = ["throws", ...SPAN_KINDS.map((kind) => SPAN_TABLE[kind].extra)];
  /** Emits what the thread that had the last event holds, since a pipe may mix threads. */
  let flushLast: (() => void) | undefined;
  yield* walk(read(inputs, withOwn(options, { lines, marks, needs, onMarks })), (thread) => {
    const folder = new RepeatFolder(page.numbersOf(thread.names), (line) => page.add(thread, line));
    const flush = (): void => folder.flush(stack);
    const takeTurn = (): void => {
      if (flushLast === flush) return;
      flushLast?.();
      flushLast = flush;
    };
    const stack: CallStack<OpenCall, string> = new CallStack({
      mark(context) {
        folder.mark(context);
        waits?.show(context);
      },
      enter(frame) {
        takeTurn();
        return folder.enter(frame, stack);
      },
      exit(frame, threw) {
        takeTurn();
        folder.exit(frame, threw, stack);
      },
      end() {
        takeTurn();
        folder.end(stack);
        flushLast = undefined;
      },
      isFull: () => page.length >= CHUNK_LENGTH,
      take: () => page.take(),
    });
    return stack;
  });
  const unshown = waits?.message();
  if (unshown) options.warn?.(unshown);
}

/** A stream from a trace's bytes, in any format, to its tree. */
export function treeStream(options: TreeOptions = {}): Transform {
  return byteStream((input) => tree([input], options));
}
