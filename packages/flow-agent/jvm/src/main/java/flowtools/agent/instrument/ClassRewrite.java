package flowtools.agent.instrument;

import flowtools.agent.ids.MethodIds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Puts probes into the selected methods of one class. It adds no field and no method. */
final class ClassRewrite extends ClassVisitor {
  /** For the tests and the benchmark that compare the two rewriters. */
  private static final boolean ASM_ONLY = Boolean.getBoolean("flowtools.asm");

  /** Selected methods that cannot take probes: the reason by key. */
  final Map<String, String> failed = new HashMap<>();

  /** Keys of the methods that probes make too long for the JIT. */
  final List<String> uncompiled = new ArrayList<>();

  private final SelectedMethods methods;
  private final byte[] bytes;
  private final ClassReader reader;
  private final Selection selection;
  private final MethodIds ids;
  private final MethodCode[] code;

  /** For each method, its probe or null. */
  private final Probe[] probes;

  private int methodIndex;

  ClassRewrite(SelectedMethods methods, byte[] bytes, Selection selection, MethodIds ids) {
    super(Opcodes.ASM9);
    this.methods = methods;
    this.bytes = bytes;
    this.reader = methods.reader;
    this.selection = selection;
    this.ids = ids;
    this.code = methods.code;
    this.probes = new Probe[code.length];
  }

  /**
   * Runs the rewriter's static initializers while there is stack to spare: one that overflowed
   * later, in a deep class load, would leave its class unusable for good.
   */
  static void initializeClasses() {
    new ClassWriter(0).visitMethod(0, "m", Type.getMethodDescriptor(Type.VOID_TYPE), null, null);
    new Label();
    Opcodes.TOP.hashCode();
    Probe.initialize();
    Instructions.length(Opcodes.NOP, 0);
  }

  /** Null if no method gets probes. */
  byte[] run() {
    if (!makeProbes()) {
      return null;
    }
    byte[] spliced = ASM_ONLY ? null : new ClassSplice(reader, bytes).write(code, probes);
    if (spliced != null) {
      return spliced;
    }
    byte[] result = rewriteWithAsm();
    if (methods.recordedKeys().isEmpty()) {
      return null;
    }
    MethodCode[] longer = MethodCode.scan(new ClassReader(result));
    for (int i = 0; i < code.length; i++) {
      if (probes[i] != null && code[i].outgrowsJit(longer[i].length)) {
        uncompiled.add(methods.keys[i]);
      }
    }
    return result;
  }

  /** Returns whether there is any. */
  private boolean makeProbes() {
    String className = methods.className;
    boolean any = false;
    for (int i = 0; i < code.length; i++) {
      String key = methods.keys[i];
      if (key != null) {
        any = true;
        probes[i] = Probe.of(ids.reserve(key), className, code[i], selection);
      }
    }
    return any;
  }

  private byte[] rewriteWithAsm() {
    while (true) {
      methodIndex = 0;
      ClassWriter writer = new ClassWriter(reader, 0);
      cv = writer;
      reader.accept(this, ClassReader.EXPAND_FRAMES);
      try {
        return writer.toByteArray();
      } catch (MethodTooLargeException e) {
        leaveOut(e);
      }
    }
  }

  private void leaveOut(MethodTooLargeException tooLarge) {
    for (int i = 0; i < code.length; i++) {
      if (probes[i] != null
          && code[i].name.equals(tooLarge.getMethodName())
          && code[i].descriptor.equals(tooLarge.getDescriptor())) {
        failed.put(methods.keys[i], "with probes it would pass the JVM's 64 KB limit");
        methods.keys[i] = null;
        probes[i] = null;
        return;
      }
    }
    throw tooLarge;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    MethodVisitor out = super.visitMethod(access, name, descriptor, signature, exceptions);
    MethodCode body = code[methodIndex];
    Probe probe = probes[methodIndex++];
    if (probe instanceof Probe.Constructor) {
      return ConstructorProbes.visitor(out, (Probe.Constructor) probe, body, reader.getClassName());
    }
    return probe == null ? out : new MethodProbes(out, probe, body);
  }
}
