package flowtools.agent.ids;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The mapping that {@code flow-count | flow-remap} gives for a recording. */
public final class Ranking implements Comparator<String> {
  private final Map<String, Long> calls = new HashMap<>();

  private Ranking() {}

  public static Map<String, Integer> of(File recording) throws IOException {
    Ranking ranking = new Ranking();
    ranking.count(recording);
    if (ranking.calls.isEmpty()) {
      throw new IOException(recording + ": no recording here to optimize from");
    }
    List<String> keys = new ArrayList<>(ranking.calls.keySet());
    keys.sort(ranking);
    Map<String, Integer> ids = new LinkedHashMap<>();
    for (String key : keys) {
      ids.put(key, ids.size());
    }
    return ids;
  }

  @Override
  public int compare(String a, String b) {
    int byCalls = Long.compare(calls.get(b), calls.get(a));
    return byCalls != 0 ? byCalls : a.compareTo(b);
  }

  private void count(File directory) throws IOException {
    List<File> traces = RecordingFiles.traces(directory);
    File idsFile = new File(directory, RecordingFiles.IDS);
    if (idsFile.exists() || !traces.isEmpty()) {
      Map<String, Integer> ids = IdsReader.read(idsFile);
      CallCounter counter = new CallCounter(ids.values());
      for (File trace : traces) {
        counter.count(trace);
      }
      for (Map.Entry<String, Integer> method : ids.entrySet()) {
        String key = method.getKey();
        calls.put(key, calls.getOrDefault(key, 0L) + counter.callsOf(method.getValue()));
      }
    }
    for (File process : RecordingFiles.processes(directory)) {
      count(process);
    }
  }
}
