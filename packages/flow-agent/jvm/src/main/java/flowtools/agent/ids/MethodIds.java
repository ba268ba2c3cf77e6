package flowtools.agent.ids;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The mapping from keys to IDs, and the lines of it that ids.properties still lacks. */
public final class MethodIds {
  private final Map<String, Integer> published;

  /** IDs of methods whose class is being rewritten, or whose rewriting failed. */
  private final Map<String, Integer> reserved = new HashMap<>();

  private final Set<Integer> inherited;
  private final StringBuilder unsaved = new StringBuilder();
  private int next;
  private volatile boolean inUse;

  public MethodIds(Map<String, Integer> initial) {
    published = new HashMap<>();
    inherited = new HashSet<>(initial.values());
    int highest = -1;
    for (Map.Entry<String, Integer> entry : initial.entrySet()) {
      String key = Escapes.forLine(entry.getKey());
      published.put(key, entry.getValue());
      unsaved.append(key).append('=').append(entry.getValue()).append('\n');
      highest = Math.max(highest, entry.getValue());
    }
    next = highest + 1;
  }

  public static String key(String className, String method, String descriptor) {
    String key = Escapes.spell(className + '#' + method + descriptor, true);
    if (className.indexOf('\\') >= 0) {
      // This is how a reader knows a file from Properties.store.
      key = key.replace("\\#", Escapes.of('\\') + '#');
    }
    char first = key.charAt(0);
    return Escapes.cannotStartLine(first) ? Escapes.of(first) + key.substring(1) : key;
  }

  /** For messages and the journal: spells out whatever could act on a terminal or break a line. */
  public static String printable(String text) {
    return Escapes.spell(text, false);
  }

  /** As a JSON string. */
  public static String quote(String text) {
    // On Java 8, each replace compiles a pattern.
    boolean isPlain = text.indexOf('\\') < 0 && text.indexOf('"') < 0;
    return '"' + printable(isPlain ? text : text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  public static String unquote(String quoted) {
    return Escapes.undo(quoted.substring(1, quoted.length() - 1));
  }

  public synchronized int reserve(String key) {
    Integer id = published.getOrDefault(key, reserved.get(key));
    if (id == null) {
      // After the largest ID come the unused small ones.
      do {
        id = next++ & Integer.MAX_VALUE;
      } while (inherited.contains(id));
      reserved.put(key, id);
    }
    return id;
  }

  /** Adds keys to the mapping. Returns whether they are the first to be instrumented or scanned. */
  public synchronized boolean publish(List<String> keys) {
    for (String key : keys) {
      add(key);
    }
    boolean first = !inUse;
    inUse = true;
    return first;
  }

  /** Adds a named call's key to the mapping, and returns its ID. */
  public synchronized int publishNamed(String key) {
    return add(Escapes.forLine(Escapes.spell(key, true)));
  }

  private int add(String key) {
    int id = reserve(key);
    if (!published.containsKey(key)) {
      unsaved.append(key + '=' + id + '\n');
      published.put(key, id);
      reserved.remove(key);
    }
    return id;
  }

  /** Whether any method has been instrumented or scanned. */
  public boolean isInUse() {
    return inUse;
  }

  public synchronized String unsaved() {
    return unsaved.length() == 0 ? "" : unsaved.toString();
  }

  public synchronized void markSaved(String lines) {
    unsaved.delete(0, lines.length());
  }
}
