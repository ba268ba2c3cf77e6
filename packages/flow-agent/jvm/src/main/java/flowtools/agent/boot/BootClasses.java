package flowtools.agent.boot;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Defines the agent's classes in the bootstrap loader, in the order that scripts/jar-order.ts gives
 * them. Appending the jar to the boot class path would make the JVM print a warning on stdout, and
 * could not add to java.lang. ZipFile, run cold, takes longer to find a class than the JVM to
 * define it, so this reads the jar's central directory itself. An entry is its offset there.
 */
final class BootClasses implements Runnable {
  private static final String OWN_PACKAGE = "flowtools/agent/boot/";

  // The record that ends a zip file.
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int END_DIRECTORY = 16;
  private static final int END_LENGTH = 22;

  // An entry. From NAME_LENGTH on are the lengths of its name, extra field and comment.
  private static final int METHOD = 10;
  private static final int PACKED_SIZE = 20;
  private static final int SIZE = 24;
  private static final int NAME_LENGTH = 28;
  private static final int HEADER = 42;
  private static final int NAME = 46;

  // The header before an entry's data, with the lengths of its name and extra field.
  private static final int HEADER_NAME_LENGTH = 26;
  private static final int HEADER_NAME = 30;

  private static BootClasses installed;

  /** Null once all classes are defined. By a later window, the file may be gone or replaced. */
  private byte[] jar;

  private final BootDefiner definer;
  private final int firstOptional;
  private final int firstNeeded;

  private BootClasses(Instrumentation instrumentation)
      throws IOException, URISyntaxException, ReflectiveOperationException {
    try (RandomAccessFile file = new RandomAccessFile(jarFile(), "r")) {
      jar = new byte[(int) file.length()];
      file.readFully(jar);
    }
    int end = jar.length - END_LENGTH;
    while (u4(end) != END_SIGNATURE) {
      end--;
    }
    int define = find(u4(end + END_DIRECTORY), end, OWN_PACKAGE + "Define.class");
    firstOptional = next(define);
    firstNeeded = find(firstOptional, end, OWN_PACKAGE + "end-of-optional");
    Inflater inflater = new Inflater(true);
    definer = new BootDefiner(instrumentation, read(define, inflater));
    inflater.end();
    defineAll(firstNeeded, end);
  }

  /** Defines the classes that any recording needs. Running the result defines the others. */
  static synchronized Runnable install(Instrumentation instrumentation)
      throws IOException, URISyntaxException, ReflectiveOperationException {
    if (installed == null) {
      installed = new BootClasses(instrumentation);
    }
    return installed;
  }

  @Override
  public synchronized void run() {
    if (jar != null) {
      defineAll(firstOptional, firstNeeded);
      jar = null;
    }
  }

  static File jarFile() throws URISyntaxException {
    return new File(BootClasses.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private void defineAll(int first, int end) {
    Inflater inflater = new Inflater(true);
    for (int entry = first; entry < end; entry = next(entry)) {
      if (name(entry).endsWith(".class")) {
        definer.define(read(entry, inflater));
      }
    }
    inflater.end();
  }

  private int find(int first, int end, String name) throws IOException {
    for (int entry = first; entry < end; entry = next(entry)) {
      if (u2(entry + NAME_LENGTH) == name.length() && name(entry).equals(name)) {
        return entry;
      }
    }
    throw new IOException("the jar has been repacked, and " + name + " is not in its place");
  }

  private int next(int entry) {
    int lengths = entry + NAME_LENGTH;
    return entry + NAME + u2(lengths) + u2(lengths + 2) + u2(lengths + 4);
  }

  /** The names are ASCII, and this constructor loads no charset. */
  @SuppressWarnings("deprecation")
  private String name(int entry) {
    return new String(jar, 0, entry + NAME, u2(entry + NAME_LENGTH));
  }

  private byte[] read(int entry, Inflater inflater) {
    int header = u4(entry + HEADER);
    int lengths = header + HEADER_NAME_LENGTH;
    int data = header + HEADER_NAME + u2(lengths) + u2(lengths + 2);
    byte[] bytes = new byte[u4(entry + SIZE)];
    if (u2(entry + METHOD) == 0) {
      System.arraycopy(jar, data, bytes, 0, bytes.length);
      return bytes;
    }
    inflater.reset();
    // Without zlib's header, it asks for one byte more.
    inflater.setInput(jar, data, u4(entry + PACKED_SIZE) + 1);
    try {
      if (inflater.inflate(bytes) == bytes.length) {
        return bytes;
      }
    } catch (DataFormatException damaged) {
      // Reported below.
    }
    throw new ClassFormatError("the jar's " + name(entry) + " is damaged");
  }

  private int u2(int at) {
    return jar[at] & 0xff | (jar[at + 1] & 0xff) << 8;
  }

  private int u4(int at) {
    return u2(at) | u2(at + 2) << 16;
  }
}
