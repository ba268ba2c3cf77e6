import type { Reported } from "../report.js";

/** Holds one window open in a running process. */
export interface Controller {
  /** What the recorder has answered so far. */
  reported(): Reported;
  /** To be asked several times a second. Throws if the window could not be opened. */
  isOver(): boolean;
  /** Asks the recorder to close the window. */
  stop(): void;
  /** Takes its files away. A window that is still open then closes by itself. */
  dispose(): void;
}
