import {
  BinaryEncoder,
  type Events,
  findTraces,
  type IdMap,
  readTraces,
  stretches,
  type Trace,
} from "flow-format";
import type { Identities } from "./identities.js";
import type { Side } from "./side.js";

/** Some events, which are never none. With `threw`, they are one run of exits. */
export interface Piece {
  events: Events;
  /** From their IDs to the numbers that both sides share. */
  numbers: IdMap;
  threw: string | true | undefined;
}

/** A thread that has calls left after filtering. */
export interface Strand {
  label: string;
  name: string | undefined;
  /** The number of the first method that it enters. */
  firstMethod: number;
  /** Reads it from the start. */
  read(): AsyncGenerator<Piece>;
}

/** Lists the threads of one side. */
export async function strandsOf(side: Side, methods: Identities): Promise<Strand[]> {
  const { path, labels, options, selection } = side;
  const strands: Strand[] = [];
  for (const found of findTraces([path], options)) {
    const label = labels.get(found.thread.label) ?? found.thread.label;
    const trace: Trace = { ...found, thread: { ...found.thread, label } };
    async function* read(): AsyncGenerator<Piece> {
      for await (const batch of readTraces([trace], selection, options)) {
        const numbers = methods.numbersOf(batch.thread.names);
        for (const [events, mark] of stretches(batch)) {
          if (events.length > 0) yield { events, numbers, threw: mark?.threw };
        }
      }
    }
    for await (const { events, numbers } of read()) {
      strands.push({ label, name: trace.thread.name, firstMethod: numbers.get(events[0]), read });
      break;
    }
  }
  return strands;
}

/** Equal for threads that make the same calls. */
export async function digestOf(strand: Strand): Promise<string> {
  const hash = (await import("node:crypto")).createHash("sha256");
  let encoder: BinaryEncoder | undefined;
  for await (const { events, numbers } of strand.read()) {
    encoder ??= new BinaryEncoder(numbers);
    hash.update(encoder.encode(events));
  }
  return hash.update(encoder?.end() ?? "").digest("base64");
}
