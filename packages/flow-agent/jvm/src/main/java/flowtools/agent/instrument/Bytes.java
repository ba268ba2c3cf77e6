package flowtools.agent.instrument;

import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;

/**
 * Big-endian output that, unlike ASM's ByteVector, can be patched and read back. The splicer is
 * kept from inlining, here and elsewhere: C2 would spend a second on it while the program's code
 * waits.
 */
final class Bytes {
  byte[] data;
  int size;

  Bytes(int capacity) {
    data = new byte[capacity];
  }

  @DontInline
  Bytes u1(int value) {
    makeRoom(1);
    data[size++] = (byte) value;
    return this;
  }

  @DontInline
  Bytes u2(int value) {
    makeRoom(2);
    data[size++] = (byte) (value >> 8);
    data[size++] = (byte) value;
    return this;
  }

  Bytes u4(int value) {
    return u2(value >> 16).u2(value);
  }

  @DontInline
  Bytes copy(byte[] source, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(source, from, data, size, to - from);
    size += to - from;
    return this;
  }

  /** Leaves room for {@link #set}. */
  void skip(int width) {
    makeRoom(width);
    size += width;
  }

  void set(int position, int width, int value) {
    for (int i = 0; i < width; i++) {
      data[position + i] = (byte) (value >> 8 * (width - 1 - i));
    }
  }

  /** Fills in the 32-bit length that was left blank just before {@code start}. */
  void closeLength(int start) {
    set(start - Integer.BYTES, Integer.BYTES, size - start);
  }

  private void makeRoom(int more) {
    if (size + more > data.length) {
      data = Arrays.copyOf(data, 2 * (size + more));
    }
  }
}
