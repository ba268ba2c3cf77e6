import { PbfWriter } from "pbf";

// The numbers of the fields that are used, from Perfetto's protos/perfetto/trace.
const TRACE_PACKET = 1;
const Packet = { time: 8, sequence: 10, event: 11, interned: 12, flags: 13, track: 60 };
const Track = { uuid: 1, name: 2, process: 3, thread: 4, parent: 5 };
const Process = { pid: 1, name: 6 };
const Thread = { pid: 1, tid: 2, name: 5 };
const Event = {
  note: 4,
  type: 9,
  nameId: 10,
  track: 11,
  name: 23,
  placeId: 34,
  flow: 47,
  lastFlow: 48,
};
const Note = { text: 6, name: 10 };
const Interned = { name: 2, place: 4 };
const Name = { id: 1, text: 2 };
const Place = { id: 1, file: 2, line: 4 };
const [BEGIN, END] = [1, 2];
const STATE_CLEARED = 1;

/** Times are in nanoseconds. */
export interface Slice {
  track: number;
  start: number;
  end: number;
  /** A text, or the number that one was defined with. */
  name: string | number;
  /** Whether the name was defined with a file. */
  hasPlace?: boolean | undefined;
  notes?: Record<string, string> | undefined;
  /** Slices with the same number are joined by arrows. */
  flow?: number | undefined;
  /** Flows of one arrow each. */
  arrows?: { starts: number[]; stops: number | undefined } | undefined;
}

type Fields = Record<number, string | number | undefined>;

/** Writes Perfetto's protobuf. Tracks, which it numbers, and names must come before their slices. */
export class Packets {
  private readonly pbf = new PbfWriter();
  private tracks = 0;

  constructor() {
    this.packet(() => this.fields({ [Packet.flags]: STATE_CLEARED }));
  }

  get length(): number {
    return this.pbf.pos;
  }

  /** The bytes so far, which are valid until the next are written. */
  take(): Uint8Array {
    const bytes = this.pbf.buf.subarray(0, this.pbf.pos);
    this.pbf.pos = 0;
    return bytes;
  }

  process(name: string): number {
    return this.describe((pid) =>
      this.message(Track.process, { [Process.pid]: pid, [Process.name]: name }),
    );
  }

  thread(name: string, pid: number): number {
    return this.describe((tid) =>
      this.message(Track.thread, { [Thread.pid]: pid, [Thread.tid]: tid, [Thread.name]: name }),
    );
  }

  /** The viewer stacks the tracks that have one name and one parent. */
  track(name: string, parent?: number): number {
    return this.describe(() => this.fields({ [Track.name]: name, [Track.parent]: parent }));
  }

  /** `id` is 1 or more. */
  define(id: number, text: string, file?: string, line?: number): void {
    this.packet(() =>
      this.nested(Packet.interned, () => {
        this.message(Interned.name, { [Name.id]: id, [Name.text]: text });
        if (file === undefined) return;
        this.message(Interned.place, { [Place.id]: id, [Place.file]: file, [Place.line]: line });
      }),
    );
  }

  /** Slices may come in any order, since Perfetto sorts their ends by time. */
  slice({ track, start, end, name, hasPlace, notes, flow, arrows }: Slice): void {
    const { pbf } = this;
    this.event(BEGIN, track, start, () => {
      if (typeof name === "string") pbf.writeStringField(Event.name, name);
      else pbf.writeVarintField(Event.nameId, name);
      if (hasPlace) pbf.writeVarintField(Event.placeId, name as number);
      if (flow) pbf.writeFixed64Field(Event.flow, flow);
      if (arrows) for (const each of arrows.starts) pbf.writeFixed64Field(Event.flow, each);
      if (arrows?.stops) pbf.writeFixed64Field(Event.lastFlow, arrows.stops);
      for (const key in notes) {
        this.message(Event.note, { [Note.name]: key, [Note.text]: notes[key] });
      }
    });
    this.event(END, track, end);
  }

  private event(type: number, track: number, time: number, rest?: () => void): void {
    const { pbf } = this;
    this.packet(() => {
      pbf.writeVarintField(Packet.time, time);
      this.nested(Packet.event, () => {
        pbf.writeVarintField(Event.type, type);
        pbf.writeVarintField(Event.track, track);
        rest?.();
      });
    });
  }

  private describe(rest: (uuid: number) => void): number {
    const uuid = ++this.tracks;
    this.packet(() =>
      this.nested(Packet.track, () => {
        this.fields({ [Track.uuid]: uuid });
        rest(uuid);
      }),
    );
    return uuid;
  }

  private packet(write: () => void): void {
    this.nested(TRACE_PACKET, () => {
      this.pbf.writeVarintField(Packet.sequence, 1);
      write();
    });
  }

  private message(field: number, fields: Fields): void {
    this.nested(field, () => this.fields(fields));
  }

  private nested(field: number, write: () => void): void {
    this.pbf.writeMessage(field, write, undefined);
  }

  private fields(fields: Fields): void {
    for (const [field, value] of Object.entries(fields)) {
      if (typeof value === "string") this.pbf.writeStringField(Number(field), value);
      else if (value !== undefined) this.pbf.writeVarintField(Number(field), value);
    }
  }
}
