import type { Warn } from "../bytes/errors.js";
import type { Extra } from "../bytes/kinds.js";
import type { ProcessMarks } from "../events/marks/process-marks.js";
import type { OnStay } from "../events/stays.js";
import type { Mapping } from "../files/ids/mapping.js";
import type { Names } from "../files/ids/names.js";
import type { Lines } from "../files/methods/lines.js";
import type { Patterns } from "./patterns/patterns.js";

/** A trace file, a recording's directory, `-` for stdin, or a stream of a trace's bytes. */
export type Input = string | AsyncIterable<Uint8Array>;

/** Which events to keep. They apply in the order of these fields, and the result is balanced. */
export interface Filter {
  /** Only threads with one of these names or labels; or else with a part of a name, or a glob. */
  thread?: readonly string[] | undefined;
  /** Only the calls of these tests, and of these requests, which are matched as threads are. */
  test?: readonly string[] | undefined;
  request?: readonly string[] | undefined;
  /** Only calls that overlap this time, in milliseconds. Their times are cut to it. */
  since?: number | undefined;
  until?: number | undefined;
  /** Only calls that match one of these patterns, and the calls under them. */
  focus?: readonly string[] | undefined;
  /** Only calls that match one of these patterns, and the calls that lead to them. */
  to?: readonly string[] | undefined;
  /** Drop calls that match one of these patterns, but keep the calls under them. */
  hide?: readonly string[] | undefined;
  /** False drops the methods of mocks, proxies and transpilers in the same way. */
  generated?: boolean | undefined;
  /** Only this many levels. */
  depth?: number | undefined;
  /** Only calls that took this many milliseconds. */
  min?: number | undefined;
}

export interface ReadOptions {
  /** A mapping, or its file, to use in place of the `ids.properties` beside each trace. */
  ids?: Mapping | string | undefined;
  filter?: Filter | undefined;
  /** Whether an exit with no call open is an error. The default is true. */
  balanced?: boolean | undefined;
  /** Refuse an event that has a name, and no ID or one that contradicts an earlier event. */
  exactIds?: boolean | undefined;
  /** The marks to give with the batches, where the recording has them. */
  marks?: readonly Extra[] | undefined;
  /** Like `marks`, but it is an error if no input has them. A list is met by any one of its own. */
  needs?: readonly (Extra | readonly Extra[])[] | undefined;
  /** Is filled with what the inputs say about where their methods are. */
  lines?: Lines | undefined;
  /** The filter's patterns, for a caller that reads more than once, and then has them `report`. */
  patterns?: Patterns | undefined;
  warn?: Warn | undefined;
  /** Called with the size of each chunk read, before decompression. */
  onBytes?: ((count: number) => void) | undefined;
  /** Called for each process that is met, even one that has a mapping and no trace. */
  onNames?: ((names: Names) => void) | undefined;
  /** Called wherever time passes in a call that is kept. The inputs must then have time. */
  onStay?: OnStay | undefined;
  /** Called for each process that has a journal. */
  onMarks?: ((marks: ProcessMarks) => void) | undefined;
}

/** `options` with a tool's own on top. What the caller `needs`, and its `onMarks`, still count. */
export function withOwn<Options extends ReadOptions>(options: Options, own: ReadOptions): Options {
  return {
    ...options,
    ...own,
    needs: [...(options.needs ?? []), ...(own.needs ?? [])],
    onMarks(marks: ProcessMarks): void {
      own.onMarks?.(marks);
      options.onMarks?.(marks);
    },
  };
}
