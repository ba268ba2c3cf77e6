package flowtools.agent.control;

import java.util.ArrayList;
import java.util.List;

/** Splits the text of a JVM's options into words. Quotes of either kind keep spaces in a word. */
enum OptionWords {
  /** A variable, or the file of {@code -XX:VMOptionsFile}. */
  PLAIN,
  /** The file of {@code -XX:Flags}, which also has comments. */
  FLAGS_FILE,
  /** An {@code @argfile}, which has comments, and in quotes has escapes and continued lines. */
  ARGUMENT_FILE;

  List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next <= ' ' && quote == 0 || isLineEnd(next) && this != PLAIN) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        quote = 0;
      } else if (next == '#'
          && quote == 0
          && (this == ARGUMENT_FILE || this == FLAGS_FILE && word == null)) {
        // The java command also drops the start of a word that a comment cuts.
        word = null;
        while (at + 1 < text.length() && !isLineEnd(text.charAt(at + 1))) {
          at++;
        }
      } else {
        word = word == null ? new StringBuilder() : word;
        if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
          quote = quote == 0 ? next : 0;
        } else if (next == '\\' && quote != 0 && this == ARGUMENT_FILE && at + 1 < text.length()) {
          at = appendEscape(text, at + 1, word);
        } else {
          word.append(next);
        }
      }
    }
    if (word != null) {
      words.add(word.toString());
    }
    return words;
  }

  /** Returns the index of the escape's last character. */
  private static int appendEscape(String text, int start, StringBuilder word) {
    char escaped = text.charAt(start);
    int at = start;
    if (isLineEnd(escaped)) {
      while (at + 1 < text.length() && text.charAt(at + 1) <= ' ') {
        at++;
      }
    } else {
      int control = "nrtf".indexOf(escaped);
      word.append(control < 0 ? escaped : "\n\r\t\f".charAt(control));
    }
    return at;
  }

  private static boolean isLineEnd(char character) {
    return character == '\n' || character == '\r';
  }
}
