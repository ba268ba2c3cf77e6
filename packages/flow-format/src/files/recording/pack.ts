import { FlowError } from "../../bytes/errors.js";
import { CHUNK_SIZE, type Chunks } from "../../bytes/input/chunks.js";
import { PACK_MAGIC, RecordKind, Records } from "../../bytes/pack-records.js";

/** A thread's records are chained backwards, and are turned round so many at a time. */
const STRETCH = 1 << 12;

/** The threads of a process that share one file. */
export class Pack {
  /** What is wrong after its last whole record. Known once its records have been gone through. */
  problem: { text: string; isCut: boolean } | undefined;

  private readonly records: Records;
  private index: { lasts: Map<number, number>; marksSize: number } | undefined;

  constructor(readonly file: string) {
    this.records = new Records(file);
    if (!PACK_MAGIC.startsWith(this.records.bytes(0, PACK_MAGIC.length).toString("latin1"))) {
      throw new FlowError(`${file}: this is not a pack of threads`);
    }
  }

  /** The IDs of its threads, in order. */
  get threads(): Float64Array {
    return Float64Array.from(this.indexed().lasts.keys()).sort();
  }

  get size(): number {
    return this.records.size;
  }

  get marksSize(): number {
    return this.indexed().marksSize;
  }

  nameOf(thread: number): string {
    const [first] = this.positions(thread);
    const { kind, start, end } = this.records.moveTo(first);
    return kind === RecordKind.name ? this.records.bytes(start, end - start).toString() : "";
  }

  /** What a thread's file of marks would hold, in whole blocks. */
  *marksOf(thread: number): Generator<Buffer> {
    for (const position of this.positions(thread)) {
      const { kind, start, end } = this.records.moveTo(position);
      if (kind === RecordKind.marks) yield this.records.bytes(start, end - start);
    }
  }

  /** What a thread's trace would hold. With no thread: all entries as they lie, only fit to be counted. */
  async *eventsOf(thread?: number): Chunks {
    const { records } = this;
    let pieces: Buffer[] = [];
    let size = 0;
    for (const position of thread === undefined ? this.all() : this.traceOf(thread)) {
      const { kind, start, end } = records.moveTo(position);
      if (thread === undefined && kind !== RecordKind.events) continue;
      for (let at = start; at < end; at += CHUNK_SIZE) {
        const piece = records.bytes(at, Math.min(end - at, CHUNK_SIZE));
        pieces.push(piece);
        // A piece holds on to all that was read with it.
        size += Math.max(piece.length, CHUNK_SIZE / 512);
        if (size < CHUNK_SIZE) continue;
        yield pieces.length === 1 ? piece : Buffer.concat(pieces);
        [pieces, size] = [[], 0];
      }
    }
    if (size > 0) yield Buffer.concat(pieces);
  }

  /** Where a thread's records of events start, and then the tails that no events follow. */
  private *traceOf(thread: number): Generator<number> {
    const tails: number[] = [];
    for (const position of this.positions(thread)) {
      const { kind } = this.records.moveTo(position);
      if (kind === RecordKind.tail) tails.push(position);
      if (kind !== RecordKind.events) continue;
      tails.length = 0;
      yield position;
    }
    yield* tails;
  }

  /** Where each whole record starts. */
  private *all(): Generator<number> {
    const { records } = this;
    for (let position = PACK_MAGIC.length; position < records.size; ) {
      const { kind, previous, end } = records.moveTo(position);
      const isCut = end > records.size;
      if (isCut || kind < RecordKind.events || kind > RecordKind.tail || previous < 0) {
        const text = `byte ${position}: ${isCut ? "the last record is incomplete" : "not a record"}`;
        this.problem = { text, isCut };
        return;
      }
      yield position;
      position = end;
    }
  }

  private indexed(): NonNullable<Pack["index"]> {
    if (this.index) return this.index;
    const lasts = new Map<number, number>();
    let marksSize = 0;
    for (const position of this.all()) {
      const { kind, thread, previous, start, end } = this.records;
      if (previous !== (lasts.get(thread) ?? 0)) {
        this.problem = { text: `byte ${position}: a record is out of its order`, isCut: false };
        break;
      }
      lasts.set(thread, position);
      if (kind === RecordKind.marks) marksSize += end - start;
    }
    this.index = { lasts, marksSize };
    return this.index;
  }

  /** Where a thread's records start, first to last. */
  private *positions(thread: number): Generator<number> {
    const back = (from: number): number[] => {
      const stretch: number[] = [];
      for (let at = from; at > 0 && stretch.length < STRETCH; ) {
        stretch.push(at);
        at = this.records.moveTo(at).previous;
      }
      return stretch.reverse();
    };
    const later: number[] = [];
    let stretch = back(this.indexed().lasts.get(thread) ?? 0);
    for (; this.records.previous > 0; stretch = back(this.records.previous)) {
      later.push(stretch[STRETCH - 1]);
    }
    yield* stretch;
    for (const last of later.reverse()) yield* back(last);
  }
}
