package flowtools.agent.boot;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Defines the agent's classes in the bootstrap loader, all at once. Appending the jar to the boot
 * class path would make the JVM print a warning on stdout, and could not add to java.lang.
 */
final class BootClasses {
  private static final String OWN_PACKAGE = "flowtools/agent/boot/";
  private static final String CONTROLLER = "flowtools/agent/control/";
  private static final String SUFFIX = ".class";

  private static boolean installed;

  private BootClasses() {}

  static synchronized void install(Instrumentation instrumentation)
      throws IOException, URISyntaxException, ReflectiveOperationException {
    if (installed) {
      return;
    }
    try (ZipFile jar = new ZipFile(jarFile())) {
      BootDefiner definer =
          new BootDefiner(instrumentation, read(jar, jar.getEntry(OWN_PACKAGE + "Define.class")));
      Deque<ZipEntry> waiting = new ArrayDeque<>();
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.endsWith(SUFFIX)
            && !name.startsWith(OWN_PACKAGE)
            && !name.startsWith(CONTROLLER)) {
          waiting.add(entry);
        }
      }
      int failuresInARow = 0;
      while (!waiting.isEmpty()) {
        ZipEntry entry = waiting.remove();
        try {
          definer.define(read(jar, entry));
          failuresInARow = 0;
        } catch (NoClassDefFoundError superclassStillWaiting) {
          if (++failuresInARow > waiting.size()) {
            throw superclassStillWaiting;
          }
          waiting.add(entry);
        }
      }
    }
    installed = true;
  }

  static File jarFile() throws URISyntaxException {
    return new File(BootClasses.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static byte[] read(ZipFile jar, ZipEntry entry) throws IOException {
    byte[] bytes = new byte[(int) entry.getSize()];
    try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
      in.readFully(bytes);
    }
    return bytes;
  }
}
