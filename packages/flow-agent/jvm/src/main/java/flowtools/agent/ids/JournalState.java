package flowtools.agent.ids;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Collections;
import java.util.Map;

/** What a journal says of its start and end. A line that is not JSON, being torn, is ignored. */
public final class JournalState {
  public static final int FORMAT_VERSION = 1;

  private Map<?, ?> start = Collections.emptyMap();
  private boolean ended;

  public JournalState(File file) throws IOException {
    if (!file.isFile()) {
      return;
    }
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(new FileInputStream(file), UTF_8))) {
      for (String line; (line = in.readLine()) != null; ) {
        // Nearly all lines are about threads, and are not worth parsing.
        if (line.contains("\"start\"") || line.contains("\"end\"")) {
          Map<?, ?> fields = Json.fields(TextInput.trim(line));
          start = "start".equals(fields.get("type")) ? fields : start;
          ended |= "end".equals(fields.get("type")) && fields.get("reason") != null;
        }
      }
    }
  }

  /** Whether it names a process, and has no end. */
  public boolean isOpen() {
    return start.containsKey("pid") && !ended;
  }

  /** A field of the start line. */
  public long number(String field, long otherwise) {
    Object value = start.get(field);
    return value instanceof Double ? ((Double) value).longValue() : otherwise;
  }
}
