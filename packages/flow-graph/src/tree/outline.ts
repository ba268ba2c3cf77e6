import {
  type Ending,
  innermostKind,
  kindOf,
  NONE,
  Note,
  type PartData,
  type Took,
  type TreeData,
  valueIn,
} from "./tree-data.js";

/** A loop's body has up to this many rows, and it must save some. */
const MAX_PERIOD = 30;
const MIN_SAVED = 3;

/** A line of an outline and all under it. Items that no tick saw are shared. */
export interface Item {
  kind: "call" | "loop" | "part" | "rest";
  /** A method, or an index of `parts` or of `rests`. */
  ref: number;
  ending: Ending | undefined;
  rows: Row[];
  /** Equal for items that differ only in time. */
  shape: number;
  /** Its own and those under it, in one repeat. */
  calls: number;
  /** In milliseconds, of all repeats: its own, and those of the rows above it. */
  time: number;
}

export interface Row {
  item: Item;
  repeats: number;
}

/** Is given a call whose rows have been through the same. */
export type Hides = (call: Item, caller: Item | undefined) => boolean;

/** Whether a call made no other, returned, and had no time that could be measured. */
export function isSlight({ rows, ending, time }: Item, interval = 1): boolean {
  return rows.length === 0 && ending === undefined && time < 1.5 * interval;
}

/** The scope that a part's row is named after. At the top of that scope's own outline, it is its thread. */
export function scopeOf(part: PartData, isTop: boolean, shown: number): number {
  const own = part[innermostKind(part)];
  return isTop && own === shown ? part.thread : own;
}

/** Reads {@link TreeData} for people: with some calls hidden, and repeats and loops folded. */
export class Outline {
  private readonly shapes = new Map<string, number>();
  private readonly untimed = new Map<number, Item>();
  private readonly parts = new Map<number, Item>();

  constructor(private readonly data: TreeData) {}

  /** The outermost calls of a scope, or of all for NONE. Where they are on several threads, each is a row. */
  rowsOf(scope: number): Row[] {
    const kind = this.data.scopes[scope]?.kind ?? "thread";
    const items = this.data.parts.flatMap((part, index) => {
      const isTop = innermostKind(part) === kind;
      return isTop && (scope === NONE || part[kind] === scope) ? this.part(index) : [];
    });
    return items.length === 1 ? items[0].rows : items.map((item) => ({ item, repeats: 1 }));
  }

  private part(index: number): Item {
    let item = this.parts.get(index);
    if (!item) {
      const { cell, took } = this.data.parts[index];
      item = this.make("part", index, this.decode(cell, took).rows);
      this.parts.set(index, item);
    }
    return item;
  }

  /** Returns a function that folds rows. The calls under one that is hidden take its place. */
  folder(hides: Hides): (rows: Row[]) => Row[] {
    const done = new Map<Item, Item>();
    const fold = (rows: Row[], caller?: Item): Row[] =>
      this.foldLoops(
        rows.flatMap(({ item, repeats }) => {
          if (item.kind === "rest") return { item, repeats };
          if (item.kind === "loop") return this.repeat(fold(item.rows, caller), repeats);
          const { kind, ref, rows, ending, time } = item;
          const inner = kind === "call" ? item : undefined;
          const folded = done.get(item) ?? this.make(kind, ref, fold(rows, inner), ending, time);
          done.set(item, folded);
          const isHidden = kind === "call" && hides(folded, caller);
          return isHidden ? this.repeat(folded.rows, repeats) : { item: folded, repeats };
        }),
      );
    return fold;
  }

  private call(cell: number, took: Took | undefined): Item {
    const known = took ? undefined : this.untimed.get(cell);
    if (known) return known;
    const { method, rows, ending } = this.decode(cell, took);
    const item = this.make("call", method, rows, ending, took?.[0] ?? 0);
    if (!took) this.untimed.set(cell, item);
    return item;
  }

