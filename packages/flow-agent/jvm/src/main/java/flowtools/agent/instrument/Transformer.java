package flowtools.agent.instrument;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.options.Options;
import flowtools.agent.output.Recording;
import flowtools.agent.output.Stderr;
import flowtools.agent.record.WriterThread;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.Map;
import org.objectweb.asm.ClassReader;

/** Receives each class that the JVM loads. Whatever goes wrong, the class loads unchanged. */
public final class Transformer implements ClassFileTransformer {
  private final Selection selection;
  private final boolean debug;
  private final MethodIds ids;
  private final Recording recording;
  private final WriterThread writer;
  private MissedClasses missed;
  private boolean warnedOfJit;

  public Transformer(Options options, MethodIds ids, Recording recording, WriterThread writer) {
    this.selection = new Selection(options);
    this.debug = options.debug;
    this.ids = ids;
    this.recording = recording;
    this.writer = writer;
  }

  public void install(Instrumentation instrumentation) {
    recording.report.started();
    if (selection.aimsOffLimits()) {
      Stderr.say("classes under " + String.join(" ", Selection.NEVER) + " are never instrumented");
    }
    ClassRewrite.initializeClasses();
    missed = new MissedClasses(instrumentation, selection, recording);
    // A transformer that can retransform runs after those that cannot, such as JaCoCo's, which
    // therefore see the bytes that they expect.
    instrumentation.addTransformer(this, true);
    for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
      if (selection.matchesClass(loaded.getName()) && instrumentation.isModifiableClass(loaded)) {
        try {
          instrumentation.retransformClasses(loaded);
        } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError e) {
          recording.report.matched(loaded.getName());
          recording.skipped(loaded.getName(), "the JVM would not retransform it (" + e + ")");
        }
      }
    }
    writer.beforeLastPass(missed);
  }

  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    if (writer.hasStopped()) {
      return null;
    }
    String className = "an unnamed class";
    boolean matches = false;
    try {
      className = (name == null ? new ClassReader(bytes).getClassName() : name).replace('/', '.');
      matches = selection.matchesClass(className);
      if (matches) {
        byte[] result = instrument(className, bytes);
        missed.seen(className);
        return result;
      }
      if (loader != null && !Selection.isOffLimits(className)) {
        recording.report.loaded(className);
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      if (matches) {
        recording.report.matched(className);
        recording.skipped(className, "its class file cannot be rewritten (" + e + ")");
      }
    }
    return null;
  }

  private byte[] instrument(String className, byte[] bytes) {
    ClassRewrite rewrite = new ClassRewrite(className, bytes, selection, ids);
    byte[] result = rewrite.run();
    if (!rewrite.instrumented.isEmpty() || !rewrite.failed.isEmpty()) {
      recording.report.matched(className);
    }
    for (Map.Entry<String, String> failure : rewrite.failed.entrySet()) {
      recording.skipped(failure.getKey(), failure.getValue());
    }
    for (String key : rewrite.uncompiled) {
      if (debug || !warnedOfJit) {
        warnedOfJit = true;
        Stderr.say(
            key
                + ": probes make it too long for the JIT; if it is hot, exclude it or add"
                + " -XX:-DontCompileHugeMethods");
      }
    }
    if (debug) {
      for (String line : rewrite.leftOut) {
        Stderr.say("skipped " + line);
      }
      Stderr.say("instrumented " + className + ": " + rewrite.instrumented.size() + " methods");
    }
    if (rewrite.instrumented.isEmpty()) {
      return null;
    }
    if (ids.publish(rewrite.instrumented)) {
      writer.requestSweep();
    }
    return result;
  }
}
