package flowtools.agent.instrument;

import flowtools.agent.hooks.HookTable;
import flowtools.agent.ids.MethodIds;
import flowtools.agent.named.Catches;
import flowtools.agent.options.Options;
import flowtools.agent.output.Recording;
import flowtools.agent.output.Stderr;
import flowtools.agent.record.WriterThread;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;

/** Receives each class that the JVM loads. Whatever goes wrong, the class loads unchanged. */
public final class Transformer implements ClassFileTransformer {
  private final Selection selection;
  private final boolean debug;
  private final MethodIds ids;
  private final Recording recording;
  private final WriterThread writer;
  private final MethodPublisher publisher;

  /** Null without the option. */
  private final Scan scan;

  private final HookTable hooks;
  private LoadedClasses loaded;
  private boolean warnedOfJit;

  public Transformer(Options options, MethodIds ids, Recording recording, WriterThread writer) {
    this.selection = new Selection(options, writer.window);
    this.debug = options.debug;
    this.ids = ids;
    this.recording = recording;
    this.writer = writer;
    this.publisher = new MethodPublisher(options, ids, recording, writer);
    this.scan = options.scan.isEmpty() ? null : new Scan(options, selection, publisher, recording);
    this.hooks = new HookTable(options, ids, writer.marker);
    if (options.catches) {
      Catches.listen(ids, writer.marker);
    }
  }

  public void install(Instrumentation instrumentation) {
    recording.report.started();
    if (selection.aimsOffLimits()) {
      Stderr.say("classes under " + String.join(" ", Selection.NEVER) + " are never instrumented");
    }
    ClassRewrite.initializeClasses();
    if (scan != null) {
      scan.start();
    }
    loaded = new LoadedClasses(instrumentation, selection, recording);
    if (selection.window != FlowWindow.ENDLESS) {
      HotSwaps.watch(instrumentation);
    }
    // A transformer that can retransform runs after those that cannot, such as JaCoCo's, which
    // therefore see the bytes that they expect.
    instrumentation.addTransformer(this, true);
    loaded.retransformAll(hooks);
    writer.beforeLastPass(
        new Runnable() {
          @Override
          public void run() {
            loaded.reportUnseen();
            if (scan != null) {
              scan.finish();
            }
            hooks.reportUnhooked();
          }
        });
  }

  /** Lets the hooks run their handlers. The writer has started. */
  public void listen() {
    FlowHook.handlers = hooks.handlers;
  }

  /** Takes the probes and hooks out again. The writer has stopped, so no class gets new ones. */
  public void uninstall(Instrumentation instrumentation) {
    FlowHook.handlers = null;
    try {
      if (loaded != null) {
        loaded.restoreAll();
      }
    } finally {
      instrumentation.removeTransformer(this);
    }
  }

  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    byte[] result =
        writer.hasStopped() ? null : tryToInstrument(loader, name, redefined, domain, bytes);
    byte[] hooked = tryToHook(name, redefined, result == null ? bytes : result);
    result = hooked == null ? result : hooked;
    return result == null ? loaded.unchanged(redefined, bytes) : loaded.changed(name, result);
  }

  /** With dots. A loader may define a class without giving its name. */
  static String nameOf(String name, byte[] bytes) {
    return (name == null ? new ClassReader(bytes).getClassName() : name).replace('/', '.');
  }

  private byte[] tryToHook(String name, Class<?> redefined, byte[] bytes) {
    try {
      if (hooks.isEmpty() || writer.hasStopped()) {
        return null;
      }
      return HookRewrite.apply(hooks, loaded, nameOf(name, bytes), redefined, bytes);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      // A framework that is left without hooks is reported at the end.
      return null;
    }
  }

  private byte[] tryToInstrument(
      ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    String className = "an unnamed class";
    boolean matches = false;
    try {
      className = nameOf(name, bytes);
      matches = selection.matchesClass(className);
      ProxyMethods proxy =
          selection.takesProxies() ? ProxyMethods.of(className, loader, bytes, selection) : null;
      matches |= proxy != null;
      if (matches) {
        byte[] result = instrument(className, proxy, redefined, bytes);
        loaded.seen(className);
        return result;
      }
      if (loader != null && !Selection.isOffLimits(className)) {
        recording.report.loaded(className, loader, domain);
      }
    } catch (ClassNotFoundException | RuntimeException | LinkageError | VirtualMachineError e) {
      // A load with no stack or heap to spare may fail too, and be tried again. The end will tell.
      if (matches && (redefined != null || !(e instanceof VirtualMachineError))) {
        loaded.skipped(className, "its class file cannot be rewritten (" + e + ")");
      }
    }
    return null;
  }

  private byte[] instrument(
      String className, ProxyMethods proxy, Class<?> redefined, byte[] bytes) {
    byte[] whole = redefined == null ? bytes : loaded.withParameterNames(redefined, bytes);
    byte[] file = whole == null ? bytes : whole;
    ClassReader reader = new ClassReader(file);
    if (ConstantPool.callsClass(reader, Probe.TYPE)) {
      // Flight Recorder, for one, hands back the bytes that we gave it. They go on recording.
      if (!loaded.hasSeen(className)) {
        loaded.skipped(className, "it has the probes of another class or run");
      }
      return null;
    }
    SelectedMethods methods = new SelectedMethods(className, reader, proxy, selection);
    ClassRewrite rewrite = new ClassRewrite(methods, file, selection, ids);
    byte[] result = rewrite.run();
    if (whole == null && result != null) {
      loaded.skipped(
          className,
          "this JVM would drop its parameters' names, and its class file is gone or has changed");
      return null;
    }
    announce(methods, rewrite);
    return result;
  }

  private void announce(SelectedMethods methods, ClassRewrite rewrite) {
    List<String> keys = methods.recordedKeys();
    List<String> locations = publisher.locationsOf(methods);
    if (!keys.isEmpty() || !rewrite.failed.isEmpty()) {
      for (String name : methods.owners()) {
        recording.report.matched(name);
      }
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
      for (String line : methods.leftOut) {
        Stderr.say("skipped " + line);
      }
      Stderr.say("instrumented " + methods.className + ": " + keys.size() + " methods");
    }
    if (!keys.isEmpty()) {
      if (scan != null) {
        scan.publish();
      }
      publisher.publish(keys, locations);
    }
  }
}
