import { MAX_ID } from "../../bytes/binary/events.js";
import { printable } from "../../bytes/text/escape.js";

/** A one-to-one mapping between method keys and IDs, as in `ids.properties`. */
export class Mapping {
  private readonly ids = new Map<string, number>();
  private readonly keys = new Map<number, string>();
  private next = 0;

  /** Numbers `keys` from 0, in order. */
  static of(keys: Iterable<string>): Mapping {
    const mapping = new Mapping();
    for (const key of keys) mapping.assign(key);
    return mapping;
  }

  get size(): number {
    return this.ids.size;
  }

  idOf(key: string): number | undefined {
    return this.ids.get(key);
  }

  keyOf(id: number): string | undefined {
    return this.keys.get(id);
  }

  /** `[key, id]` pairs in the order they were added. */
  entries(): IterableIterator<[string, number]> {
    return this.ids.entries();
  }

  /** Adds a pair. If it contradicts an earlier one, it is left out and the reason is returned. */
  add(key: string, id: number): string | undefined {
    const otherId = this.ids.get(key) ?? id;
    if (otherId !== id) return `${key} has two IDs, ${otherId} and ${id}`;
    const otherKey = this.keys.get(id) ?? key;
    if (otherKey !== key) return `ID ${id} stands for two keys, ${otherKey} and ${key}`;
    this.ids.set(key, id);
    this.keys.set(id, key);
    this.next = Math.max(this.next, id + 1);
    return undefined;
  }

  /** The key's ID. A new key gets the one after the highest or, past the limit, the lowest free. */
  assign(key: string): number {
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    let id = this.next > MAX_ID ? 0 : this.next;
    while (this.keys.has(id)) id++;
    this.add(key, id);
    return id;
  }

  /** The text of `ids.properties`. */
  toString(): string {
    let text = "";
    for (const [key, id] of this.ids) text += idsLine(key, id);
    return text;
  }
}

/** Matches where a key would not read back as it is. Only its first "#" tells of Properties. */
const UNSTORABLE = /^[#!\s]|[\n\r\uffff]|\\(?=#)(?<=^#?[^#]*)|\s$/g;

/** One line of `ids.properties`. */
export function idsLine(key: string, id: number): string {
  return `${printable(key, UNSTORABLE)}=${id}\n`;
}

/** A key as the Node recorder writes it: one that any text format can hold as it is. */
export function storableKey(key: string): string {
  return printable(printable(printable(key), /\\(?=#)/g), UNSTORABLE);
}
