import {
  type Batch,
  BinaryEncoder,
  findTraces,
  type Methods,
  type ReadOptions,
  readTraces,
  Selection,
  type Trace,
} from "flow-format";

/** A thread that has calls left after filtering. */
export interface Strand {
  label: string;
  name: string | undefined;
  /** The number of the first method that it enters. */
  firstMethod: number;
  /** Reads it from the start. */
  read(): AsyncGenerator<Batch>;
  /** Equal for threads that make the same calls. */
  digest(): Promise<string>;
}

/** Lists the threads of one side. `labels` has the earlier labels of threads that were spooled. */
export async function strandsOf(
  path: string,
  labels: ReadonlyMap<string, string>,
  methods: Methods,
  options: ReadOptions,
): Promise<Strand[]> {
  const selection = new Selection(options.filter, options.matched);
  const strands: Strand[] = [];
  for (const found of findTraces([path], options)) {
    const label = labels.get(found.thread.label) ?? found.thread.label;
    const trace: Trace = { ...found, thread: { ...found.thread, label } };
    const read = (): AsyncGenerator<Batch> => readTraces([trace], selection, options);
    for await (const { thread, events } of read()) {
      if (events.length === 0) continue;
      const firstMethod = methods.numbersOf(thread.names).get(events[0]);
      const digest = (): Promise<string> => digestOf(read(), methods);
      strands.push({ label, name: thread.name, firstMethod, read, digest });
      break;
    }
  }
  selection.finish(options.warn);
  return strands;
}

async function digestOf(batches: AsyncIterable<Batch>, methods: Methods): Promise<string> {
  const hash = (await import("node:crypto")).createHash("sha256");
  let encoder: BinaryEncoder | undefined;
  for await (const { thread, events, last } of batches) {
    encoder ??= new BinaryEncoder(methods.numbersOf(thread.names));
    hash.update(encoder.encode(events));
    if (last) hash.update(encoder.end());
  }
  return hash.digest("base64");
}
