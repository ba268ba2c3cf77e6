package flowtools.agent.named;

import static flowtools.agent.named.Dialect.H2;
import static flowtools.agent.named.Dialect.MYSQL;
import static flowtools.agent.named.Dialect.POSTGRES;
import static flowtools.agent.named.Dialect.SQLITE;
import static flowtools.agent.named.Dialect.UNKNOWN;
import static flowtools.agent.named.KeyText.isDigit;

/**
 * The key of a statement, without its values. This follows Node's sql-key.ts method by method, and
 * the reasons are there. Each method takes the start of a token, writes what stays of it, and
 * returns its end.
 */
public final class SqlKey {
  /** In place of a token's end: servers may read this token in different ways, or refuse it. */
  private static final int DOUBT = -1;

  private static final int MAX_TAG = 64;

  private final String text;
  private final Dialect dialect;
  private final SqlText out = new SqlText();
  private int firstString = Integer.MAX_VALUE;
  private int firstName = Integer.MAX_VALUE;
  private int bracketEnd = -1;

  /** Where the last token starts, if it is a word. */
  private int lastWord = -1;

  private SqlKey(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  public static String of(String text, Dialect dialect) {
    return new SqlKey(text, dialect).key();
  }

  private String key() {
    for (int start = 0; start < text.length(); ) {
      int before = out.length();
      int end = token(start);
      if (end == DOUBT || start < bracketEnd && bracketEnd < end) {
        return out.key(Math.min(firstString, before));
      }
      start = end;
    }
    return out.key();
  }

  private int token(int start) {
    char c = at(start);
    char next = at(start + 1);
    if (KeyText.isSpace(c)) {
      out.space();
      return start + 1;
    }
    if (isLetter(c)) {
      return word(start);
    }
    int last = lastWord;
    lastWord = -1;
    if (isDigit(c) || startsNumber(start)) {
      return number(start);
    }
    switch (c) {
      case '\'':
        if (isWord(last, "escape") && text.startsWith("'\\'", start) && at(start + 3) != '\'') {
          out.value();
          return start + 3;
        }
        return string(start, false);
      case '"':
        return dialect == MYSQL || dialect == UNKNOWN ? string(start, false) : name(start);
      case '`':
        return dialect == POSTGRES ? DOUBT : name(start);
      case '$':
        return dollar(start);
      case '?':
        out.value();
        int end = start + 1;
        while (isDigit(at(end))) {
          end++;
        }
        return end;
      case ':':
      case '@':
        boolean isNamed = dialect == SQLITE || dialect == UNKNOWN || c == ':';
        boolean isAlone = at(start - 1) != c && !isInWord(at(start - 1));
        if (dialect != POSTGRES && isNamed && isAlone && isInWord(next)) {
          return parameter(start);
        }
        break;
      case '-':
        boolean hasSpace = at(start + 2) <= ' ';
        if (next == '-' && (hasSpace || dialect != MYSQL)) {
          return lineComment(start, hasSpace || dialect != UNKNOWN);
        }
        break;
      case '#':
        if (dialect == MYSQL || dialect == UNKNOWN) {
          return lineComment(start, dialect == MYSQL);
        }
        break;
      case '/':
        if (next == '*') {
          return blockComment(start);
        }
        if (next == '/' && (dialect == H2 || dialect == UNKNOWN)) {
          return lineComment(start, dialect == H2);
        }
        break;
      case '[':
        if (dialect != POSTGRES && dialect != MYSQL && bracketEnd < start) {
          bracketEnd = find("]", start);
        }
        break;
      case '(':
        out.open();
        return start + 1;
      case ')':
        out.close();
        return start + 1;
      default:
        if (c > '~') {
          return DOUBT;
        }
    }
    out.copy(text, start, start + 1);
    return start + 1;
  }

  private int word(int start) {
    int end = start;
    while (isInWord(at(end)) || at(end) == '$') {
      end++;
    }
    int last = lastWord;
    lastWord = start;
    if (at(end) == '\'') {
      if (isWord(start, "q") || isWord(start, "nq")) {
        return DOUBT;
      }
      boolean isPrefix = end == start + 1 && "benxBENX".indexOf(at(start)) >= 0;
      if (isPrefix || at(start) == '_' && end - start <= 10) {
        return string(end, isWord(start, "e"));
      }
    }
    if (dialect == UNKNOWN && isWord(last, "identified")) {
      return DOUBT;
    }
    boolean isConstant = isWord(start, "true") || isWord(start, "false") || isWord(start, "null");
    if (isConstant && !isWord(last, "is") && !isWord(last, "not")) {
      out.value();
    } else {
      out.copy(text, start, end);
    }
    return end;
  }

  private boolean isWord(int start, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (start < 0 || (at(start + i) | 0x20) != word.charAt(i)) {
        return false;
      }
    }
    char after = at(start + word.length());
    return !isInWord(after) && after != '$';
  }

