import { appendFileSync, existsSync } from "node:fs";
import { IdMap, readChunks, type Span } from "flow-format";
import type { Identities } from "../identities.js";
import type { Side } from "../side.js";
import type { Piece } from "../strand.js";
import type { ThreadName } from "../threads.js";
import { splitByTest } from "./split.js";

const SAME_NUMBERS = new IdMap((number) => number);
const RETURN = -1;

/**
 * The calls of some tests of one side, on disk: a file for each test's own thread, and one for all
 * its others. A file holds 32-bit numbers: a method's, {@link RETURN}, or below that a kind of throw.
 */
export class Spool {
  private readonly files = new Map<string, { path: string; thread: ThreadName }>();
  private readonly thrown: (string | true)[] = [];
  private readonly buffer = new Int32Array(1 << 14);
  private length = 0;
  private current = "";

  constructor(private readonly prefix: string) {}

  async fill(side: Side, methods: Identities, tests: Set<string>): Promise<void> {
    await splitByTest(side, methods, (test, { label, name }, isOwnThread) => {
      if (!tests.has(test.id)) return undefined;
      const key = `${isOwnThread} ${test.id}`;
      const file = this.files.get(key) ?? {
        path: `${this.prefix}-${this.files.size}`,
        thread: { label, name },
      };
      this.files.set(key, file);
      return {
        enter: (method) => this.add(file.path, method),
        exit: (threw) => this.add(file.path, threw ? this.codeOf(threw) : RETURN),
      };
    });
    this.flush();
  }

  /** The first thread on which the test made such calls. */
  threadOf(test: Span, isOwnThread: boolean): ThreadName | undefined {
    return this.files.get(`${isOwnThread} ${test.id}`)?.thread;
  }

  async *read(test: Span, isOwnThread: boolean): AsyncGenerator<Piece> {
    const path = this.files.get(`${isOwnThread} ${test.id}`)?.path;
    if (path === undefined || !existsSync(path)) return;
    for await (const { buffer, byteOffset, length } of readChunks(path)) {
      const codes = new Int32Array(buffer, byteOffset, length / Int32Array.BYTES_PER_ELEMENT);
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

  private codeOf(threw: string | true): number {
    if (!this.thrown.includes(threw)) this.thrown.push(threw);
    return RETURN - 1 - this.thrown.indexOf(threw);
  }

  private add(path: string, code: number): void {
    if (path !== this.current || this.length === this.buffer.length) this.flush();
    this.current = path;
    this.buffer[this.length++] = code;
  }

  private flush(): void {
    if (this.length > 0)
      appendFileSync(
        this.current,
        new Uint8Array(this.buffer.buffer, 0, this.length * Int32Array.BYTES_PER_ELEMENT),
      );
    this.length = 0;
  }
}
