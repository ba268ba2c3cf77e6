package flowtools.agent.control;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flowtools.agent.output.Processes;
import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The options that a JVM on Linux started with, from all the places where it looks for them. */
final class StartOptions {
  /** Followed by a file's name, it stands for the options that can no longer be read there. */
  static final String LOST = "\0";

  private static final String FLAGS = "-XX:Flags=";
  private static final String OPTIONS_FILE = "-XX:VMOptionsFile=";
  private static final long MAX_FILE_BYTES = 16 << 20;

  /** The java command's options whose value is the next word. */
  private static final String TAKES_VALUE =
      "-cp|-classpath|-p|--(class-path|(upgrade-)?module-path|(add|limit)-modules"
          + "|add-(exports|opens|reads)|patch-module|enable-native-access|source)";

  private final JvmProcess target;

  /** A later one overrides an earlier one. */
  private final List<String> options = new ArrayList<>();

  StartOptions(JvmProcess target) {
    this.target = target;
    addAll(variable("JAVA_TOOL_OPTIONS"));
    addAll(commandLine());
    addAll(variable("_JAVA_OPTIONS"));
    String flagsFile = null;
    for (String option : options) {
      flagsFile = option.startsWith(FLAGS) ? option.substring(FLAGS.length()) : flagsFile;
    }
    if (flagsFile != null) {
      List<String> flags = wordsIn(flagsFile, OptionWords.FLAGS_FILE);
      flags.replaceAll(flag -> flag.startsWith(LOST) ? flag : "-XX:" + flag);
      options.addAll(0, flags);
    }
  }

  /** The last option that sets the flag, or a {@link #LOST} one that may have. Else empty. */
  String deciding(String flag) {
    String last = "";
    for (String option : options) {
      if (option.equals("-XX:+" + flag)
          || option.equals("-XX:-" + flag)
          || option.startsWith(LOST)) {
        last = option;
      }
    }
    return last;
  }

  private void addAll(List<String> words) {
    for (String word : words) {
      if (word.startsWith(OPTIONS_FILE)) {
        options.addAll(wordsIn(word.substring(OPTIONS_FILE.length()), OptionWords.PLAIN));
      } else {
        options.add(word);
      }
    }
  }

  private List<String> commandLine() {
    List<String> words = new ArrayList<>(Arrays.asList(target.read("cmdline").split("\0")));
    if (!target.read("comm").trim().equals("java")) {
      // Another launcher may take them anywhere. The JDK's tools take them after -J.
      words.replaceAll(word -> word.startsWith("-J-") ? word.substring(2) : word);
      return words;
    }
    boolean isJava8 = !target.read("maps").contains("/libjimage.so");
    List<String> given =
        new ArrayList<>(isJava8 ? Collections.emptyList() : variable("JDK_JAVA_OPTIONS"));
    words.stream().skip(1).forEach(given::add);
    return beforeMainClass(given);
  }

  /** With each {@code @argfile} replaced by its words. What follows is the program's own. */
  private List<String> beforeMainClass(List<String> given) {
    List<String> words = new ArrayList<>();
    boolean isValue = false;
    for (String each : given) {
      boolean isFile = each.startsWith("@") && !each.startsWith("@@");
      for (String word :
          isFile ? wordsIn(each.substring(1), OptionWords.ARGUMENT_FILE) : Arrays.asList(each)) {
        if (word.startsWith(LOST) || !isValue && word.startsWith("-")) {
          words.add(word);
        } else if (!isValue) {
          return words;
        }
        if (word.startsWith("--module=")) {
          return words;
        }
        isValue = !isValue && word.matches(TAKES_VALUE);
      }
    }
    return words;
  }

  private List<String> variable(String name) {
    for (String each : target.read("environ").split("\0")) {
      if (each.startsWith(name + "=")) {
        return OptionWords.PLAIN.split(each.substring(name.length() + 1));
      }
    }
    return Collections.emptyList();
  }

  /** {@code bytes} has one character for each byte of the file's name. */
  private List<String> wordsIn(String bytes, OptionWords syntax) {
    Charset names = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    String name = new String(bytes.getBytes(ISO_8859_1), names);
    File file = new File("/proc/" + target.pid + (name.startsWith("/") ? "/root" : "/cwd/") + name);
    // Those such as /dev/stdin would be this process's own.
    boolean isAsItWas =
        !name.matches("/(dev/(fd/|std)|proc/).*")
            && file.isFile()
            && file.canRead()
            && file.length() <= MAX_FILE_BYTES
            && file.lastModified() <= target.startMillis();
    return isAsItWas
        ? syntax.split(Processes.read(file.getPath()))
        : new ArrayList<>(Arrays.asList(LOST + name));
  }
}