  private boolean startsNumber(int start) {
    char c = at(start);
    boolean isSign = (c == '-' || c == '+') && "(,=<>[".indexOf(out.last()) >= 0;
    return (isSign || c == '.') && isDigit(at(start + 1));
  }

  private int number(int start) {
    int end = start + 1;
    for (; isInWord(at(end)) || at(end) == '.'; end++) {
      boolean hasSign = (at(end) | 0x20) == 'e' && (at(end + 1) == '-' || at(end + 1) == '+');
      if (hasSign && isDigit(at(end + 2))) {
        end++;
      }
    }
    out.value();
    return end;
  }

  private int parameter(int start) {
    out.value();
    return skipWord(start + 1);
  }

  private int string(int start, boolean hasEscapes) {
    char quote = at(start);
    firstString = Math.min(firstString, out.length());
    if (dialect == UNKNOWN && at(start + 1) == quote && at(start + 2) == quote) {
      return DOUBT;
    }
    boolean isPlain = !hasEscapes && (dialect == SQLITE || dialect == H2);
    for (int end = start + 1; end < text.length(); end++) {
      if (at(end) == '\\' && !isPlain) {
        if (at(++end) == quote && !(hasEscapes && dialect == POSTGRES)) {
          return DOUBT;
        }
      } else if (at(end) == quote && at(++end) != quote) {
        if (isInWord(at(end))) {
          return DOUBT;
        }
        out.value();
        return end;
      }
    }
    return DOUBT;
  }

  private int name(int start) {
    firstName = Math.min(firstName, out.length());
    int end = start + 1;
    while (end < text.length() && "'\"`\\=".indexOf(at(end)) < 0) {
      end++;
    }
    if (at(end) == at(start) && !isInWord(at(end + 1))) {
      out.copy(text, start, end + 1);
      return end + 1;
    }
    firstString = Math.min(firstString, firstName);
    return DOUBT;
  }

  private int dollar(int start) {
    int tagEnd = skipWord(start + 1);
    if (at(tagEnd) != '$' || isDigit(at(start + 1))) {
      return parameter(start);
    }
    firstString = Math.min(firstString, out.length());
    if (tagEnd - start > MAX_TAG) {
      return DOUBT;
    }
    String tag = text.substring(start, tagEnd + 1);
    int close = find(tag, tagEnd + 1);
    boolean isCertain = dialect == POSTGRES || dialect == H2 && tag.equals("$$");
    if (close == text.length() || !isCertain && opensText(tagEnd + 1, close)) {
      return DOUBT;
    }
    out.value();
    return close + tag.length();
  }

  private int lineComment(int start, boolean isCertain) {
    int end = start;
    while (end < text.length() && at(end) != '\n' && at(end) != '\r') {
      end++;
    }
    boolean hasLoneReturn = at(end) == '\r' && end + 1 < text.length() && at(end + 1) != '\n';
    if (hasLoneReturn || !isCertain && opensText(start + 1, end)) {
      return DOUBT;
    }
    if (isCertain) {
      out.space();
    } else {
      out.value();
    }
    return end;
  }

  private int blockComment(int start) {
    boolean mayRun = (dialect == MYSQL || dialect == UNKNOWN) && "!+M".indexOf(at(start + 2)) >= 0;
    int end = start + 2;
    for (int depth = 1; depth > 0 && end < text.length(); end++) {
      if (text.startsWith("*/", end)) {
        depth--;
        end++;
      } else if (text.startsWith("/*", end) && dialect != MYSQL && dialect != SQLITE) {
        if (dialect != POSTGRES) {
          return DOUBT;
        }
        depth++;
        end++;
      }
    }
    if (mayRun && opensText(start + 2, end - 2)) {
      return DOUBT;
    }
    out.space();
    return end;
  }

  private boolean opensText(int start, int end) {
    for (int i = start; i < end; i++) {
      if (text.startsWith("/*", i) || text.startsWith("--", i) || "'\"`$#".indexOf(at(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private int skipWord(int start) {
    int end = start;
    while (isInWord(at(end))) {
      end++;
    }
    return end;
  }

  private int find(String part, int start) {
    int index = text.indexOf(part, start);
    return index < 0 ? text.length() : index;
  }

  /** 0 outside the text. */
  private char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : 0;
  }

  private static boolean isLetter(char c) {
    if (c > '~') {
      return !KeyText.isSpace(c) && (c < 0x2018 || c > 0x201f);
    }
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
  }

  private static boolean isInWord(char c) {
    return isLetter(c) || isDigit(c);
  }
}
