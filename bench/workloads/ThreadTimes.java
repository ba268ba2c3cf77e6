import java.io.File;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Runs another class's main, and prints the processor seconds of each kind of thread as JSON. */
public class ThreadTimes {
  private static final Map<String, String> KINDS =
      Map.of("java", "main", "C1", "C1", "C2", "C2", "flow-agent", "writer");

  public static void main(String[] args) throws Exception {
    Object rest = Arrays.copyOfRange(args, 1, args.length);
    Class.forName(args[0]).getMethod("main", String[].class).invoke(null, rest);
    Map<String, Double> seconds = new TreeMap<>();
    for (File task : new File("/proc/self/task").listFiles()) {
      String kind = KINDS.getOrDefault(firstWord(task, "comm"), "other");
      seconds.merge(
          '"' + kind + '"', Long.parseLong(firstWord(task, "schedstat")) / 1e9, Double::sum);
    }
    System.out.println(seconds.toString().replace('=', ':'));
  }

  private static String firstWord(File task, String name) throws Exception {
    return Files.readString(new File(task, name).toPath()).split("\\s")[0];
  }
}
