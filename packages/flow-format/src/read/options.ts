import type { Warn } from "../errors.js";
import type { Mapping } from "../ids/mapping.js";
import type { Names } from "../ids/names.js";

/** A trace file, a recording's directory, `-` for stdin, or a stream of a trace's bytes. */
export type Input = string | AsyncIterable<Uint8Array>;

/** Which events to keep. They apply in the order of these fields, and the result is balanced. */
export interface Filter {
  /** Only threads with one of these names or labels. */
  thread?: readonly string[] | undefined;
  /** Only calls whose key starts with one of these, and the calls under them. */
  focus?: readonly string[] | undefined;
  /** Drop calls whose key starts with one of these, but keep the calls under them. */
  hide?: readonly string[] | undefined;
  /** Only this many levels. */
  depth?: number | undefined;
}

export interface ReadOptions {
  /** A mapping, or its file, to use in place of the `ids.properties` beside each trace. */
  ids?: Mapping | string | undefined;
  filter?: Filter | undefined;
  /** Whether an exit with no call open is an error. The default is true. */
  balanced?: boolean | undefined;
  /** Refuse an event that has a name, and no ID or one that contradicts an earlier event. */
  exactIds?: boolean | undefined;
  /**
   * Collects the patterns that matched, for a caller that reads more than once. The caller then
   * points out the others, with `warnOfUnmatched`.
   */
  matched?: Set<string> | undefined;
  warn?: Warn | undefined;
  /** Called with the size of each chunk read, before decompression. */
  onBytes?: ((count: number) => void) | undefined;
  /** Called for each process that is met, even one that has a mapping and no trace. */
  onNames?: ((names: Names) => void) | undefined;
}
