package flowtools.agent.boot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Collections.emptyMap;
import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonMap;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A throwaway class loader for {@link Define}. The JDK's internals are exported to this loader's
 * module alone, so the application gains no access that it did not have.
 */
final class BootDefiner extends ClassLoader {
  private final boolean java8 = System.getProperty("java.specification.version").equals("1.8");
  private final Consumer<byte[]> define;

  @SuppressWarnings("unchecked")
  BootDefiner(Instrumentation instrumentation, byte[] defineClassFile)
      throws ReflectiveOperationException {
    super(null);
    byte[] bytes = forThisJdk(defineClassFile);
    Class<?> type = defineClass(null, bytes, 0, bytes.length);
    Object unsafe = null;
    if (java8) {
      Field instance = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      unsafe = instance.get(null);
    } else {
      exportInternalsTo(type, instrumentation);
    }
    define = (Consumer<byte[]>) type.getConstructor(Object.class).newInstance(unsafe);
  }

  void define(byte[] classFile) {
    define.accept(forThisJdk(classFile));
  }

  private static void exportInternalsTo(Class<?> type, Instrumentation instrumentation)
      throws ReflectiveOperationException {
    Object javaBase = Class.class.getMethod("getModule").invoke(Object.class);
    Object target = Class.class.getMethod("getModule").invoke(type);
    Class<?>[] parameters = {
      javaBase.getClass(), Set.class, Map.class, Map.class, Set.class, Map.class
    };
    Map<String, Set<Object>> exports = singletonMap("jdk.internal.misc", singleton(target));
    Instrumentation.class
        .getMethod("redefineModule", parameters)
        .invoke(instrumentation, javaBase, emptySet(), exports, emptyMap(), emptySet(), emptyMap());
  }

  /** On Java 8, points the constant pool's mentions of Unsafe at its older home. */
  private byte[] forThisJdk(byte[] classFile) {
    if (!java8) {
      return classFile;
    }
    String text = new String(classFile, ISO_8859_1);
    for (String form : new String[] {"%", "L%;", "()L%;"}) {
      text =
          text.replace(
              utf8Constant(form.replace("%", "jdk/internal/misc/Unsafe")),
              utf8Constant(form.replace("%", "sun/misc/Unsafe")));
    }
    return text.getBytes(ISO_8859_1);
  }

  /** Tag 1, a 16-bit length, then the text. */
  private static String utf8Constant(String ascii) {
    return "\1\0" + (char) ascii.length() + ascii;
  }
}
