package java.lang;

import static java.lang.FlowInternals.BYTE_ARRAY_BASE;
import static java.lang.FlowInternals.UNSAFE;

import java.util.Arrays;

/**
 * What a probe stores: one int for an entry, and nothing for an exit. From the top, a word has the
 * depth inside the call, modulo 2048, and a code, which is the enter event's bytes, lowest first.
 * Two neighbouring words tell the exits between them.
 */
public final class FlowWords {
  public static final int CODE_BITS = 21;
  public static final int CODE = (1 << CODE_BITS) - 1;

  /** The depths of neighbouring words differ by less than this. */
  public static final int DEPTH_RANGE = 1 << 10;

  /** The bits of a code that each stand for one of its bytes. */
  private static final int LENGTH_BITS = 0x80c0;

  /** The longest run of exits that takes one byte. */
  private static final int SHORT_RUN = 64;

  /** Whether the processor is little-endian and takes any alignment. */
  private static final boolean WIDE_STORES =
      Arrays.asList("amd64", "x86_64", "x86", "i386", "aarch64", "ppc64le")
          .contains(System.getProperty("os.arch"));

  private FlowWords() {}

  public static int id(int code) {
    return code & 0x3f | (code >> 8 & 0x7f) << 6 | code >> 16 << 13;
  }

  /** The exits between two entries. */
  public static int exits(int previous, int word) {
    return (previous | CODE) + (1 << CODE_BITS) - word >> CODE_BITS;
  }

  /**
   * Writes words as events, until one does not follow 0 to 64 exits. Whether it follows any is hard
   * to predict, so no branch depends on that. It is here for its unchecked stores.
   *
   * @return the next word's index in the high half, and the next byte's in the low half
   */
  public static long encode(int previous, int[] words, int from, int to, byte[] bytes, int start) {
    if (start < 0 || start + 4L * (to - (long) from) >= bytes.length) {
      throw new IndexOutOfBoundsException();
    }
    long at = BYTE_ARRAY_BASE + start;
    int next = from;
    for (; WIDE_STORES && next < to; next++) {
      int word = words[next];
      // The byte of the run of exits, or -1 for none.
      int run = (previous | CODE) - word >> CODE_BITS;
      if (run < -1 || run >= SHORT_RUN) {
        break;
      }
      UNSAFE.putByte(bytes, at, (byte) run);
      at += run >> 31;
      UNSAFE.putInt(bytes, at + 1, word & CODE);
      at += Integer.bitCount(word & LENGTH_BITS) + 1;
      previous = word;
    }
    return (long) next << 32 | at - BYTE_ARRAY_BASE;
  }
}
