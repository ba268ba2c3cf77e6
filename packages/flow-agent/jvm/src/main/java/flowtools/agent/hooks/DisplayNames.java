package flowtools.agent.hooks;

import java.util.regex.Pattern;

/**
 * Makes a display name the same in every run, as far as what varies can be told by its form: {@code
 * [1] java.lang.Object@5e9f23b4} becomes {@code [1] java.lang.Object@*}.
 */
final class DisplayNames {
  private static final class Varying {
    static final Pattern PATTERN =
        Pattern.compile(
            String.join(
                "|",
                // What follows the name in a lambda's class, and in a mock's
                "(?<=\\$\\$Lambda)[$/][\\w$/]+(?:@\\p{XDigit}+)?",
                "(?<=\\$MockitoMock\\$)\\w+",
                // Object.toString(), but not an address such as joe@facade.org
                "(?<=[\\w;$]@)[0-9a-f]{4,8}\\b(?![.-]\\w)",
                "(?<=hashCode: )-?\\d+",
                // A random UUID, a clock's time with its fraction, and a @TempDir
                "\\p{XDigit}{8}-\\p{XDigit}{4}-[47]\\p{XDigit}{3}-\\p{XDigit}{4}-\\p{XDigit}{12}",
                "(?:\\d{4}-\\d\\d-\\d\\d[T ])?\\d\\d:\\d\\d:\\d\\d\\.\\d+",
                "(?<=junit-?)\\d{10,}"));
  }

  private DisplayNames() {}

  static String stable(String name) {
    return mayVary(name) ? Varying.PATTERN.matcher(name).replaceAll("*") : name;
  }

  /** Most names are spared the pattern, and most suites its compilation. */
  private static boolean mayVary(String name) {
    return name.indexOf('@') >= 0
        || name.indexOf('$') >= 0
        || name.indexOf(':') >= 0
        || name.indexOf('-') >= 0
        || name.contains("junit");
  }
}
