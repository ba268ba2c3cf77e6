import type { Reported } from "../report.js";

/** Holds one window open in a running process. */
export interface Controller {
  /** What the recorder has reported so far. */
  reported(): Reported;
  /** To be called several times a second. True once the window has closed; throws if it cannot open. */
  poll(): boolean;
  /** Asks the recorder to close the window. */
  stop(): void;
  /** Takes its files away. A window that is still open then closes by itself. */
  dispose(): void;
}
