package flowtools.agent.output;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** What a target could have been: the first two parts of the packages that a program loads. */
final class LoadedPrefixes {
  /** Each class that has no package is a prefix of its own. */
  private static final int MAX_PREFIXES = 1000;

  private final Set<String> prefixes = new LinkedHashSet<>();

  /** {@code loader} and {@code domain} may be null. */
  void add(String className, ClassLoader loader, ProtectionDomain domain) {
    if (!className.startsWith("com.sun.proxy.") && !isOfJdk(loader, domain)) {
      synchronized (this) {
        if (prefixes.size() < MAX_PREFIXES) {
          prefixes.add(prefixOf(className));
        }
      }
    }
  }

  /** In the order of loading. */
  synchronized List<String> all() {
    return new ArrayList<>(prefixes);
  }

  /** Null if the JVM's main class is not known. */
  static String ofMainClass() {
    try {
      String name = mainClass();
      return name == null ? null : prefixOf(name);
    } catch (IOException | RuntimeException unreadable) {
      return null;
    }
  }

  /** The command is a jar, a class, or a module and perhaps its class, and then the arguments. */
  private static String mainClass() throws IOException {
    String command = System.getProperty("sun.java.command", "") + " ";
    String jar = System.getProperty("java.class.path", "");
    if (jar.isEmpty() || !command.startsWith(jar + " ") || !new File(jar).isFile()) {
      String first = command.substring(0, command.indexOf(' '));
      return System.getProperty("jdk.module.main.class", first).replace('/', '.');
    }
    try (JarFile file = new JarFile(jar, false)) {
      Manifest manifest = file.getManifest();
      Attributes values = manifest == null ? new Attributes() : manifest.getMainAttributes();
      // Spring Boot's Main-Class is its own launcher.
      String start = values.getValue("Start-Class");
      return start != null ? start : values.getValue("Main-Class");
    }
  }

  private static String prefixOf(String className) {
    int first = className.indexOf('.');
    int end = Math.max(first, className.indexOf('.', first + 1));
    return end < 0 ? className : className.substring(0, end + 1);
  }

  /** The JDK's tools share the application's loader, and jlink puts an application in jrt too. */
  private static boolean isOfJdk(ClassLoader loader, ProtectionDomain domain) {
    if (loader == null || loader.getClass().getName().equals("sun.misc.Launcher$ExtClassLoader")) {
      return true;
    }
    CodeSource source = domain == null ? null : domain.getCodeSource();
    URL location = source == null ? null : source.getLocation();
    return location != null
        && location.getProtocol().equals("jrt")
        && (location.getPath().startsWith("/java.") || location.getPath().startsWith("/jdk."));
  }
}
