package flowtools.agent.options;

import java.io.File;
import java.io.UnsupportedEncodingException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Options on their way to another process, or to a later time. Their paths are absolute. */
public final class OptionText {
  private static final Map<String, OptionTable.Row> TABLE = Options.table();

  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /** Throws IllegalArgumentException, with a message for the user. */
  public OptionText(String text) {
    Arguments arguments = new Arguments(text);
    for (String key : arguments.keys()) {
      OptionTable.Row row = TABLE.get(key);
      List<String> items = new ArrayList<>();
      for (String item :
          row != null && row.isList() ? arguments.list(key) : Arrays.asList(arguments.text(key))) {
        if (item != null) {
          items.add(row != null && row.isPath() ? new File(item).getAbsolutePath() : item);
        }
      }
      values.put(key, items);
    }
  }

  /** The option's first value, or null. */
  public String get(String key) {
    List<String> items = values.get(key);
    return items == null || items.isEmpty() ? null : items.get(0);
  }

  /** Empty if the option is not given. */
  public List<String> all(String key) {
    return values.getOrDefault(key, Collections.emptyList());
  }

  public void put(String key, String value) {
    values.put(key, Collections.singletonList(value));
  }

  /** Returns the option's first value, or null. */
  public String remove(String key) {
    String value = get(key);
    values.remove(key);
    return value;
  }

  /** Throws IllegalArgumentException for an option that a window does not take. */
  public void rejectStartOnly() {
    for (String key : values.keySet()) {
      if (isStartOnly(key) && get(key) != null) {
        throw new IllegalArgumentException(key + " is for the start of a program");
      }
    }
  }

  /** Takes what these options leave out from those of a paused start. */
  public void inherit(OptionText start) {
    boolean hasOwnOut = get("out") != null;
    for (Map.Entry<String, List<String>> option : start.values.entrySet()) {
      String key = option.getKey();
      if (!isStartOnly(key) && !(hasOwnOut && key.equals("append"))) {
        values.putIfAbsent(key, option.getValue());
      }
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("encoded=true");
    for (Map.Entry<String, List<String>> option : values.entrySet()) {
      List<String> items = new ArrayList<>();
      for (String item : option.getValue()) {
        items.add(encode(item));
      }
      text.append(',').append(option.getKey()).append('=').append(String.join("+", items));
    }
    return text.toString();
  }

  private static boolean isStartOnly(String key) {
    return TABLE.containsKey(key) && TABLE.get(key).isStartOnly;
  }

  private static String encode(String item) {
    try {
      return URLEncoder.encode(item, "UTF-8").replace("+", "%20");
    } catch (UnsupportedEncodingException e) {
      throw new IllegalStateException(e);
    }
  }
}
