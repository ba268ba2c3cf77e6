package flowtools.agent.record;

import static java.lang.FlowWords.CODE;
import static java.lang.FlowWords.CODE_BITS;

import flowtools.agent.output.Events;
import jdk.internal.vm.annotation.DontInline;

/**
 * Turns {@link FlowWords} into binary events, on the writer thread. An entry whose ID or depth does
 * not fit a word is a long entry of four: one with no code, its exits, its ID, and its depth with
 * no code.
 *
 * <p>Whether an entry follows an exit is hard to predict, so no branch depends on it. The loops are
 * also small, and use one index for all arrays, so that C2 gives them vector instructions.
 */
final class WordEncoder {
  static final int LONG_ENTRY = 4;

  private static final int BATCH = 2048;

  /** A word gives five bytes at most, and a long entry may end past its batch. */
  private static final int BATCH_BYTES = 5 * BATCH + 2 * Events.MAX_LENGTH;

  /** Fewer exits than this, and the entry after them, fit a piece of four bytes. */
  private static final int SHORT_RUN = 64;

  /** The events that the last {@link #encode} made, up to {@link #length}. */
  final byte[] bytes;

  int length;

  /** For each word of a batch: the word, and then its events. */
  private final int[] pieces = new int[BATCH];

  /** The word before it, then its exits less one, and then the length of its events. */
  private final int[] lengths = new int[BATCH];

  WordEncoder(int size) {
    bytes = new byte[Math.max(size, BATCH_BYTES)];
  }

  static void putLongEntry(int[] words, int at, int exits, int id, int depth) {
    // Two deeper than the last, which no entry is, so that it is no piece.
    words[at] = (words[at - 1] & ~CODE) + (2 << CODE_BITS);
    words[at + 1] = exits;
    words[at + 2] = id;
    words[at + 3] = depth << CODE_BITS;
  }

  /** Encodes as many whole entries as there is room for, and returns where it stopped. */
  int encode(int previous, int[] words, int from, int to) {
    int next = from;
    length = 0;
    while (next < to && length <= bytes.length - BATCH_BYTES) {
      int before = next == from ? previous : words[next - 1];
      next = encodeBatch(before, words, next, Math.min(to, next + BATCH));
    }
    return next;
  }

  private int encodeBatch(int previous, int[] words, int from, int to) {
    System.arraycopy(words, from, pieces, 0, to - from);
    System.arraycopy(pieces, 0, lengths, 1, to - from - 1);
    lengths[0] = previous;
    boolean allFit = findExits(pieces, lengths, to - from) && FlowWords.WIDE_STORES;
    makePieces(pieces, lengths, to - from);
    if (allFit) {
      join(0, to - from);
      return to;
    }
    int next = from;
    int joined = from;
    while (next < to) {
      int exits = FlowWords.exits(next == from ? previous : words[next - 1], words[next]);
      if (exits >= 0 && exits < SHORT_RUN && FlowWords.WIDE_STORES) {
        next++;
        continue;
      }
      join(joined - from, next - from);
      int code = words[next] & CODE;
      put(code == 0 ? words[next + 1] : exits, code == 0 ? words[next + 2] : FlowWords.id(code));
      next += code == 0 ? LONG_ENTRY : 1;
      joined = next;
    }
    join(joined - from, next - from);
    return next;
  }

  private void join(int from, int to) {
    length = FlowWords.join(pieces, lengths, from, to, bytes, length);
  }

  private void put(int exits, int id) {
    length = Events.putEnter(bytes, Events.putExits(bytes, length, exits), id);
  }

  /** Returns whether all runs are short. */
  @DontInline
  private static boolean findExits(int[] words, int[] runs, int count) {
    int all = 0;
    for (int i = 0; i < count; i++) {
      int run = (runs[i] | CODE) - words[i] >> CODE_BITS;
      all |= run + 1;
      runs[i] = run;
    }
    return all >= 0 && all < SHORT_RUN;
  }

  @DontInline
  private static void makePieces(int[] words, int[] runs, int count) {
    for (int i = 0; i < count; i++) {
      // All ones if there is no exit.
      int none = runs[i] >> 31;
      int code = words[i] & CODE;
      int both = code << 8 | runs[i];
      words[i] = both ^ (both ^ code) & none;
      // Bits 6 and 15 of a code say that another byte follows.
      runs[i] = 2 + none + (code >> 6 & 1) + (code >> 15 & 1);
    }
  }
}
