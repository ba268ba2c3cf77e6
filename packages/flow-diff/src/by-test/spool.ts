import type { Span } from "flow-format";
import type { Piece } from "../compared-thread.js";
import type { Identities } from "../identities.js";
import { SAME_NUMBERS } from "../short-threads.js";
import type { Side } from "../side.js";
import type { ThreadName } from "../threads.js";
import { type Chain, ChainFile } from "./chain-file.js";
import { splitByTest } from "./split.js";

const RETURN = -1;

/** Reading pauses after this many blocks, so that signal handlers can run. */
const BLOCKS_PER_TURN = 256;

/**
 * The calls of some tests of one side, on disk: a chain for each test's own thread, and one for all
 * its others. A chain holds numbers: a method's, {@link RETURN}, or below that a kind of throw.
 */
export class Spool {
  private readonly chains = new Map<string, Chain & { thread: ThreadName }>();
  private readonly thrown: (string | true)[] = [];
  private readonly file: ChainFile;
  private blocksRead = 0;

  constructor(path: string) {
    this.file = new ChainFile(path);
  }

  async fill(side: Side, methods: Identities, tests: Set<string>): Promise<void> {
    await splitByTest(side, methods, (test, { label, name }, isOwnThread) => {
      if (!tests.has(test.id)) return undefined;
      const key = `${isOwnThread} ${test.id}`;
      const chain = this.chains.get(key) ?? { thread: { label, name } };
      this.chains.set(key, chain);
      return {
        enter: (method) => this.file.add(chain, method),
        exit: (threw) => this.file.add(chain, threw ? this.codeOf(threw) : RETURN),
      };
    });
    this.file.flush();
  }

  /** The first thread on which the test made such calls. */
  threadOf(test: Span, isOwnThread: boolean): ThreadName | undefined {
    return this.chains.get(`${isOwnThread} ${test.id}`)?.thread;
  }

  async *read(test: Span, isOwnThread: boolean): AsyncGenerator<Piece> {
    for (const codes of this.file.read(this.chains.get(`${isOwnThread} ${test.id}`) ?? {})) {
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
