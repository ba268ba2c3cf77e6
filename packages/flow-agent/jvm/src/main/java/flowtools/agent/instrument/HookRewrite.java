package flowtools.agent.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flowtools.agent.spans.Frameworks;
import flowtools.agent.spans.Hook;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Puts a framework's hooks into one class, around any probes. It adds no field and no method. */
final class HookRewrite extends ClassVisitor {
  private final ClassReader reader;
  private final MethodCode[] code;
  private final Hook[] hooks;
  private int methodIndex;

  private HookRewrite(byte[] bytes) {
    super(Opcodes.ASM9);
    reader = new ClassReader(bytes);
    code = MethodCode.scan(reader);
    hooks = new Hook[code.length];
  }

  /** Null if the class is to stay as it is. */
  static byte[] apply(
      Frameworks frameworks,
      LoadedClasses loaded,
      String className,
      Class<?> redefined,
      byte[] bytes) {
    List<Hook> own = frameworks.loaded(className);
    List<Hook> wanted = own.isEmpty() ? frameworks.interfaceHooks : own;
    if (own.isEmpty() && !mentionsAny(bytes, wanted)) {
      return null;
    }
    byte[] whole = redefined == null ? bytes : loaded.withParameterNames(redefined, bytes);
    if (whole == null) {
      return null;
    }
    HookRewrite rewrite = new HookRewrite(whole);
    int found = rewrite.select(wanted);
    if (found == 0 || found < own.size()) {
      return null;
    }
    // Another agent may hand back the bytes that we gave it.
    byte[] result =
        ConstantPool.callsClass(rewrite.reader, HookedMethod.TYPE) ? null : rewrite.run();
    frameworks.placed(wanted.get(0));
    return result;
  }

  /** Spares nearly every class the scan of its methods. */
  private static boolean mentionsAny(byte[] bytes, List<Hook> hooks) {
    if (hooks.isEmpty()) {
      return false;
    }
    ClassReader reader = new ClassReader(bytes);
    for (int i = 1; i < reader.getItemCount(); i++) {
      if (ConstantPool.tag(reader, i) == ConstantPool.UTF8) {
        int at = reader.getItem(i);
        int length = reader.readUnsignedShort(at);
        for (int each = 0; each < hooks.size(); each++) {
          String descriptor = hooks.get(each).descriptor;
          if (length == descriptor.length()
              && descriptor.equals(new String(bytes, at + Layout.COUNT, length, ISO_8859_1))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private int select(List<Hook> wanted) {
    int found = 0;
    for (int i = 0; i < code.length; i++) {
      for (Hook hook : wanted) {
        if (code[i] != null
            && (code[i].access & Opcodes.ACC_STATIC) == 0
            && code[i].name.equals(hook.method)
            && code[i].descriptor.equals(hook.descriptor)) {
          hooks[i] = hook;
          found++;
        }
      }
    }
    return found;
  }

  private byte[] run() {
    ClassWriter writer = new ClassWriter(reader, 0);
    cv = writer;
    reader.accept(this, ClassReader.EXPAND_FRAMES);
    return writer.toByteArray();
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    MethodVisitor out = super.visitMethod(access, name, descriptor, signature, exceptions);
    MethodCode body = code[methodIndex];
    return hooks[methodIndex++] == null ? out : new HookedMethod(out, body);
  }
}
