package flowtools.agent.named;

import java.util.ArrayDeque;

/** A statement's key while it is written. It folds spaces and lists, and drops what won't fit. */
final class SqlText {
  private static final String PREFIX = "sql#";

  /** Twice a key, so that a row that fits in one can be seen to repeat. */
  private static final int ROOM = 2 * KeyText.MAX_KEY + 2;

  private final StringBuilder text = new StringBuilder(128).append(PREFIX);
  private boolean hasSpace;

  /** Where the parentheses that are open start. */
  private final ArrayDeque<Integer> opens = new ArrayDeque<>();

  int length() {
    return text.length();
  }

  /** The last character that is not a space. */
  char last() {
    return text.charAt(length() - 1);
  }

  void space() {
    hasSpace = length() > PREFIX.length();
  }

  void copy(String source, int start, int end) {
    for (int i = start; i < end && length() < ROOM; i++) {
      if (KeyText.isSpace(source.charAt(i))) {
        space();
      } else {
        put(source.charAt(i));
      }
    }
  }

  /** Writes a {@code ?}, unless it goes on a list: {@code ?, ?} becomes {@code ?}. */
  void value() {
    if (length() < ROOM && (last() != '?' || hasSpace) && !dropComma(length(), "?")) {
      put('?');
    }
  }

  void open() {
    if (length() < ROOM) {
      put('(');
      opens.push(length() - 1);
    }
  }

  /** A row that repeats is dropped: {@code (?, now()), (?, now())} becomes {@code (?, now())}. */
  void close() {
    if (length() < ROOM) {
      put(')');
      Integer start = opens.poll();
      if (start != null && text.indexOf("?", start) >= 0) {
        dropComma(start, text.substring(start));
      }
    }
  }

  String key() {
    return KeyText.finish(length() == PREFIX.length() ? PREFIX + "<empty>" : text.toString());
  }

  /** The key, where all after so much of it is one {@code ?}. */
  String key(int length) {
    if (length < ROOM) {
      if (length < length()) {
        hasSpace = text.charAt(length) == ' ';
        text.setLength(length);
      }
      value();
    }
    return key();
  }

  private void put(char c) {
    if (hasSpace) {
      text.append(' ');
    }
    text.append(c);
    hasSpace = false;
  }

  /** If the item and a comma come before {@code end}, goes back to just after that item. */
  private boolean dropComma(int end, String item) {
    int comma = beforeSpace(end) - 1;
    int itemEnd = beforeSpace(comma);
    int itemStart = itemEnd - item.length();
    if (text.charAt(comma) != ',' || itemStart < 0) {
      return false;
    }
    for (int i = 0; i < item.length(); i++) {
      if (text.charAt(itemStart + i) != item.charAt(i)) {
        return false;
      }
    }
    text.setLength(itemEnd);
    hasSpace = false;
    return true;
  }

  private int beforeSpace(int end) {
    return text.charAt(end - 1) == ' ' ? end - 1 : end;
  }
}
