import type { LibrarySource } from "./library-source.js";
import type { Shared, ThreadBuffer } from "./memory.js";
import type { Dialect } from "./named.js";

/** Code that is about to be compiled. */
export interface Source {
  /** A path or a URL. */
  location: string;
  code: string;
  /** A format of Node's loaders; `script`; `either` if Node has yet to decide; or `imported`. */
  format: string;
  columnOffset?: number | undefined;
  fromLoadHook?: boolean;
  forRequire?: boolean;
  fromVm?: boolean;
}

export type StripTypes = (code: string, url: string) => string;

/** Loads one of our bundles into the recorder's own realm. */
export type LoadBundle = <T>(bundle: string) => T;

/** What engine.cjs exports as `createEngine`. */
export type CreateEngine = (
  shared: Shared,
  threadId: number,
  dist: string,
  load: LoadBundle,
  libraries: LibrarySource[],
) => Engine;

/** Looks at the program and runs none of its code. `called` is a function that the program called. */
export interface Inspection {
  classOf(value: unknown): string | undefined;
  /** Where the function that called is declared, and the one that its exception is sure to reach. */
  callOf(called: object): { location: string; caller: string | undefined } | undefined;
  /** Whether the generator that called was resumed by its `throw` method. */
  isThrownInto(called: object): boolean;
}

/** The probe's codes for named calls, whose keys are then in the mapping. Undefined once recording has stopped. */
export interface NamedCodes {
  sql(text: string, dialect: Dialect): number | undefined;
  http(method: string, url: string): number | undefined;
  caught(value: unknown): number | undefined;
}

/** What one recording was started with. */
export type Opening = Pick<Shared, "settings" | "epoch">;

/** All that the program's realm can ask of the recorder's own. Each thread has one. */
export interface Engine {
  readonly inspection: Inspection;
  readonly named: NamedCodes;
  /** The code to run in place of a source: the same, unless it gets probes or hooks. */
  instrument(source: Source, stripTypes: StripTypes): string;
  /** How much was inserted before a position of a script, on its line. */
  shiftAt(script: string, position: number): number;
  isFormattingStack(): boolean;
  /** Whether the caller is reading a file for Node 20's loader of ES modules. */
  isImporting(): boolean;
  reportLoader(url: string): void;
  reportChild(): void;
  /** Says that this release of a library is not recognised. */
  reportUnrecognised(library: string): void;
  /** Whether nothing has been said against a library, in this thread. */
  isRecognised(library: string): boolean;
  /** The name that a file has in keys. */
  moduleName(location: string): string;
  /** Saves this thread's buffer, and makes it empty. */
  empty(buffer: ThreadBuffer): void;
  /** Saves this thread's events, as if it were at `depth`, and its workers'. */
  save(buffer: ThreadBuffer, depth?: number): void;
  /** Saves this thread's events and its idle workers', and shows that the process is alive. */
  tick(buffer: ThreadBuffer): void;
  /** Is the ticker, until the recording stops. `receive` gives the next thread's buffer, if any. */
  keepTime(receive: () => ThreadBuffer | undefined): void;
  /** Takes on new workers, and saves and forgets those that have ended. */
  updateWorkers(started: ThreadBuffer[]): void;
  /** Ends the window if that is due. With `mayOpen`, opens one that is asked for. */
  look(mayOpen: boolean): void;
  /** Makes this thread's buffer leave a window that has ended, and join one that is open. */
  follow(buffer: ThreadBuffer): { phase: number; opening: Opening };
  /** After V8 has cut this thread's code short, which skips every `finally`. */
  recover(): void;
  /** `cache` is require's. The main thread also ends the journal. */
  finish(buffer: ThreadBuffer, cache: object): void;
}
