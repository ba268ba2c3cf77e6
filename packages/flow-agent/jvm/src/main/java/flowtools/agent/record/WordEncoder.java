package flowtools.agent.record;

import flowtools.agent.output.Events;

/**
 * Turns {@link FlowWords} into binary events, on the writer thread. An entry whose ID or depth does
 * not fit a word is a long entry of four: one with no code, its exits, its ID, and its depth with
 * no code.
 */
final class WordEncoder {
  static final int LONG_ENTRY = 4;

  /** Short, so that the JIT soon sees many calls of the loop. */
  private static final int BATCH = 1024;

  /** A batch, and the entry that may have ended it. */
  private static final int BATCH_BYTES = 4 * BATCH + 2 * Events.MAX_LENGTH;

  /** The events that the last {@link #encode} made, up to {@link #length}. */
  final byte[] bytes;

  int length;

  WordEncoder(int size) {
    bytes = new byte[Math.max(size, BATCH_BYTES)];
  }

  static void putLongEntry(int[] words, int at, int exits, int id, int depth) {
    // Two deeper than the last, which no entry is, so that it ends a batch.
    words[at] = (words[at - 1] & ~FlowWords.CODE) + (2 << FlowWords.CODE_BITS);
    words[at + 1] = exits;
    words[at + 2] = id;
    words[at + 3] = depth << FlowWords.CODE_BITS;
  }

  /** Encodes as many whole entries as there is room for, and returns where it stopped. */
  int encode(int previous, int[] words, int from, int to) {
    int next = from;
    int at = 0;
    while (next < to && at <= bytes.length - BATCH_BYTES) {
      int end = Math.min(to, next + BATCH);
      int before = next == from ? previous : words[next - 1];
      long reached = FlowWords.encode(before, words, next, end, bytes, at);
      next = (int) (reached >>> 32);
      at = (int) reached;
      if (next == end) {
        continue;
      }
      int code = words[next] & FlowWords.CODE;
      if (code == 0) {
        at = Events.putEnter(bytes, Events.putExits(bytes, at, words[next + 1]), words[next + 2]);
        next += LONG_ENTRY;
      } else {
        int exits = FlowWords.exits(next == from ? previous : words[next - 1], words[next]);
        at = Events.putEnter(bytes, Events.putExits(bytes, at, exits), FlowWords.id(code));
        next++;
      }
    }
    length = at;
    return next;
  }
}
