import { Names } from "flow-format";
import type { NamesOrigin } from "flow-format/internal";

/** About 10 MB of mappings. */
const MAX_KEYS = 50_000;

/** The names of the processes that were read last. Those of others are read again when needed. */
export class RecentNames {
  /** The least recent first. */
  private readonly kept = new Map<NamesOrigin, Names>();
  private last: Names | undefined;

  of(origin: NamesOrigin): Names {
    if (this.last?.origin === origin) return this.last;
    const names = this.kept.get(origin) ?? new Names(origin);
    this.kept.delete(origin);
    let keys = 0;
    for (const each of this.kept.values()) keys += each.size;
    for (const each of this.kept.values()) {
      if (keys <= MAX_KEYS || each === this.last) break;
      this.kept.delete(each.origin);
      keys -= each.size;
    }
    this.kept.set(origin, names);
    this.last = names;
    return names;
  }
}
