import type { Events } from "../bytes/binary/events.js";
import type { Names } from "../files/ids/names.js";
import type { Mark } from "./marks/mark.js";

export interface Thread {
  /** `thread-1`, or `process-2/thread-1`. */
  label: string;
  /** What the program called it, where the recording says. */
  name: string | undefined;
  /** Whether the label matters: the input is a directory, several files, or labelled events. */
  labelled: boolean;
  /** The file that it is read from. */
  file: string;
  names: Names;
  /** @internal Whether its events say that they carry links. */
  carriesLinks?: boolean | undefined;
  /** @internal Whether its batches are a part of the tree by cause. */
  isByCause?: boolean | undefined;
}

/** Some of a thread's events, valid until the next batch is asked for. */
export interface Batch {
  thread: Thread;
  events: Events;
  /** Only where the reading asked for marks. */
  marks?: readonly Mark[] | undefined;
  /** Set on the final batch of each thread, which has no events. */
  last: boolean;
}

/** `main (thread-1)`, or the label alone where there is no name. */
export function titleOf({
  name,
  label,
}: Pick<Thread, "label"> & { name?: string | undefined }): string {
  return name ? `${name} (${label})` : label;
}
