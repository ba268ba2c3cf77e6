import type { Span } from "flow-format";
import { CallFile } from "../call-file.js";
import type { Chain } from "../chain-file.js";
import type { Piece } from "../compared-thread.js";
import type { Identities } from "../identities.js";
import type { Side } from "../side.js";
import type { ThreadName } from "../threads.js";
import { splitByTest } from "./split.js";

/** The calls of some tests of one side, on disk: a chain for each test's own thread, and one for all its others. */
export class Spool {
  private readonly chains = new Map<string, Chain & { thread: ThreadName }>();
  private readonly file: CallFile;

  constructor(path: string) {
    this.file = new CallFile(path);
  }

  async fill(side: Side, methods: Identities, tests: Set<string>): Promise<void> {
    await splitByTest(side, methods, (test, { label, name }, isOwnThread) => {
      if (!tests.has(test.id)) return undefined;
      const key = `${isOwnThread} ${test.id}`;
      const chain = this.chains.get(key) ?? { thread: { label, name } };
      this.chains.set(key, chain);
      return {
        enter: (method) => this.file.enter(chain, method),
        exit: (threw) => this.file.exit(chain, threw),
      };
    });
    this.file.flush();
  }

  /** The first thread on which the test made such calls. */
  threadOf(test: Span, isOwnThread: boolean): ThreadName | undefined {
    return this.chains.get(`${isOwnThread} ${test.id}`)?.thread;
  }

  read(test: Span, isOwnThread: boolean): AsyncGenerator<Piece> {
    return this.file.read(this.chains.get(`${isOwnThread} ${test.id}`) ?? {});
  }

  close(): void {
    this.file.close();
  }
}
