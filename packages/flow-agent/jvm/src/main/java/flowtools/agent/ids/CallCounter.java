package flowtools.agent.ids;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Adds the calls of one process's traces to the totals by key. Its mapping may be missing. */
final class CallCounter {
  private final File directory;
  private final Map<String, Long> totals;
  private final Map<Integer, String> keys = new HashMap<>();

  /** Sorted, so that sparse IDs take no more room than dense ones. */
  private final int[] ids;

  private final long[] calls;
  private final Map<String, CallCounter> others = new HashMap<>();

  CallCounter(File directory, Map<String, Long> totals) throws IOException {
    this.directory = directory;
    this.totals = totals;
    File file = new File(directory, RecordingFiles.IDS);
    if (file.exists()) {
      for (Map.Entry<String, Integer> entry : IdsReader.read(file).entrySet()) {
        keys.put(entry.getValue(), entry.getKey());
      }
    }
    ids = new int[keys.size()];
    int count = 0;
    for (int id : keys.keySet()) {
      ids[count++] = id;
    }
    Arrays.sort(ids);
    calls = new long[count];
  }

  void add(int id) throws IOException {
    calls[indexOf(id)]++;
  }

  void add(String key, long count) {
    totals.put(key, totals.getOrDefault(key, 0L) + count);
  }

  /** The key of {@code 5}, or of {@code process-2/5}, since another process has IDs of its own. */
  String keyOf(String path) throws IOException {
    String process = path.substring(0, path.lastIndexOf('/') + 1);
    File home = new File(directory, process);
    boolean foreign =
        home.getName().matches("process-\\d+") && !home.getName().equals(directory.getName());
    if (!others.containsKey(process)) {
      boolean hasOwn = foreign || !process.isEmpty() && new File(home, RecordingFiles.IDS).exists();
      others.put(process, hasOwn ? new CallCounter(home, totals) : this);
    }
    CallCounter owner = others.get(process);
    return owner.keys.get(
        owner.ids[owner.indexOf(Integer.parseInt(path.substring(process.length())))]);
  }

  /** Adds what was counted by ID, and 0 for each method that was never called. */
  void finish() {
    for (int i = 0; i < ids.length; i++) {
      add(keys.get(ids[i]), calls[i]);
    }
  }

  private int indexOf(int id) throws IOException {
    int index = id < ids.length && ids[id] == id ? id : Arrays.binarySearch(ids, id);
    if (index < 0) {
      File file = new File(directory, RecordingFiles.IDS);
      throw new IOException(
          file.exists()
              ? "method " + id + " is not in " + file
              : "no name for method " + id + ": " + file + " does not exist");
    }
    return index;
  }
}
