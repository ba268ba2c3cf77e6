package flowtools.agent.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Writes gzip members (RFC 1952) of one deflate block with the fixed codes (RFC 1951). A trace is
 * mostly long repeats of a few byte values, so a repeat is looked up by its first bytes, followed
 * eight bytes at a time as far as it goes, and not indexed inside. Only the constructor allocates.
 */
final class Gzip extends OutputStream {
  /** Deflate, with no name or time, at its fastest, from an unknown system. */
  private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 4, (byte) 0xff};

  private static final long HEADER_CRC = 0x4ba41dbdL;

  /** The last block, with fixed codes. */
  private static final int BLOCK_HEADER = 0b011;

  private static final int END_OF_BLOCK = 256;
  private static final int MIN_MATCH = 4;
  private static final int MAX_MATCH = 258;
  private static final int MAX_DISTANCE = 32_768;
  private static final int LONG_KEY = 32;
  private static final int HASH_BITS = 13;
  private static final long MIX = 0x9e3779b97f4a7c15L;

  /** A code is its bits in the order of writing, above five bits that hold their number. */
  private final int[] literals = new int[END_OF_BLOCK + 1];

  private final int[] lengths = new int[MAX_MATCH + 1];

  /** The last position with each hash of {@link #LONG_KEY} bytes, and of four. */
  private final int[] longs = new int[1 << HASH_BITS];

  private final int[] shorts = new int[1 << HASH_BITS];

  private final CRC32 crc = new CRC32();
  private final byte[] unsaved = new byte[1 << 15];
  private int used;
  private long bits;
  private int bitCount;
  private int size;
  private OutputStream file;

  Gzip() {
    for (int symbol = 0; symbol <= END_OF_BLOCK; symbol++) {
      literals[symbol] = symbolCode(symbol, 0, 0);
    }
    for (int value = 0; value < MAX_MATCH - 3; value++) {
      int extraSize = Math.max(0, 29 - Integer.numberOfLeadingZeros(value));
      lengths[value + 3] = symbolCode(257 + 4 * extraSize + (value >> extraSize), value, extraSize);
    }
    lengths[MAX_MATCH] = symbolCode(285, 0, 0);
    // Links the native methods, while there is heap for that.
    crc.update(HEADER, 0, HEADER.length);
    FlowInternals.eightBytes(HEADER, 0);
  }

  /** Begins a member, and drops what is left of one that was not finished. */
  void begin(OutputStream to) throws IOException {
    // The application may have faked the JDK's checksum.
    crc.reset();
    crc.update(HEADER, 0, HEADER.length);
    boolean isFaked = crc.getValue() != HEADER_CRC;
    crc.reset();
    if (isFaked || crc.getValue() != 0) {
      throw new IOException("java.util.zip.CRC32 gives wrong checksums");
    }
    file = to;
    System.arraycopy(HEADER, 0, unsaved, 0, HEADER.length);
    used = HEADER.length;
    bits = BLOCK_HEADER;
    bitCount = 3;
    size = 0;
  }

  @Override
  public void write(int value) {
    throw new UnsupportedOperationException();
  }

  /** The same bytes always give the same result, so that it can be measured before it is saved. */
  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    // This also checks the bounds, which eightBytes does not.
    crc.update(bytes, from, length);
    size += length;
    int at = from;
    int end = from + length;
    if (length >= LONG_KEY) {
      Arrays.fill(longs, from);
      Arrays.fill(shorts, from);
    }
    while (at <= end - LONG_KEY) {
      at += putNext(bytes, at, end);
    }
    while (at < end) {
      put(literals[bytes[at++] & 0xff]);
    }
  }

  void finish() throws IOException {
    put(literals[END_OF_BLOCK]);
    put(0, -bitCount & 7);
    put(crc.getValue(), 32);
    put(size & 0xffffffffL, 32);
    for (; bitCount > 0; bitCount -= 8, bits >>>= 8) {
      unsaved[used++] = (byte) bits;
    }
    file.write(unsaved, 0, used);
  }

  /** Puts a repeat or one byte, and returns how many bytes that stands for. */
  private int putNext(byte[] bytes, int at, int end) throws IOException {
    long first = FlowInternals.eightBytes(bytes, at);
    long hash = first * MIX;
    for (int i = 8; i < LONG_KEY; i += 8) {
      hash = (Long.rotateLeft(hash, 29) + FlowInternals.eightBytes(bytes, at + i)) * MIX;
    }
    int longSlot = (int) (hash >>> -HASH_BITS);
    int shortSlot = (int) ((first << 32) * MIX >>> -HASH_BITS);
    int earlier = longs[longSlot];
    int length = matchLength(bytes, earlier, at, end);
    if (length < LONG_KEY) {
      int otherLength = matchLength(bytes, shorts[shortSlot], at, end);
      if (otherLength > length) {
        earlier = shorts[shortSlot];
        length = otherLength;
      }
    }
    longs[longSlot] = at;
    shorts[shortSlot] = at;
    if (length < MIN_MATCH) {
      put(literals[bytes[at] & 0xff]);
      return 1;
    }
    int distance = distanceCode(at - earlier);
    int left = length;
    do {
      int part = Math.min(left, MAX_MATCH);
      put(lengths[part]);
      put(distance);
      left -= part;
    } while (left >= MAX_MATCH);
    return length - left;
  }

  /** It may leave out the last seven bytes before {@code end}. */
  private static int matchLength(byte[] bytes, int earlier, int at, int end) {
    if (earlier == at || at - earlier > MAX_DISTANCE) {
      return 0;
    }
    int length = 0;
    for (int last = end - at - 8; length <= last; length += 8) {
      long change =
          FlowInternals.eightBytes(bytes, earlier + length)
              ^ FlowInternals.eightBytes(bytes, at + length);
      if (change != 0) {
        return length + (Long.numberOfTrailingZeros(change) >> 3);
      }
    }
    return length;
  }

  private void put(int code) throws IOException {
    put(code >>> 5, code & 31);
  }

  private void put(long value, int count) throws IOException {
    bits |= value << bitCount;
    bitCount += count;
    if (bitCount >= 32) {
      for (int shift = 0; shift < 32; shift += 8) {
        unsaved[used++] = (byte) (bits >>> shift);
      }
      bits >>>= 32;
      bitCount -= 32;
      if (used > unsaved.length - 4) {
        file.write(unsaved, 0, used);
        used = 0;
      }
    }
  }

  private static int symbolCode(int symbol, int extra, int extraSize) {
    if (symbol < END_OF_BLOCK) {
      return symbol < 144 ? code(symbol + 48, 8, 0, 0) : code(symbol + 256, 9, 0, 0);
    }
    return symbol < 280
        ? code(symbol - 256, 7, extra, extraSize)
        : code(symbol - 88, 8, extra, extraSize);
  }

  private static int distanceCode(int distance) {
    int value = distance - 1;
    int extraSize = Math.max(0, 30 - Integer.numberOfLeadingZeros(value));
    return code(2 * extraSize + (value >> extraSize), 5, value, extraSize);
  }

  /** Huffman codes are written from their highest bit, and extra bits from their lowest. */
  private static int code(int huffman, int size, int extra, int extraSize) {
    int bits = (extra & (1 << extraSize) - 1) << size | Integer.reverse(huffman) >>> -size;
    return bits << 5 | size + extraSize;
  }
}
