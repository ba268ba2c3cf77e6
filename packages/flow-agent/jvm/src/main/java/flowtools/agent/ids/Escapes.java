package flowtools.agent.ids;

/** Spells out the characters that a key or a message cannot hold, and reads such spellings. */
final class Escapes {
  private Escapes() {}

  /**
   * Spells out control characters and lone surrogates. A key keeps line separators and the marks
   * that reorder text, as the original's keys do, and loses {@link TextInput#MALFORMED}.
   */
  static String spell(String text, boolean isKey) {
    char[] chars = text.toCharArray();
    StringBuilder result = null;
    int copied = 0;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= ' ' && c < 0x7f) {
        continue;
      }
      boolean isMark = c >= 0x2028 && c <= 0x202e || c >= 0x2066 && c <= 0x2069;
      if (text.codePointAt(i) > 0xffff) {
        i++;
      } else if (Character.isISOControl(c)
          || Character.isSurrogate(c)
          || (isKey ? c == 0xffff : isMark)) {
        result = result == null ? new StringBuilder() : result;
        result.append(chars, copied, i - copied).append(of(c));
        copied = i + 1;
      }
    }
    return result == null ? text : result.append(chars, copied, chars.length - copied).toString();
  }

  /** Spells out only what would keep a key from reading back from its line. */
  static String forLine(String key) {
    StringBuilder result = new StringBuilder();
    // A backslash before the first '#' is how a reader knows a file from Properties.store.
    int beforeHash = key.indexOf('#', 1) - 1;
    for (int i = 0, last = key.length() - 1; i <= last; i++) {
      char c = key.charAt(i);
      boolean isLost = i == 0 ? cannotStartLine(c) : i == last && isSpace(c);
      if (isLost || c == '\n' || c == '\r' || c == 0xffff || c == '\\' && i == beforeHash) {
        result.append(of(c));
      } else {
        result.append(c);
      }
    }
    return result.toString();
  }

  /** It would read as a comment or as indentation. */
  static boolean cannotStartLine(char c) {
    return c == '#' || c == '!' || isSpace(c);
  }

  /** What JavaScript's trim() removes. */
  static boolean isSpace(char c) {
    return c >= '\t' && c <= '\r' || c == 0xfeff || Character.isSpaceChar(c) && c != 0x180e;
  }

  static String of(char c) {
    return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }

  /** Undoes the escapes of JSON and of Properties.store. */
  static String undo(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && i + 1 < text.length()) {
        c = text.charAt(++i);
        int letter = "btnfr".indexOf(c);
        if (letter >= 0) {
          c = "\b\t\n\f\r".charAt(letter);
        } else if (c == 'u'
            && i + 4 < text.length()
            && text.substring(i + 1, i + 5).matches("\\p{XDigit}+")) {
          c = (char) Integer.parseInt(text.substring(i + 1, i + 5), 16);
          i += 4;
        }
      }
      result.append(c);
    }
    return result.toString();
  }
}
