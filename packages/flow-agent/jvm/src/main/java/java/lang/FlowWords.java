package java.lang;

import static java.lang.FlowInternals.BYTE_ARRAY_BASE;
import static java.lang.FlowInternals.UNSAFE;

import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;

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

  /** Whether the processor is little-endian and takes any alignment, as {@link #join} needs. */
  public static final boolean WIDE_STORES =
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
   * Puts the low bytes of each piece, as many as its length of four at most, one after another.
   * Returns the position after them. It is in this package for its unchecked stores.
   */
  @DontInline
  public static int join(int[] pieces, int[] lengths, int from, int to, byte[] bytes, int start) {
    if (start < 0 || start + 4L * (to - (long) from) > bytes.length) {
      throw new IndexOutOfBoundsException();
    }
    long at = BYTE_ARRAY_BASE + start;
    for (int i = from; i < to; i++) {
      UNSAFE.putInt(bytes, at, pieces[i]);
      at += lengths[i];
    }
    return (int) (at - BYTE_ARRAY_BASE);
  }
}
