package flowtools.agent.ids;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Reads gzip members (RFC 1952). GZIPInputStream is silent about whatever follows the last. */
final class Gunzip extends InputStream {
  private static final int[] SIGNATURE = {0x1f, 0x8b, 0x08};
  private static final int HAS_CHECKSUM = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final String NO_MEMBER = "this is not the start of a member";

  private final InputStream in;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private final byte[] input = new byte[1 << 16];
  private int at;
  private int end;
  private boolean inMember;

  /** Whether the data stopped early. That reads as its end, so nothing before it is lost. */
  boolean cut;

  Gunzip(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    try {
      while (inMember || more()) {
        if (!inMember) {
          beginMember();
        }
        inflater.setInput(input, at, end - at);
        int count = inflater.inflate(bytes, from, length);
        at = end - inflater.getRemaining();
        if (count > 0 || length == 0) {
          checksum.update(bytes, from, count);
          return count;
        } else if (inflater.finished()) {
          endMember();
        } else if (!more()) {
          throw new EOFException();
        }
      }
    } catch (EOFException e) {
      cut = true;
      inMember = false;
    } catch (DataFormatException e) {
      throw damaged(e.getMessage());
    }
    return -1;
  }

  @Override
  public void close() {
    inflater.end();
  }

  private void beginMember() throws IOException {
    // A crash can leave zeros in place of a file's last bytes.
    if (input[at] == 0) {
      while (number(1) == 0) {}
      throw damaged(NO_MEMBER);
    }
    for (int expected : SIGNATURE) {
      if (number(1) != expected) {
        throw damaged(NO_MEMBER);
      }
    }
    long flags = number(1);
    number(6); // The time, the level and the system.
    number((flags & HAS_EXTRA) == 0 ? 0 : number(2));
    for (int text : new int[] {HAS_NAME, HAS_COMMENT}) {
      while ((flags & text) != 0 && number(1) != 0) {}
    }
    number((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
    inflater.reset();
    checksum.reset();
    inMember = true;
  }

  private void endMember() throws IOException {
    long sum = number(4);
    if ((int) number(4) != (int) inflater.getBytesWritten() || sum != checksum.getValue()) {
      throw damaged("the checksum is wrong");
    }
    inMember = false;
  }

  /** Takes this many bytes, lowest first. */
  private long number(long size) throws IOException {
    long value = 0;
    for (int i = 0; i < size; i++) {
      if (!more()) {
        throw new EOFException();
      }
      value |= (input[at++] & 0xffL) << 8 * i;
    }
    return value;
  }

  private boolean more() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, in.read(input));
    }
    return at < end;
  }

  private static IOException damaged(String problem) {
    return new IOException("damaged gzip data: " + problem);
  }
}
