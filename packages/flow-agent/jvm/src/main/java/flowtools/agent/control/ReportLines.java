package flowtools.agent.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The recorder's report so far: lines of "kind, tab, value". */
final class ReportLines {
  private final Map<String, List<String>> byKind = new HashMap<>();

  /** Returns the messages among these lines, which are not kept. */
  List<String> add(String lines) {
    for (String line : lines.split("\n")) {
      int tab = line.indexOf('\t');
      if (tab > 0) {
        byKind
            .computeIfAbsent(line.substring(0, tab), kind -> new ArrayList<>())
            .add(line.substring(tab + 1));
      }
    }
    List<String> messages = all("say");
    byKind.remove("say");
    return messages;
  }

  List<String> all(String kind) {
    return byKind.getOrDefault(kind, Collections.emptyList());
  }

  boolean has(String kind) {
    return byKind.containsKey(kind);
  }

  /** Null if there is none. */
  String first(String kind) {
    return has(kind) ? all(kind).get(0) : null;
  }
}
