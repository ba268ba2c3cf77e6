package flowtools.agent.instrument;

import flowtools.agent.hooks.Framework;
import flowtools.agent.hooks.Hook;
import flowtools.agent.hooks.HookTable;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Puts hooks into one class, around any probes. It adds no field and no method. */
final class HookRewrite extends ClassVisitor {
  private final ClassReader reader;
  private final MethodCode[] code;
  private final List<Hook> hooks = new ArrayList<>();
  private int methodIndex;

  private HookRewrite(byte[] bytes) {
    super(Opcodes.ASM9);
    reader = new ClassReader(bytes);
    code = MethodCode.scan(reader);
  }

  /** Null if the class is to stay as it is. */
  static byte[] apply(
      HookTable table, LoadedClasses loaded, String className, Class<?> redefined, byte[] bytes) {
    List<Hook> own = table.loaded(className);
    if (own.isEmpty() && !mentionsAny(bytes, table) || isAgents(className)) {
      return null;
    }
    byte[] whole = redefined == null ? bytes : loaded.withParameterNames(redefined, bytes);
    if (whole == null) {
      return null;
    }
    HookRewrite rewrite = new HookRewrite(whole);
    rewrite.select(own, table.interfaceHooks);
    if (rewrite.hooks.isEmpty()) {
      return null;
    }
    // Another agent may hand back the bytes that we gave it.
    byte[] result =
        ConstantPool.callsClass(rewrite.reader, HookedMethod.TYPE) ? null : rewrite.run();
    for (Hook hook : rewrite.hooks) {
      table.placed(hook);
    }
    return result;
  }

  /** The agent's classes implement interfaces of the JDK, which may be hooked. */
  private static boolean isAgents(String className) {
    return className.startsWith("flowtools.agent.") || className.startsWith("java.lang.Flow");
  }

  /** Spares nearly every class the scan of its methods. */
  private static boolean mentionsAny(byte[] bytes, HookTable table) {
    if (table.interfaceHooks.isEmpty()) {
      return false;
    }
    ClassReader reader = new ClassReader(bytes);
    for (int i = 1; i < reader.getItemCount(); i++) {
      if (ConstantPool.tag(reader, i) == ConstantPool.UTF8) {
        int at = reader.getItem(i);
        if (table.isInterfaceMethod(bytes, at + Layout.COUNT, reader.readUnsignedShort(at))) {
          return true;
        }
      }
    }
    return false;
  }

  /** A framework that misses one of its methods here is of another version, and gets no hook. */
  private void select(List<Hook> own, List<Hook> interfaceHooks) {
    List<Framework> unrecognised = new ArrayList<>();
    for (Hook hook : own) {
      if (!hook.isOptional && !hasMethodFor(hook)) {
        unrecognised.add(hook.framework);
      }
    }
    for (Hook hook : own) {
      if (!unrecognised.contains(hook.framework) && hasMethodFor(hook)) {
        hooks.add(hook);
      }
    }
    for (Hook hook : interfaceHooks) {
      if (hasMethodFor(hook) && (!hook.needsAnother || hasHookOf(hook.framework))) {
        hooks.add(hook);
      }
    }
  }

  private boolean hasHookOf(Framework framework) {
    for (Hook hook : hooks) {
      if (hook.framework == framework) {
        return true;
      }
    }
    return false;
  }

  private boolean hasMethodFor(Hook hook) {
    for (MethodCode method : code) {
      if (isFor(hook, method)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFor(Hook hook, MethodCode method) {
    return method != null
        && method.name.equals(hook.method)
        && method.descriptor.equals(hook.descriptor)
        && !(hook.isInEveryClass && (method.access & Opcodes.ACC_STATIC) != 0);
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
    MethodCode method = code[methodIndex++];
    List<Hook> matching = new ArrayList<>();
    for (Hook hook : hooks) {
      if (isFor(hook, method)) {
        matching.add(hook);
      }
    }
    // The first hook is the outermost, and so has the last local.
    int count = matching.size();
    for (Hook hook : matching) {
      out = new HookedMethod(out, method, hook.number, method.maxLocals + --count);
    }
    return out;
  }
}