  private decode(last: number, took: Took | undefined) {
    const { cells, endings, rests } = this.data;
    const items: number[] = [];
    let cell = last;
    for (; cells[2 * cell] > 0; cell -= cells[2 * cell]) items.push(cells[2 * cell + 1]);
    const rows: Row[] = [];
    let ending: Ending | undefined;
    const add = (item: Item): number => rows.push({ item, repeats: 1 });
    for (const item of items.reverse()) {
      const [kind, value] = [kindOf(item), valueIn(item)];
      if (item >= 0) add(this.call(item, took?.[1]?.[rows.length]));
      else if (kind === Note.repeats) rows[rows.length - 1].repeats = value;
      else if (kind === Note.ended) ending = endings[value];
      else if (kind === Note.part) add(this.part(value));
      else
        add({
          ...this.make("rest", value, [], undefined, rests[value].time),
          calls: rests[value].calls,
        });
    }
    return { method: cells[2 * cell + 1], rows, ending };
  }

  private make(kind: Item["kind"], ref: number, rows: Row[], ending?: Ending, time?: number): Item {
    let key = `${kind} ${ref} ${ending}`;
    let [calls, under] = [Number(kind === "call"), 0];
    for (const { item, repeats } of rows) {
      key += ` ${item.shape}x${repeats}`;
      calls += repeats * item.calls;
      under += item.time;
    }
    const shape = this.shapes.get(key) ?? this.shapes.size;
    this.shapes.set(key, shape);
    return { kind, ref, ending, rows, shape, calls, time: time ?? under };
  }

  private repeat(rows: Row[], repeats: number): Row[] {
    if (repeats === 1 || rows.length === 0) return rows;
    if (rows.length === 1) return [{ item: rows[0].item, repeats: rows[0].repeats * repeats }];
    return [{ item: this.make("loop", 0, rows), repeats }];
  }

  private foldLoops(given: Row[]): Row[] {
    const rows = foldRepeats(given);
    const folded: Row[] = [];
    for (let at = 0; at < rows.length; ) {
      const [period, repeats] = loopAt(rows, at);
      const body = rows.slice(at, at + period).map((row) => ({ ...row }));
      for (let i = period; i < period * repeats; i++) {
        body[i % period].item = addTimes(body[i % period].item, rows[at + i].item);
      }
      folded.push(...this.repeat(body, repeats));
      at += period * repeats;
    }
    // The body of a loop may hold one too.
    return folded.length < rows.length ? this.foldLoops(folded) : folded;
  }
}

function foldRepeats(rows: Row[]): Row[] {
  const folded: Row[] = [];
  for (const { item, repeats } of rows) {
    const last = folded.at(-1);
    if (last?.item.shape !== item.shape) folded.push({ item, repeats });
    else [last.item, last.repeats] = [addTimes(last.item, item), last.repeats + repeats];
  }
  return folded;
}

/** The length of the shortest loop that starts at a row, and its repeats. Without one, 1 and 1. */
function loopAt(rows: Row[], at: number): [period: number, repeats: number] {
  const isSame = (a: Row, b: Row | undefined): boolean =>
    a.item.shape === b?.item.shape && a.repeats === b.repeats;
  for (let period = 2; period <= MAX_PERIOD && at + 2 * period <= rows.length; period++) {
    let again = 0;
    while (isSame(rows[at + again], rows[at + again + period])) again++;
    const repeats = 1 + Math.floor(again / period);
    if (period * (repeats - 1) >= MIN_SAVED) return [period, repeats];
  }
  return [1, 1];
}

/** For two items of one shape. */
function addTimes(a: Item, b: Item): Item {
  if (a.time === 0 || b.time === 0) return b.time === 0 ? a : b;
  const rows = a.rows.map(({ item, repeats }, i) => ({
    item: addTimes(item, b.rows[i].item),
    repeats,
  }));
  return { ...a, rows, time: a.time + b.time };
}
