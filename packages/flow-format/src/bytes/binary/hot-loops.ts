import type { Events } from "./events.js";

/** The most bytes that the loops take at once. */
export const WINDOW = 1 << 18;

/** IDs that take one or two bytes. */
export const SHORT_IDS = 1 << 13;

/** Where a loop is in the window. It stops at the first event that it does not take. */
export interface Cursor {
  at: number;
  /** Near enough to the window's end that a four-byte load would pass it. */
  end: number;
  /** The loop stops at an exit that would take this below 0. */
  depth: number;
}

export interface Transcoding {
  /** By old ID: the new entry's code (see `entryCode`), inverted; or 0 to stop the loop. */
  codes: Int32Array;
  out: DataView;
  length: number;
  /** Exits that are yet to be written. */
  exits: number;
}

/**
 * The inner loops over binary events, for entries of up to three bytes and exits of one. Their
 * arrays are constants of a closure, whose addresses and lengths V8 compiles in: that, and taking
 * an entry with its exit from one load, makes them 2.5 times as fast as a loop over bytes.
 */
export const hotLoops = /* @__PURE__ */ (() => {
  const bytes = new Uint8Array(WINDOW);
  const input = new DataView(bytes.buffer);
  const events = new Int32Array(WINDOW);
  const counts = new Int32Array(SHORT_IDS);
  const shortGoals = new Int32Array(SHORT_IDS);

  return {
    load(window: Uint8Array): void {
      bytes.set(window);
    },

    /** The result is valid until the next call. */
    decode(cursor: Cursor): Events {
      const end = cursor.end | 0;
      let at = cursor.at | 0;
      let depth = cursor.depth | 0;
      let count = 0;
      while (at < end) {
        let word = input.getInt32(at, true);
        if (word & 0x80) {
          if ((word & 0x8040) === 0x40) {
            events[count] = (word & 0x3f) | ((word >> 2) & 0x1fc0);
            at = (at + 2) | 0;
            word >>= 16;
          } else if ((word & 0x40) === 0) {
            events[count] = word & 0x3f;
            at = (at + 1) | 0;
            word >>= 8;
          } else if ((word & 0x800000) === 0) {
            events[count] = idOfEntry(word);
            at = (at + 3) | 0;
            word >>= 24;
          } else break;
          count = (count + 1) | 0;
          depth = (depth + 1) | 0;
          if (word & 0xc0) continue;
        } else if (word & 0x40) break;
        const exits = ~(word & 0x3f);
        if (depth + exits < 0) break;
        events[count] = exits;
        count = (count + 1) | 0;
        depth = (depth + exits) | 0;
        at = (at + 1) | 0;
      }
      cursor.at = at;
      cursor.depth = depth;
      return events.subarray(0, count);
    },

    /** Counts into `calls`, where the short IDs arrive with {@link settleCounts}. */
    count(cursor: Cursor, calls: Float64Array): void {
      const end = cursor.end | 0;
      let at = cursor.at | 0;
      while (at < end) {
        let word = input.getInt32(at, true);
        if ((word & 0x80c0) === 0xc0) {
          // Two-byte entries come in runs, and four to a turn take a quarter less time.
          at = countShort(word, at);
          if (at >= end - 6) continue;
          word = input.getInt32(at, true);
          if ((word & 0x80c0) !== 0xc0) continue;
          at = countShort(word, at);
          word = input.getInt32(at, true);
          if ((word & 0x80c0) !== 0xc0) continue;
          at = countShort(word, at);
          word = input.getInt32(at, true);
          if ((word & 0x80c0) === 0xc0) at = countShort(word, at);
        } else if ((word & 0x40) === 0) {
          if (word & 0x80) counts[word & 0x3f]++;
          at = (at + 1) | 0;
        } else if ((word & 0x800080) === 0x80 && idOfEntry(word) < calls.length) {
          calls[idOfEntry(word)]++;
          at = (at + 3) | 0;
        } else break;
      }
      cursor.at = at;
    },

    /**
     * Counts the calls that begin and end here, and gives the entries of the rest, which are valid
     * until the next call: `a(b) c(d e(` counts a, b and d, and gives c and e. It decodes an entry
     * as `transcode` does. With functions that both share, it took about 30% more CPU time on H2's trace.
     */
    skim(cursor: Cursor, calls: Float64Array): { open: Events; counted: number } {
      const end = cursor.end | 0;
      let at = cursor.at | 0;
      let depth = 0;
      let entries = 0;
      while (at < end) {
        let word = input.getInt32(at, true);
        if (word & 0x80) {
          let id = word & 0x3f;
          let size = 1;
          if ((word & 0x8040) === 0x40) {
            id |= (word >> 2) & 0x1fc0;
            size = 2;
          } else if (word & 0x40) {
            id = idOfEntry(word);
            size = 3;
            if (word & 0x800000 || id >= calls.length) break;
          }
          calls[id]++;
          events[depth] = id;
          depth = (depth + 1) | 0;
          entries = (entries + 1) | 0;
          at = (at + size) | 0;
          word >>= size << 3;
          if (word & 0xc0) continue;
        } else if (word & 0x40) break;
        const left = (depth + ~(word & 0x3f)) | 0;
        if (left < 0) break;
        depth = left;
        at = (at + 1) | 0;
      }
      for (let i = 0; i < depth; i++) calls[events[i]]--;
      cursor.at = at;
      cursor.depth += depth;
      return { open: events.subarray(0, depth), counted: entries - depth };
    },

    /** Takes an IdMap's `dense` for {@link prune}: all of it, or what it now has for one ID. */
    loadGoals(dense: Int32Array, id?: number): void {
      if (id === undefined) shortGoals.fill(0, dense.length).set(dense.subarray(0, SHORT_IDS));
      else if (id < SHORT_IDS) shortGoals[id] = dense[id];
    },

    /**
     * Decodes, but leaves out the calls that begin and end here with no goal in them: with `c` as the
     * goal, `a(b c(d)) e(` gives `a(c) e(`. An ID that `goals` lacks stops the loop. The events before
     * `kept` stay whatever follows, and the others are open calls.
     */
    prune(cursor: Cursor, goals: Int32Array): { events: Events; entries: number; kept: number } {
      const end = cursor.end | 0;
      let at = cursor.at | 0;
      let depth = cursor.depth | 0;
      let kept = 0;
      let count = 0;
      let entries = 0;
      while (at < end) {
        let word = input.getInt32(at, true);
        if (word & 0x80) {
          let id = word & 0x3f;
          let goal = 0;
          if ((word & 0x8040) === 0x40) {
            id |= (word >> 2) & 0x1fc0;
            goal = shortGoals[id];
            if (goal === 0) break;
            at = (at + 2) | 0;
            word >>= 16;
          } else if ((word & 0x40) === 0) {
            goal = shortGoals[id];
            if (goal === 0) break;
            at = (at + 1) | 0;
            word >>= 8;
          } else {
            id = idOfEntry(word);
            goal = word & 0x800000 || id >= goals.length ? 0 : goals[id];
            if (goal === 0) break;
            at = (at + 3) | 0;
            word >>= 24;
          }
          events[count] = id;
          count = (count + 1) | 0;
          entries = (entries + 1) | 0;
          if (goal !== -1) kept = count;
          if (word & 0xc0) continue;
        } else if (word & 0x40) break;
        const left = (count + ~(word & 0x3f)) | 0;
        if (left >= kept) count = left;
        else {
          if (((depth + left) | 0) < 0) break;
          events[kept] = (left - kept) | 0;
          kept = (kept + 1) | 0;
          depth = (depth + left - kept) | 0;
          count = kept;
        }
        at = (at + 1) | 0;
      }
      cursor.at = at;
      cursor.depth = depth + count;
      return { events: events.subarray(0, count), entries, kept };
    },

    settleCounts(calls: Float64Array): void {
      for (let id = 0; id < SHORT_IDS; id++) if (counts[id] !== 0) calls[id] += counts[id];
      counts.fill(0);
    },

    transcode(cursor: Cursor, state: Transcoding): void {
      const { codes, out } = state;
      const end = cursor.end | 0;
      let at = cursor.at | 0;
      let depth = cursor.depth | 0;
      let length = state.length | 0;
      let exits = state.exits | 0;
      while (at < end && exits <= 64) {
        let word = input.getInt32(at, true);
        if (word & 0x80) {
          let id = word & 0x3f;
          let size = 1;
          if ((word & 0x8040) === 0x40) {
            id |= (word >> 2) & 0x1fc0;
            size = 2;
          } else if (word & 0x40) {
            if (word & 0x800000) break;
            id = idOfEntry(word);
            size = 3;
          }
          const code = id < codes.length ? ~codes[id] : -1;
          if (code <= 0) break;
          if (exits !== 0) {
            out.setInt8(length, exits - 1);
            length = (length + 1) | 0;
            exits = 0;
          }
          out.setInt32(length, code, true);
          length = (length + (code >> 24)) | 0;
          depth = (depth + 1) | 0;
          at = (at + size) | 0;
          word >>= size << 3;
          if (word & 0xc0) continue;
        } else if (word & 0x40) break;
        const run = (word & 0x3f) + 1;
        if (run > depth) break;
        exits = (exits + run) | 0;
        depth = (depth - run) | 0;
        at = (at + 1) | 0;
      }
      cursor.at = at;
      cursor.depth = depth;
      state.length = length;
      state.exits = exits;
    },
  };

  /** Counts a two-byte entry. Returns the position after it, and after a short exit that follows. */
  function countShort(word: number, at: number): number {
    counts[(word & 0x3f) | ((word >> 2) & 0x1fc0)]++;
    return (at + (word & 0xc00000 ? 2 : 3)) | 0;
  }

  function idOfEntry(word: number): number {
    return (word & 0x3f) | ((word >> 2) & 0x1fc0) | ((word >> 3) & 0xfe000);
  }
})();
