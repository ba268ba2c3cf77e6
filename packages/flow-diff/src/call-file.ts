import { type Chain, ChainFile } from "./chain-file.js";
import type { Piece } from "./compared-thread.js";
import { SAME_NUMBERS } from "./short-threads.js";

const RETURN = -1;

/** Reading pauses after this many blocks, so that signal handlers can run. */
const BLOCKS_PER_TURN = 256;

/** Sequences of calls on disk. A chain holds numbers: a method's, {@link RETURN}, or below that a kind of throw. */
export class CallFile {
  private readonly thrown: (string | true)[] = [];
  private readonly file: ChainFile;
  private blocksRead = 0;

  constructor(path: string) {
    this.file = new ChainFile(path);
  }

  enter(chain: Chain, method: number): void {
    this.file.add(chain, method);
  }

  exit(chain: Chain, threw: Piece["threw"]): void {
    this.file.add(chain, threw ? this.codeOf(threw) : RETURN);
  }

  flush(): void {
    this.file.flush();
  }

  async *read(chain: Chain): AsyncGenerator<Piece> {
    for (const codes of this.file.read(chain)) {
      if (++this.blocksRead % BLOCKS_PER_TURN === 0) await new Promise(setImmediate);
      for (let from = 0, at = 0; at <= codes.length; at++) {
        if (at < codes.length && codes[at] >= RETURN) continue;
        if (at > from)
          yield { events: codes.subarray(from, at), numbers: SAME_NUMBERS, threw: undefined };
        if (at < codes.length) {
          yield {
            events: Int32Array.of(RETURN),
            numbers: SAME_NUMBERS,
            threw: this.thrown[RETURN - 1 - codes[at]],
          };
        }
        from = at + 1;
      }
    }
  }

  close(): void {
    this.file.close();
  }

  private codeOf(threw: string | true): number {
    if (!this.thrown.includes(threw)) this.thrown.push(threw);
    return RETURN - 1 - this.thrown.indexOf(threw);
  }
}
