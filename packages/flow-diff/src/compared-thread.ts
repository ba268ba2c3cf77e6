import { basename } from "node:path";
import {
  BinaryEncoder,
  type Events,
  findTraces,
  readTraces,
  stretches,
  type Thread,
  type Trace,
} from "flow-format";
import type { IdMap } from "flow-format/internal";
import type { Identities } from "./identities.js";
import { RecentNames } from "./recent-names.js";
import { type Calls, piecesOf, SHORT_EVENTS, ShortThreads } from "./short-threads.js";
import type { Side } from "./side.js";

/** Some events, which are never none. With `threw`, they are one run of exits. */
export interface Piece {
  events: Events;
  /** From their IDs to the numbers that both sides share. */
  numbers: IdMap;
  threw: string | true | undefined;
}

/** A thread that has calls left after filtering. */
export interface ComparedThread {
  label: string;
  name: string | undefined;
  /** The number of the first method that it enters. */
  firstMethod: number;
  /** Its calls, or what reads them from the start. */
  calls: Calls | (() => AsyncGenerator<Piece>);
}

type Start = Pick<ComparedThread, "firstMethod" | "calls">;

/** How many threads' bytes are remembered, and how many bytes of each. */
const MAX_SEEN = 10_000;
const MAX_STORED = 1024;

/** Reads a thread from the start. */
export function readThread({ calls }: ComparedThread): AsyncGenerator<Piece> {
  return typeof calls === "function" ? calls() : piecesOf(calls);
}

/** Gives `use` the threads of both sides, each with its own stack. */
export async function withStacks<T>(
  sides: Side[],
  methods: Identities[],
  use: (threads: ComparedThread[][]) => Promise<T>,
): Promise<T> {
  const short = new ShortThreads();
  const result = await use([
    await threadsOf(sides[0], methods[0], short),
    await threadsOf(sides[1], methods[1], short),
  ]);
  for (const { selection } of sides) selection.finish();
  return result;
}

/** Lists the threads of one side. */
async function threadsOf(
  side: Side,
  methods: Identities,
  short: ShortThreads,
): Promise<ComparedThread[]> {
  const threads: ComparedThread[] = [];
  const readerOf = readers(side, methods);
  let file: string | undefined;
  /** The short threads of the present pack, by their stored bytes. Most repeat an earlier one's. */
  const seen = new Map<string, Start>();
  for (const trace of findTraces([side.path], side.options)) {
    const { thread } = trace;
    const label = side.labels.get(thread.label) ?? thread.label;
    const isPacked = thread.file === file;
    if (!isPacked || seen.size > MAX_SEEN) seen.clear();
    file = thread.file;
    const stored = isPacked && side.selection.wants(thread) ? await storedText(trace) : undefined;
    const known = stored === undefined ? undefined : seen.get(stored);
    const start = known ?? (await startOf(readerOf(trace, label), short));
    if (!start) continue;
    const { firstMethod, calls } = start;
    if (stored !== undefined && !known && typeof calls !== "function") seen.set(stored, start);
    threads.push({ label, name: thread.name, firstMethod, calls });
  }
  return threads;
}

/** Reads all of a short thread, or the start of a long one. Undefined if it has no calls. */
async function startOf(
  read: () => AsyncGenerator<Piece>,
  short: ShortThreads,
): Promise<Start | undefined> {
  const pieces: [number[], Piece["threw"]][] = [];
  let firstMethod: number | undefined;
  let size = 0;
  for await (const { events, numbers, threw } of read()) {
    firstMethod ??= numbers.get(events[0]);
    size += events.length;
    if (size > SHORT_EVENTS) return { firstMethod, calls: read };
    const numbered: number[] = [];
    for (const event of events) numbered.push(event < 0 ? event : numbers.get(event));
    pieces.push([numbered, threw]);
  }
  return firstMethod === undefined ? undefined : { firstMethod, calls: short.keep(pieces) ?? read };
}

/** A thread's bytes of events and of marks, if they are few. */
async function storedText({ open, marks, thread }: Trace): Promise<string | undefined> {
  let text = "";
  const fits = (bytes: Uint8Array): boolean => {
    if (text.length + bytes.length > MAX_STORED) return false;
    text += Buffer.from(bytes).toString("latin1");
    return true;
  };
  for await (const chunk of open()) if (!fits(chunk)) return undefined;
  const length = text.length;
  for (const block of marks?.blocksOf(basename(thread.label)) ?? [])
    if (!fits(block)) return undefined;
  return `${length} ${text}`;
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
export async function digestOf(thread: ComparedThread): Promise<string> {
  const { calls } = thread;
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
