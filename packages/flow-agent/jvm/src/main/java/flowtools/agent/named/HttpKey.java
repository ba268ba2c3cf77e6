package flowtools.agent.named;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The key of an outgoing request. Node's http-key.ts gives the same.
 *
 * <pre>
 * GET, https://ann:secret@example.com:8443/users/42;s=1?token=x
 * http#GET example.com/users/{id}
 * </pre>
 */
public final class HttpKey {
  /** Longer URLs are read only this far, which is enough for a key. */
  private static final int MAX_URL = 65_536;

  private HttpKey() {}

  /** Apart, so that they are compiled only when a request is made. */
  private static final class Patterns {
    static final Pattern METHOD = Pattern.compile("[A-Za-z-]{1,20}");
    static final Pattern PARTS = Pattern.compile("[A-Za-z][A-Za-z\\d+.-]*://([^/?#]*)([^?#]*)");
    static final Pattern HOST = Pattern.compile("(\\[[^\\]]*\\]|[^:]+)(?::\\d*)?");
    static final Pattern ID = Pattern.compile("(?s)-?\\d+|(?=.{16}).*\\d.*\\d.*");
  }

  public static String of(String method, String url) {
    String start = "http#" + (Patterns.METHOD.matcher(method).matches() ? method : "?") + ' ';
    Matcher parts = Patterns.PARTS.matcher(url).region(0, Math.min(url.length(), MAX_URL));
    if (!parts.lookingAt() || parts.end(1) - parts.start(1) >= MAX_URL / 2) {
      return start + '?';
    }
    String authority = parts.group(1);
    Matcher host = Patterns.HOST.matcher(authority.substring(authority.lastIndexOf('@') + 1));
    // A port that is no number may be the start of a password that has a "/".
    if (!host.matches()) {
      return start + '?';
    }
    StringBuilder key = new StringBuilder(start);
    for (char c : host.group(1).toCharArray()) {
      append(key, c >= 'A' && c <= 'Z' ? Character.toLowerCase(c) : c);
    }
    String path = parts.group(2);
    for (String segment : path.substring(Math.min(1, path.length())).split("/", -1)) {
      int parameters = segment.indexOf(';');
      String name = parameters < 0 ? segment : segment.substring(0, parameters);
      boolean isId = name.length() >= 32 || Patterns.ID.matcher(name).matches();
      key.append('/');
      for (char c : (isId ? "{id}" : name).toCharArray()) {
        append(key, c);
      }
    }
    return KeyText.finish(key.toString());
  }

  private static void append(StringBuilder key, char c) {
    if (KeyText.isSpace(c)) {
      key.append("%20");
    } else {
      key.append(c);
    }
  }
}
