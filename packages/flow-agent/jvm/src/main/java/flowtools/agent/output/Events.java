package flowtools.agent.output;

/**
 * Binary events. The first byte has the enter bit, the more bit and the value's low six bits; the
 * rest of the value follows as unsigned LEB128.
 *
 * <pre>
 * enter 5, enter 70, exit, exit   becomes   85, c6 01, 01
 * </pre>
 */
public final class Events {
  public static final int MAX_LENGTH = 5;

  /** The largest ID whose event fits a code of {@link FlowWords}. */
  public static final int MAX_CODED_ID = (1 << 18) - 1;

  public static final int ENTER = 0x80;
  public static final int MORE = 0x40;

  private Events() {}

  /** Returns the position after the event. */
  public static int putEnter(byte[] bytes, int at, int id) {
    return put(bytes, at, ENTER, id);
  }

  /** Returns the position after the event, of which there is none unless the count is positive. */
  public static int putExits(byte[] bytes, int at, int count) {
    return count > 0 ? put(bytes, at, 0, count - 1) : at;
  }

  /** The argument of {@link FlowProbe#enter} for a method. */
  public static int code(int id) {
    int first = ENTER | id & 0x3f | (id < 1 << 6 ? 0 : MORE);
    int second = id >> 6 & 0x7f | (id < 1 << 13 ? 0 : 0x80);
    return id >> 13 << 16 | second << 8 | first;
  }

  /** The position after the whole event at {@code at}. */
  static int next(byte[] bytes, int at) {
    boolean more = (bytes[at++] & MORE) != 0;
    while (more) {
      more = bytes[at++] < 0;
    }
    return at;
  }

  /** How many exits the event at {@code at} stands for: none if it is an entry. */
  static int exits(byte[] bytes, int at) {
    return (bytes[at] & ENTER) != 0 ? 0 : value(bytes, at, next(bytes, at)) + 1;
  }

  /** The entries less the exits. */
  static int depthChange(byte[] bytes, int from, int to) {
    int change = 0;
    for (int at = from; at < to; at = next(bytes, at)) {
      change += (bytes[at] & ENTER) != 0 ? 1 : -exits(bytes, at);
    }
    return change;
  }

  static int value(byte[] bytes, int at, int end) {
    int value = bytes[at++] & 0x3f;
    for (int shift = 6; at < end; shift += 7) {
      value |= (bytes[at++] & 0x7f) << shift;
    }
    return value;
  }

  private static int put(byte[] bytes, int at, int kind, int value) {
    int rest = value >>> 6;
    bytes[at++] = (byte) (kind | (rest == 0 ? 0 : MORE) | value & 0x3f);
    for (; rest != 0; rest >>>= 7) {
      bytes[at++] = (byte) (rest > 0x7f ? rest | 0x80 : rest);
    }
    return at;
  }
}
