package flowtools.agent.instrument;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.WeakHashMap;
import org.objectweb.asm.ClassReader;

/**
 * Keeps our retransformations from undoing a hot swap. Once an agent has changed a class, HotSpot
 * before JDK 20 starts each retransformation from the bytes of that time (JDK-7124710). So this
 * notes what others make of a class, and hands that to the transformers after it in place of the
 * old bytes. It stays when a window closes, since a swap may come before the next one opens.
 */
final class HotSwaps implements ClassFileTransformer {
  private static final int FIXED_IN = 20;

  private static boolean watching;

  /** What others have made of one class. The JVM may refuse bytes after it has shown them. */
  private static final class Versions {
    /** Null until one is accepted. */
    byte[] accepted;

    byte[] offered;
    int countAtOffer;

    /** The JVM redefines a class on one thread at a time, so the last offer is decided by now. */
    void settle(int count) {
      if (offered != null && count != countAtOffer) {
        accepted = offered;
      }
      offered = null;
    }
  }

  private final Map<Class<?>, Versions> classes = new WeakHashMap<>();

  private HotSwaps() {}

  /** Call it before the recording's transformer is added. */
  static synchronized void watch(Instrumentation instrumentation) {
    if (!watching
        && Double.parseDouble(System.getProperty("java.specification.version")) < FIXED_IN) {
      instrumentation.addTransformer(new HotSwaps(), true);
      watching = true;
    }
  }

  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    // A class that is loaded during a redefinition may come with the class that is being redefined.
    if (redefined == null || !redefined.getName().equals(Transformer.nameOf(name, bytes))) {
      return null;
    }
    if (LoadedClasses.isOurRetransformation()) {
      return current(redefined);
    }
    if (!Selection.isOffLimits(redefined.getName())) {
      // Flight Recorder, for one, hands back the bytes that we gave it. Those are no new version.
      boolean hasProbes = ConstantPool.callsClass(new ClassReader(bytes), Probe.TYPE);
      offer(redefined, hasProbes ? null : bytes.clone());
    }
    return null;
  }

  private synchronized byte[] current(Class<?> type) {
    Versions versions = classes.get(type);
    if (versions == null) {
      return null;
    }
    versions.settle(FlowInternals.redefinitions(type));
    return versions.accepted == null ? null : versions.accepted.clone();
  }

  private synchronized void offer(Class<?> type, byte[] bytes) {
    classes.putIfAbsent(type, new Versions());
    Versions versions = classes.get(type);
    int count = FlowInternals.redefinitions(type);
    versions.settle(count);
    versions.offered = bytes;
    versions.countAtOffer = count;
  }
}
