package flowtools.agent.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Marks as bytes: a length and a checksum, and then each mark's kind, numbers and text. */
final class MarkBlock {
  private static final int HEADER = 8;
  private static final int FULL = 1 << 16;

  /** In characters. With {@link #FULL}, it keeps a block under the format's 1 MB. */
  private static final int MAX_TEXT = 1 << 16;

  /** The most that a mark takes, apart from its text's bytes. */
  private static final int OVERHEAD = 40;

  // In place of a text's length, or added to it.
  private static final int NO_TEXT = 0;
  private static final int SAME_TEXT = 1;
  private static final int TEXT = 2;

  private static final int FNV_BASIS = 0x811c9dc5;
  private static final int FNV_PRIME = 0x01000193;

  private byte[] bytes = new byte[256];
  private int length = HEADER;
  private String lastText;

  void add(Mark mark) {
    String text = mark.text;
    boolean isNew = text != null && !text.equals(lastText);
    byte[] utf8 =
        isNew ? text.substring(0, Math.min(text.length(), MAX_TEXT)).getBytes(UTF_8) : null;
    int needed = length + OVERHEAD + (isNew ? utf8.length : 0);
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * needed);
    }
    bytes[length++] = (byte) mark.kind.number;
    putNumber(mark.a);
    putNumber(mark.b);
    putNumber(mark.c);
    putNumber(isNew ? TEXT + utf8.length : text == null ? NO_TEXT : SAME_TEXT);
    if (isNew) {
      System.arraycopy(utf8, 0, bytes, length, utf8.length);
      length += utf8.length;
      lastText = text;
    }
  }

  boolean isFull() {
    return length >= FULL;
  }

  byte[] seal() {
    long header = (long) checksum(bytes, HEADER, length) << 32 | length - HEADER;
    for (int at = 0; at < HEADER; at++) {
      bytes[at] = (byte) (header >>> 8 * at);
    }
    return Arrays.copyOf(bytes, length);
  }

  /** 32-bit FNV-1a. */
  static int checksum(byte[] bytes, int from, int to) {
    int hash = FNV_BASIS;
    for (int at = from; at < to; at++) {
      hash = (hash ^ bytes[at] & 0xff) * FNV_PRIME;
    }
    return hash;
  }

  private void putNumber(long value) {
    length = putNumber(bytes, length, value);
  }

  /** Unsigned LEB128. Returns the position after it. */
  static int putNumber(byte[] bytes, int at, long value) {
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[at++] = (byte) (rest | 0x80);
    }
    bytes[at++] = (byte) rest;
    return at;
  }
}
