import type { LibrarySource } from "../../shared/library-source.js";
import type { Asker } from "../named/askers.js";
import type { NamedCalls } from "../named/named-calls.js";
import type { Trackers } from "../spans/spans.js";

/** What the recorder offers to a library's handlers. */
export interface LibraryHost {
  /** This thread's, by the kind of span. */
  trackers: Trackers;
  named: NamedCalls;
  /** For a callback that the library will run from elsewhere. */
  noteAsker(): Asker;
  /** Runs a listener's or a wrapper's work, so that no error of it reaches the program. */
  guard(action: () => void): void;
  /** Tells the user that this release of the library cannot be followed. */
  unrecognised(): void;
}

/** What each hook means. A handler is guarded, and is given the hook's arguments as they are. */
export type Handlers<Handler extends string> = Record<Handler, (a: never, b: never) => void>;

/** All that the recorder knows of one library. Its hooks are in `files`, or are made by `install`. */
export interface Library<Handler extends string = string> extends LibrarySource<NoInfer<Handler>> {
  /** For a part of Node, whose source cannot be changed: hooks it as each thread starts. */
  install?(
    notify: (handler: NoInfer<Handler>, a?: unknown, b?: unknown) => void,
    host: LibraryHost,
  ): void;
  /** Is called at a thread's first hook, by when the program may have replaced any built-in. */
  handlers(host: LibraryHost): Handlers<Handler>;
}

/** Has the compiler check that each hook names one of the library's handlers. */
export const defineLibrary = <Handler extends string>(library: Library<Handler>): Library =>
  library as Library;
