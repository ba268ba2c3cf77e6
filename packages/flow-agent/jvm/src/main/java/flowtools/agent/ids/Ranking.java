package flowtools.agent.ids;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
    File journal = new File(directory, RecordingFiles.JOURNAL);
    long version = new JournalState(journal).number("version", JournalState.FORMAT_VERSION);
    if (version > PackFormat.VERSION) {
      throw new IOException(journal + ": format version " + version + " needs newer flow tools");
    }
    CallCounter counter = new CallCounter(directory, calls);
    Set<String> threads = new HashSet<>();
    File pack = new File(directory, RecordingFiles.PACK);
    boolean packed = pack.exists();
    for (File trace : RecordingFiles.traces(directory)) {
      if (packed) {
        throw new IOException(
            pack + ": " + trace.getName() + " is beside this pack; move one away");
      }
      if (!threads.add(trace.getName().split("\\.")[0])) {
        throw new IOException(trace + ": a second file for the same thread; move one away");
      }
      TraceReader.count(trace, counter);
    }
    if (packed) {
      TraceReader.countPack(pack, counter);
    }
    counter.finish();
    for (File process : RecordingFiles.processes(directory)) {
      count(process);
    }
  }
}
