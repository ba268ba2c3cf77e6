package flowtools.agent.instrument;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.output.Events;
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
  /** Keys of the methods that got probes. */
  final List<String> instrumented = new ArrayList<>();

  /** Methods that the options leave out, as "key: reason". */
  final List<String> leftOut = new ArrayList<>();

  /** Selected methods that cannot take probes: the reason by key. */
  final Map<String, String> failed = new HashMap<>();

  private final String className;
  private final ClassReader reader;
  private final Selection selection;
  private final MethodIds ids;
  private final MethodCode[] code;
  private int methodIndex;

  ClassRewrite(String className, byte[] bytes, Selection selection, MethodIds ids) {
    super(Opcodes.ASM9);
    this.className = className;
    this.reader = new ClassReader(bytes);
    this.selection = selection;
    this.ids = ids;
    this.code = MethodCode.scan(reader);
  }

  /**
   * Runs ASM's static initializers while there is stack to spare: one that overflowed later, in a
   * deep class load, would leave its class unusable for good.
   */
  static void initializeLibrary() {
    new ClassWriter(0).visitMethod(0, "m", Type.getMethodDescriptor(Type.VOID_TYPE), null, null);
    new Label();
  }

  byte[] run() {
    while (true) {
      instrumented.clear();
      leftOut.clear();
      methodIndex = 0;
      ClassWriter writer = new ClassWriter(reader, 0);
      cv = writer;
      reader.accept(this, ClassReader.EXPAND_FRAMES);
      try {
        return writer.toByteArray();
      } catch (MethodTooLargeException e) {
        String key = MethodIds.key(className, e.getMethodName(), e.getDescriptor());
        if (failed.put(key, "with probes it would pass the JVM's 64 KB limit") != null) {
          throw e;
        }
      }
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    MethodVisitor out = super.visitMethod(access, name, descriptor, signature, exceptions);
    MethodCode body = code[methodIndex++];
    if (body == null) {
      return out;
    }
    String key = MethodIds.key(className, name, descriptor);
    String reason = selection.reasonToLeaveOut(access, name, key, body);
    if (reason != null) {
      leftOut.add(key + ": " + reason);
      return out;
    }
    if (failed.containsKey(key)) {
      return out;
    }
    instrumented.add(key);
    int id = ids.reserve(key);
    if (name.equals("<init>") && body.typeChecked) {
      return ConstructorProbes.visitor(out, id, body, reader.getClassName(), access, descriptor);
    }
    if (body.leaf && id <= Events.MAX_CODED_ID) {
      return new LeafProbe(out, id);
    }
    return new MethodProbes(out, id, body, selection.takesConstructors());
  }
}
