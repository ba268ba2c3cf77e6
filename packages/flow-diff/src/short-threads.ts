import { IdMap } from "flow-format/internal";
import type { Piece } from "./compared-thread.js";

/** Opening a trace takes longer than going through this many events. */
export const SHORT_EVENTS = 256;

/** How many characters to keep in all. */
const MAX_TEXT = 1 << 24;

/** For pieces whose events are the numbers that both sides share. */
export const SAME_NUMBERS = new IdMap((number) => number);

/** All the calls of a short thread. Threads that have the same calls and throws share one. */
export interface Calls {
  /** JSON: a list of `[events, threw]`. */
  text: string;
  digest?: string;
}

/** Keeps short threads in memory. A server may have run one for each request, most of them alike. */
export class ShortThreads {
  private readonly byText = new Map<string, Calls>();
  private size = 0;

  /** Undefined if there is no more room. */
  keep(pieces: [events: number[], threw: Piece["threw"] | null][]): Calls | undefined {
    const text = JSON.stringify(pieces);
    if (!this.byText.has(text) && this.size + text.length <= MAX_TEXT) {
      this.byText.set(text, { text });
      this.size += text.length;
    }
    return this.byText.get(text);
  }
}

export async function* piecesOf({ text }: Calls): AsyncGenerator<Piece> {
  for (const [events, threw] of JSON.parse(text) as Parameters<ShortThreads["keep"]>[0])
    yield { events: Int32Array.from(events), numbers: SAME_NUMBERS, threw: threw ?? undefined };
}
