package flowtools.agent.instrument;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.options.Options;
import flowtools.agent.output.Recording;
import flowtools.agent.record.WriterThread;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts methods in the mapping, and their rows in lines.jsonl. */
final class MethodPublisher {
  private final MethodIds ids;
  private final Recording recording;
  private final WriterThread writer;

  /** Null without the option. */
  private final SourceLines lines;

  /** By key, the hash of the source location in its last row. A class may be seen many times. */
  private final Map<String, Integer> saved = new HashMap<>();

  MethodPublisher(Options options, MethodIds ids, Recording recording, WriterThread writer) {
    this.ids = ids;
    this.recording = recording;
    this.writer = writer;
    this.lines = options.lines ? new SourceLines() : null;
  }

  /** One for each of the {@link SelectedMethods#recordedKeys}, or none without {@code lines}. */
  List<String> locationsOf(SelectedMethods methods) {
    return lines == null ? Collections.emptyList() : lines.locationsOf(methods);
  }

  void publish(List<String> keys, List<String> locations) {
    if (lines != null) {
      addRows(keys, locations);
    }
    if (ids.publish(keys)) {
      writer.requestSweep();
    }
  }

  private synchronized void addRows(List<String> keys, List<String> locations) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < keys.size(); i++) {
      Integer earlier = saved.get(keys.get(i));
      if (earlier == null || earlier != locations.get(i).hashCode()) {
        rows.append("{\"name\":").append(MethodIds.quote(keys.get(i)));
        rows.append(locations.get(i)).append("}\n");
      }
    }
    // In this order, it can be done again after a stack overflow.
    recording.addLines(rows.toString());
    for (int i = 0; i < keys.size(); i++) {
      saved.put(keys.get(i), locations.get(i).hashCode());
    }
  }
}
