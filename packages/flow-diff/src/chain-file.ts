import { closeSync, openSync, readSync, writeFileSync, writeSync } from "node:fs";

/** A block starts with two doubles: where the next of its chain starts, or 0, and its length. */
const HEADER = 2 * Float64Array.BYTES_PER_ELEMENT;
const BLOCK_NUMBERS = 1 << 14;

/** Where the first and the last block of a sequence start. Empty until it has one. */
export interface Chain {
  first?: number;
  last?: number;
}

/** Many sequences of 32-bit numbers in one new file. They may be added to in any order. */
export class ChainFile {
  private readonly fd: number;
  private size = 0;
  private readonly block = new ArrayBuffer(HEADER + BLOCK_NUMBERS * Int32Array.BYTES_PER_ELEMENT);
  private readonly header = new Float64Array(this.block, 0, 2);
  private readonly numbers = new Int32Array(this.block, HEADER);
  private length = 0;
  private current: Chain = {};

  constructor(path: string) {
    this.fd = openSync(path, "w+");
  }

  add(chain: Chain, number: number): void {
    if (chain !== this.current || this.length === BLOCK_NUMBERS) this.flush();
    this.current = chain;
    this.numbers[this.length++] = number;
  }

  flush(): void {
    const { current: chain, length, fd } = this;
    if (length === 0) return;
    this.header.set([0, length]);
    const bytes = new Uint8Array(this.block, 0, HEADER + length * Int32Array.BYTES_PER_ELEMENT);
    writeFileSync(fd, bytes);
    if (chain.last !== undefined)
      writeSync(fd, Float64Array.of(this.size), 0, Float64Array.BYTES_PER_ELEMENT, chain.last);
    chain.first ??= this.size;
    chain.last = this.size;
    this.size += bytes.length;
    this.length = 0;
  }

  /** The numbers that have been flushed, a block at a time. */
  *read({ first }: Chain): Generator<Int32Array> {
    const header = new Float64Array(2);
    for (let at = first; at !== undefined; at = header[0] || undefined) {
      readSync(this.fd, header, 0, HEADER, at);
      const numbers = new Int32Array(header[1]);
      readSync(this.fd, numbers, 0, numbers.byteLength, at + HEADER);
      yield numbers;
    }
  }

  close(): void {
    closeSync(this.fd);
  }
}
