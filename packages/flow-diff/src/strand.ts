import {
  BinaryEncoder,
  type Events,
  findTraces,
  type IdMap,
  readTraces,
  stretches,
  type Thread,
  type Trace,
} from "flow-format";
import type { Identities } from "./identities.js";
import { RecentNames } from "./recent-names.js";
import { type Calls, piecesOf, SHORT_EVENTS, type ShortThreads } from "./short-threads.js";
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
  /** Its calls, or what reads them from the start. */
  calls: Calls | (() => AsyncGenerator<Piece>);
}

/** Reads a thread from the start. */
export function readStrand({ calls }: Strand): AsyncGenerator<Piece> {
  return typeof calls === "function" ? calls() : piecesOf(calls);
}

/** Lists the threads of one side. */
export async function strandsOf(
  side: Side,
  methods: Identities,
  short: ShortThreads,
): Promise<Strand[]> {
  const strands: Strand[] = [];
  const readerOf = readers(side, methods);
  for (const trace of findTraces([side.path], side.options)) {
    const { name, label: found } = trace.thread;
    const label = side.labels.get(found) ?? found;
    const read = readerOf(trace, label);
    const pieces: [number[], Piece["threw"]][] = [];
    let size = 0;
    for await (const { events, numbers, threw } of read()) {
      size += events.length;
      const numbered: number[] = [];
      for (let at = 0; at < (size > SHORT_EVENTS ? 1 : events.length); at++)
        numbered.push(events[at] < 0 ? events[at] : numbers.get(events[at]));
      pieces.push([numbered, threw]);
      if (size > SHORT_EVENTS) break;
    }
    if (size === 0) continue;
    const kept = size > SHORT_EVENTS ? undefined : short.keep(pieces);
    strands.push({ label, name, firstMethod: pieces[0][0][0], calls: kept ?? read });
  }
  return strands;
}

/** A reader does not hold on to its process's names, which would take processes times methods. */
function readers(
  { options, selection }: Side,
  methods: Identities,
): (trace: Trace, label: string) => () => AsyncGenerator<Piece> {
  const recent = new RecentNames();
  async function* read(trace: Trace): AsyncGenerator<Piece> {
    for await (const batch of readTraces([trace], selection, options)) {
      const numbers = methods.numbersOf(batch.thread.names);
      for (const [events, mark] of stretches(batch)) {
        if (events.length > 0) yield { events, numbers, threw: mark?.threw };
      }
    }
  }
  return ({ open, isRecorded, marks, thread: { name, labelled, file, names } }, label) => {
    const { origin } = names;
    return () => {
      const thread: Thread = { label, name, labelled, file, names: recent.of(origin) };
      return read({ thread, open, isRecorded, marks });
    };
  };
}

/** Equal for threads that make the same calls. */
export async function digestOf(strand: Strand): Promise<string> {
  const { calls } = strand;
  if (typeof calls === "function") return hashOf(calls());
  calls.digest ??= await hashOf(piecesOf(calls));
  return calls.digest;
}

/** Loaded when it is first needed, since that slows the start. */
let crypto: typeof import("node:crypto") | undefined;

async function hashOf(pieces: AsyncGenerator<Piece>): Promise<string> {
  crypto ??= await import("node:crypto");
  const hash = crypto.createHash("sha256");
  let encoder: BinaryEncoder | undefined;
  for await (const { events, numbers } of pieces) {
    encoder ??= new BinaryEncoder(numbers);
    hash.update(encoder.encode(events));
  }
  return hash.update(encoder?.end() ?? "").digest("base64");
}
