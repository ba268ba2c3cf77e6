package flowtools.agent.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;

/**
 * Finds the class files that may be a target's, in directories, in archives, and in the archives
 * that those hold. It goes by any part of a path, so no layout such as BOOT-INF is special.
 */
abstract class ClassFiles {
  private static final String VERSIONS = "META-INF/versions/";
  private static final int CHUNK = 1 << 16;

  /** Of one chunk with the next: more than a target's length. */
  private static final int OVERLAP = 1 << 10;

  private final List<String> targetPaths = new ArrayList<>();
  private final int ownRelease;

  ClassFiles(List<String> targets) {
    for (String target : targets) {
      targetPaths.add(target.replace('.', '/'));
    }
    String version = System.getProperty("java.specification.version");
    ownRelease = Integer.parseInt(version.substring(version.indexOf('.') + 1));
  }

  /**
   * @param release the Java release that a multi-release jar has the file for, or else 0
   */
  abstract void found(InputStream classFile, int release) throws IOException;

  abstract void failed(String path, Throwable cause);

  /** A directory's own class files come before its archives, which may be from an older build. */
  final void search(File path) {
    List<File> archives = new ArrayList<>();
    visit(path, "", archives, new HashSet<>());
    for (File archive : archives) {
      try (JarFile jar = new JarFile(archive, false)) {
        searchArchive(jar);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        // Any other file that the user names may be for Node.
        if (isArchive(archive.getName())) {
          failed(archive.getPath(), e);
        }
      }
    }
  }

  /**
   * @param from the real path of the directory that lists the file, or "" if the user named it
   */
  private void visit(File file, String from, List<File> archives, Set<String> visited) {
    boolean isNamed = from.isEmpty();
    String name = file.getName();
    try {
      if (file.isDirectory()) {
        String real = file.getCanonicalPath() + File.separator;
        // A link back to a directory above does not make all of that a part of this one.
        if (!from.startsWith(real) && visited.add(real)) {
          for (String each : namesIn(file)) {
            if (!each.startsWith(".") && !each.equals("node_modules")) {
              visit(new File(file, each), real, archives, visited);
            }
          }
        }
      } else if (!name.endsWith(".class")) {
        if ((isNamed || isArchive(name)) && file.isFile()) {
          archives.add(file);
        }
      } else if (file.isFile()) {
        String path = file.getCanonicalPath().replace(File.separatorChar, '/');
        if (isNamed || mayBeTargets(path) && !path.contains(VERSIONS)) {
          try (InputStream in = new FileInputStream(file)) {
            found(in, 0);
          }
        }
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      failed(file.getPath(), e);
    }
  }

  private void searchArchive(JarFile jar) throws IOException {
    boolean isMultiRelease = isMultiRelease(jar.getManifest());
    for (JarEntry entry : Collections.list(jar.entries())) {
      String name = entry.getName();
      // What a war in an ear holds is compressed once more.
      if (name.endsWith(".jar") ? namesTarget(jar, entry) : isArchive(name) || mayBeTargets(name)) {
        try (InputStream in = jar.getInputStream(entry)) {
          visitEntry(jar.getName() + "!/" + name, name, in, isMultiRelease);
        }
      }
    }
  }

  private void visitEntry(String path, String name, InputStream in, boolean isMultiRelease) {
    try {
      if (isArchive(name)) {
        // It is not closed, since that would close the stream of the archive around it.
        JarInputStream jar = new JarInputStream(in, false);
        boolean inner = isMultiRelease(jar.getManifest());
        for (JarEntry entry; (entry = jar.getNextJarEntry()) != null; ) {
          visitEntry(path + "!/" + entry.getName(), entry.getName(), jar, inner);
        }
      } else if (name.endsWith(".class") && mayBeTargets(name) && !name.contains("/.")) {
        int release = releaseOf(name);
        if (release == 0 || isMultiRelease && release <= ownRelease) {
          found(in, release);
        }
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      failed(path, e);
    }
  }

  private boolean mayBeTargets(String path) {
    for (String target : targetPaths) {
      if (path.contains(target)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A nested archive can only be read by inflating all of it, and most are libraries. The names of
   * its entries are not compressed, so those can be passed over.
   */
  private boolean namesTarget(JarFile jar, JarEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] chunk = new byte[CHUNK];
      String text = "";
      for (int size; (size = in.read(chunk)) >= 0; ) {
        text =
            text.substring(Math.max(0, text.length() - OVERLAP))
                + new String(chunk, 0, size, ISO_8859_1);
        for (String target : targetPaths) {
          if (text.contains(new String(target.getBytes(UTF_8), ISO_8859_1))) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private static String[] namesIn(File directory) throws IOException {
    String[] names = directory.list();
    if (names == null) {
      throw new IOException("the directory cannot be listed");
    }
    Arrays.sort(names);
    return names;
  }

  private static int releaseOf(String name) {
    return name.startsWith(VERSIONS) ? Integer.parseInt(name.split("/")[2]) : 0;
  }

  private static boolean isMultiRelease(Manifest manifest) {
    return manifest != null
        && Boolean.parseBoolean(manifest.getMainAttributes().getValue("Multi-Release"));
  }

  private static boolean isArchive(String name) {
    return name.endsWith(".jar") || name.endsWith(".war") || name.endsWith(".ear");
  }
}
