import { existsSync, statSync } from "node:fs";
import { MAX_ID } from "../../bytes/binary/events.js";
import { FlowError } from "../../bytes/errors.js";
import { readIds } from "./ids-file.js";
import { Mapping } from "./mapping.js";

export interface NamesOrigin {
  /** The start of its threads' labels: `""`, or `process-2/`. */
  scope: string;
  /** The mapping's file, which need not exist. It is read when a name is first asked for. */
  file?: string | undefined;
  /** A mapping that is already in memory. */
  mapping?: Mapping | undefined;
  /** The recording's directory, when all of it is being read. */
  directory?: string | undefined;
  /** What an error calls the traces. */
  subject: string;
}

/** The names behind one process's IDs: those that its events carry, then those of its mapping. */
export class Names {
  readonly origin: NamesOrigin;
  /** @internal Is told of each key that `of` looks up, and gives the key to return for it. */
  onLookup: ((key: string) => string) | undefined;
  private mapping: Mapping | undefined;
  private sizeRead = -1;
  private readonly carried = new Mapping();
  private nextStandIn = MAX_ID;

  constructor(origin: NamesOrigin) {
    this.origin = origin;
    this.mapping = origin.mapping;
  }

  /** Whether there is anywhere to look a name up. */
  get available(): boolean {
    return this.carried.size > 0 || this.load() !== undefined;
  }

  /** @internal How many keys it holds in memory. */
  get size(): number {
    return this.carried.size + (this.mapping?.size ?? 0);
  }

  /** The key of a method. Throws {@link FlowError} if there is none. */
  of(id: number): string {
    const key = this.recorded(id);
    return this.onLookup?.(key) ?? key;
  }

  /** @internal Like `of`, but always this process's own key, even where a reading follows edits. */
  recorded(id: number): string {
    // A recording that is still running adds to its mapping.
    const key = this.carried.keyOf(id) ?? this.mapping?.keyOf(id) ?? this.reload()?.keyOf(id);
    if (key !== undefined) return key;
    const { file, subject } = this.origin;
    if (this.mapping) {
      throw new FlowError(
        `${subject}: method ${id} is not in ${file ?? "the mapping"}; is it from the same run?`,
      );
    }
    const missing = file === undefined ? "there is no ids.properties" : `${file} does not exist`;
    throw new FlowError(
      `${subject}: no name for method ${id}: ${missing}; name the mapping that it was recorded with, or use the output of flow-cat --names`,
    );
  }

  /** Every known `[key, id]`, called or not. */
  *entries(): Generator<[string, number]> {
    yield* this.carried.entries();
    for (const [key, id] of this.load()?.entries() ?? []) {
      if (this.carried.idOf(key) === undefined) yield [key, id];
    }
  }

  /**
   * Notes a name that an event carries, and returns the ID that stands for it. That is `id` unless
   * there is none or another name has it, as when two runs are concatenated.
   */
  carry(key: string, id: number | undefined): number {
    const known = this.carried.idOf(key);
    if (known !== undefined) return known;
    const own = id !== undefined && this.carried.keyOf(id) === undefined ? id : this.nextStandIn--;
    return this.carried.add(key, own) ? this.carry(key, undefined) : own;
  }

  private load(): Mapping | undefined {
    return this.mapping ?? this.reload();
  }

  private reload(): Mapping | undefined {
    const { file, mapping } = this.origin;
    if (mapping || file === undefined || !existsSync(file)) return this.mapping;
    const { size } = statSync(file);
    if (size !== this.sizeRead) this.mapping = readIds(file);
    this.sizeRead = size;
    return this.mapping;
  }
}

/** Keeps one value for each {@link Names}, for as long as that is in use. */
export function perNames<T>(create: (names: Names) => T): (names: Names) => T {
  const values = new WeakMap<Names, T>();
  return (names) => {
    const value = values.get(names) ?? create(names);
    values.set(names, value);
    return value;
  };
}
