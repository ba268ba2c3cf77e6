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
import { callerTree } from "./callers/index.js";
import { Printer, type PrinterOptions } from "./printer.js";
import { type OpenCall, RepeatFolder } from "./repeat-folder.js";
import { UnshownRequests } from "./unshown-requests.js";

const CHUNK_LENGTH = 1 << 16;

export interface TreeOptions extends ReadOptions, PrinterOptions {
  /** Patterns. Gives one tree of their callers instead, whose levels `filter.depth` then counts. */
  callers?: readonly string[] | undefined;
}

/** The call tree of each thread, as pieces of text. */
export async function* tree(
  inputs: readonly Input[],
  options: TreeOptions = {},
): AsyncGenerator<string> {
  if (options.callers?.length) return yield* callerTree(inputs, options.callers, options);
  const lines = options.raw ? new Lines() : new Lines().followEdits();
  const printer = new Printer(options, lines);
  const needs: Extra[] = options.withLines ? ["lines"] : [];
  if (options.time) needs.push("time");
  const { min, ...others } = options.filter ?? {};
  const unshown = min && !isNarrowing(others) ? new UnshownRequests(min, options.sync) : undefined;
  const onMarks = (process: ProcessMarks): void => {
    unshown?.addProcess(process);
    printer.addInterval(process.interval);
  };
  const marks: Extra[] = ["throws", ...SPAN_KINDS.map((kind) => SPAN_TABLE[kind].extra)];
  /** Emits what the thread that had the last event holds, since a pipe may mix threads. */
  let flushLast: (() => void) | undefined;
  const reading = withOwn(options, { lines, marks, needs, onMarks, waits: options.time });
  yield* walk(read(inputs, reading), (thread) => {
    const folder = new RepeatFolder(
      printer.numbersOf(thread.names),
      (line) => printer.add(thread, line),
      thread.isByCause ? printer.isWait : undefined,
    );
    const flush = (): void => folder.flush(stack);
    const takeTurn = (): void => {
      if (flushLast === flush) return;
      flushLast?.();
      flushLast = flush;
    };
    const stack: CallStack<OpenCall, string> = new CallStack({
      mark(context) {
        folder.mark(context);
        unshown?.show(context);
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
      isFull: () => printer.length >= CHUNK_LENGTH,
      take: () => printer.take(),
    });
    return stack;
  });
  const message = unshown?.message();
  if (message) options.warn?.(message);
}

/** A stream from a trace's bytes, in any format, to its tree. */
export function treeStream(options: TreeOptions = {}): Transform {
  return byteStream((input) => tree([input], options));
}
