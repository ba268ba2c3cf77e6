package flowtools.agent.ids;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;

/** The characters of a text file, however it was saved. */
final class TextInput {
  static final int MAX_LINE = 1 << 20;

  /** What malformed input reads as. U+FFFD occurs in real method names. */
  static final String MALFORMED = "\uFFFF";

  static final String NOT_UTF8 = "not valid UTF-8; save the file as UTF-8";

  private final Reader reader;
  private final char[] chars = new char[1 << 14];
  private int at;
  private int end;

  /** The line of the next character. */
  int line = 1;

  TextInput(BufferedInputStream in) throws IOException {
    CharsetDecoder decoder = charset(peek(in, 2)).newDecoder();
    decoder.onMalformedInput(CodingErrorAction.REPLACE).replaceWith(MALFORMED);
    reader = new InputStreamReader(in, decoder);
  }

  /** Up to {@code count} bytes from the start of the stream, which stays where it is. */
  static byte[] peek(BufferedInputStream in, int count) throws IOException {
    byte[] head = new byte[count];
    in.mark(count);
    int length = 0;
    for (int value; length < count && (value = in.read()) >= 0; ) {
      head[length++] = (byte) value;
    }
    in.reset();
    return Arrays.copyOf(head, length);
  }

  static Charset charset(byte[] head) {
    if (head.length < 2) {
      return UTF_8;
    }
    if (head[0] == (byte) 0xff && head[1] == (byte) 0xfe || head[0] > 0 && head[1] == 0) {
      return UTF_16LE;
    }
    return head[0] == (byte) 0xfe && head[1] == (byte) 0xff || head[0] == 0 && head[1] > 0
        ? UTF_16BE
        : UTF_8;
  }

  /** Unlike String.trim, this takes no-break spaces too, and leaves control characters. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && Escapes.isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && Escapes.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** The next character, or -1 at the end. */
  int read() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, reader.read(chars));
      if (end == 0) {
        return -1;
      }
    }
    char c = chars[at++];
    line += c == '\n' ? 1 : 0;
    return c;
  }
}
