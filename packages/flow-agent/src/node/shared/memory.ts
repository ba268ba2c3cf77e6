import { type Epoch, newEpoch } from "./clock.js";
import type { Settings } from "./settings.js";

/** What all threads of a process have in common. */
export interface Shared {
  settings: Settings;
  /** Starts every name and comment that is put into the program. It is random, so none clashes. */
  token: string;
  /** Indexed by {@link Control}. */
  control: Int32Array<SharedArrayBuffer>;
  /** Indexed by {@link Bytes}. */
  bytes: Float64Array<SharedArrayBuffer>;
  epoch: Epoch;
  /** One number: the microseconds that the recorder took to get ready, which a duration leaves out. */
  delay: Float64Array<SharedArrayBuffer>;
  /** In a paused process, what it has instrumented. */
  instrumentationLog: SharedArrayBuffer | undefined;
}

export const Bytes = {
  /** What the traces and marks may still take. */
  room: 0,
  /** What all marks have taken, and those in spans.bin. */
  marks: 1,
  spans: 2,
  /** What has been written, at how much the disk is next looked at, and what it then lacked. */
  taken: 3,
  nextLook: 4,
  lacking: 5,
} as const;

export const Control = {
  /** 0, or the ID plus one of the thread that is using the files. */
  lock: 0,
  /** 0 before there is a recording, 1 if it is in `out`, and n if it is in `process-n`. */
  directory: 1,
  stopped: 2,
  warnings: 3,
  /** How many spans have begun. */
  spans: 4,
  /** Goes up as a window opens, and as it ends. It stays 0 with neither `paused` nor `duration`. */
  phase: 5,
  /** The phase in which the latest window was open. */
  window: 6,
  /** Why that has ended, until its files are finished. */
  reason: 7,
  /** How many spans began before it. */
  spansBefore: 8,
  /** The file that its controller reads, or 0. */
  report: 9,
  /** One of TickerIs, and how many threads have handed the ticker their buffers. */
  ticker: 10,
  joined: 11,
  /** Three numbers: how many keys there are of each kind of named call. */
  namedKeys: 12,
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
  /** One number: the entries that came before those in `bytes`. */
  earlier: Float64Array<SharedArrayBuffer>;
  /** Marks as a block holds them. */
  marks: Uint8Array<SharedArrayBuffer>;
  /** The length of their file, and the calls and the depth at which its last throw ends. */
  marksFile: Float64Array<SharedArrayBuffer>;
  /** By the depth that it left behind, whether a pending exit is by a throw that has no mark yet. */
  thrown: Uint8Array<SharedArrayBuffer>;
  /** A ring of the ticker's readings. */
  ticks: Float64Array<SharedArrayBuffer>;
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
  /** The low 32 bits of the number of entries. */
  calls: 11,
  /** 1 while an exception is being followed. Every `finally` clears it, since it may throw another. */
  inFlight: 14,
  /** One of Timed. */
  timed: 15,
  /** As `position` and `saved`, for the marks. `marksFile` follows them. */
  marked: 16,
  marksSaved: 17,
  /** The low 32 bits of how many ticks have been saved, which follows `marksFile`, and made. */
  ticksSaved: 24,
  ticked: 25,
  /** The last phase that the thread has seen, and the window that its bytes belong to. */
  phase: 26,
  window: 27,
  /** The depth of that window's outermost calls. A lower one means that none of its calls is open. */
  floor: 28,
  /** In a window: how many calls are open after the bytes that are saved. */
  savedDepth: 29,
} as const;

const HEADER_SIZE = 128;
const BUFFER_SIZE = 1 << 18;
const MARKS_SIZE = 1 << 17;
/** Fifty times what the default stack holds. Memory that is never touched costs nothing. */
const MAX_DEPTH = 1 << 19;
/** A tick is three numbers: a thread's calls and depth, and the time. This many wait to be saved. */
export const MAX_TICKS = 1 << 12;
/** Room for over a million functions. */
const MAX_LOG_BYTES = 1 << 28;

// Taken now, since a program may replace globals before it starts a worker.
const {
  SharedArrayBuffer: Memory,
  Int32Array: Ints,
  Float64Array: Doubles,
  Uint8Array: Octets,
} = globalThis;
const { max } = Math;

export function createShared(settings: Settings, epoch = newEpoch()): Shared {
  const bytes = new Doubles(new Memory(48));
  bytes[Bytes.room] = settings.limit ?? Number.POSITIVE_INFINITY;
  // Not Math.random, whose sequence a program may have fixed with --random-seed.
  const token = `$flow${(process.hrtime()[1] ^ process.pid).toString(36)}`;
  const control = new Ints(new Memory(64));
  if (settings.paused) control[Control.stopped] = 1;
  else if (hasWindows(settings)) control[Control.phase] = control[Control.window] = 1;
  const instrumentationLog = settings.paused
    ? new Memory(8, { maxByteLength: MAX_LOG_BYTES })
    : undefined;
  const delay = new Doubles(new Memory(8));
  return { settings, token, control, bytes, epoch, delay, instrumentationLog };
}

/** Whether recording may start or stop while the program runs on. */
export const hasWindows = ({ paused, duration }: Settings): boolean =>
  paused || duration !== undefined;

export const isOpen = (phase: number): boolean => (phase & 1) === 1;

/** The depth that a thread's pending exits lead to. */
export function depthOf({ state }: ThreadBuffer, depth = state[State.depth]): number {
  return max(depth, state[State.floor]);
}

/** A worker's ID is filled in once it has one. */
export function createBuffer(parentId: number, name: string): ThreadBuffer {
  const ticksAt = HEADER_SIZE + BUFFER_SIZE + MARKS_SIZE + MAX_DEPTH;
  const memory = new Memory(ticksAt + 24 * MAX_TICKS);
  return {
    threadId: 0,
    parentId,
    name,
    state: new Ints(memory, 0, HEADER_SIZE / 4),
    fileSize: new Doubles(memory, 24, 2),
    marksFile: new Doubles(memory, 72, 3),
    earlier: new Doubles(memory, 120, 1),
    bytes: new Octets(memory, HEADER_SIZE, BUFFER_SIZE),
    marks: new Octets(memory, HEADER_SIZE + BUFFER_SIZE, MARKS_SIZE),
    thrown: new Octets(memory, HEADER_SIZE + BUFFER_SIZE + MARKS_SIZE, MAX_DEPTH),
    ticks: new Doubles(memory, ticksAt),
  };
}

/** How many entries a thread has made. */
export function callsOf({ state, earlier }: ThreadBuffer): number {
  const base = earlier[0];
  return base + ((state[State.calls] - base) | 0);
}
