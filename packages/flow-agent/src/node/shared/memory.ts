import type { Settings } from "./settings.js";

/** What all threads of a process have in common. */
export interface Shared {
  settings: Settings;
  /** Starts every name and comment that is put into the program. It is random, so none clashes. */
  token: string;
  /** Indexed by {@link Control}. */
  control: Int32Array<SharedArrayBuffer>;
  /** One number: the bytes that the traces may still take. */
  room: Float64Array<SharedArrayBuffer>;
}

export const Control = {
  /** 0, or the ID plus one of the thread that is using the files. */
  lock: 0,
  /** 0 before there is a recording, 1 if it is in `out`, and n if it is in `process-n`. */
  directory: 1,
  stopped: 2,
  warnings: 3,
} as const;

/** One thread's events. The memory is shared, so its parent can save them if it is terminated. */
export interface ThreadBuffer {
  threadId: number;
  /** The thread that started it. */
  parentId: number;
  name: string;
  /** Indexed by {@link State}. */
  state: Int32Array<SharedArrayBuffer>;
  /** The file's length without its closing exits, and with them. */
  fileSize: Float64Array<SharedArrayBuffer>;
  bytes: Uint8Array<SharedArrayBuffer>;
}

export const State = {
  /** Calls open now. An exit only stores here; the next entry writes it. */
  depth: 0,
  /** The depth that the bytes leave a reader at. */
  written: 1,
  position: 2,
  /** The fast path writes only below this position, so 0 turns it off. */
  limit: 3,
  /** How many of the bytes are in the file, and how many exits follow them there. */
  saved: 4,
  savedExits: 5,
  /** Set by its parent. The file's sizes lie before it, so that one write can record a save. */
  ended: 10,
} as const;

const BUFFER_SIZE = 1 << 18;

// Taken now, since a program may replace globals before it starts a worker.
const {
  SharedArrayBuffer: Memory,
  Int32Array: Ints,
  Float64Array: Doubles,
  Uint8Array: Bytes,
} = globalThis;

export function createShared(settings: Settings): Shared {
  const room = new Doubles(new Memory(8)).fill(settings.limit ?? Number.POSITIVE_INFINITY);
  // Not Math.random, whose sequence a program may have fixed with --random-seed.
  const token = `$flow${(process.hrtime()[1] ^ process.pid).toString(36)}`;
  return { settings, token, control: new Ints(new Memory(16)), room };
}

/** A worker's ID is filled in once it has one. */
export function createBuffer(parentId: number, name: string): ThreadBuffer {
  const memory = new Memory(64 + BUFFER_SIZE);
  return {
    threadId: 0,
    parentId,
    name,
    state: new Ints(memory, 0, 11),
    fileSize: new Doubles(memory, 24, 2),
    bytes: new Bytes(memory, 64),
  };
}
