package flowtools.agent.named;

import flowtools.agent.ids.MethodIds;

/** What the keys of all named calls have in common. */
final class KeyText {
  static final int MAX_KEY = 1000;

  private KeyText() {}

  /** Whether a character separates words: a control character, or any that a reader trims. */
  static boolean isSpace(char c) {
    if (c < 0x7f) {
      return c <= ' ';
    }
    return c <= 0xa0 || c == 0xffff || c == 0xfeff || Character.isSpaceChar(c) && c != 0x180e;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Makes a key fit for a line of the mapping, and cuts it to its limit. */
  static String finish(String text) {
    String key = MethodIds.printable(text);
    if (key.length() <= MAX_KEY) {
      return key;
    }
    boolean splitsPair = Character.isHighSurrogate(key.charAt(MAX_KEY - 2));
    return key.substring(0, MAX_KEY - (splitsPair ? 2 : 1)) + '\u2026';
  }
}
