package flowtools.agent.instrument;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The MethodParameters attributes of one class. JDK 17 and older hand a loaded class over without
 * them, and then keep only what comes back. They are read from the class file, since reflection
 * loads every class that a method's signature names. That is for a class with no file.
 */
final class ParameterNames extends ClassVisitor {
  private static final class Parameter {
    final String name;
    final int flags;

    Parameter(String name, int flags) {
      this.name = name;
      this.flags = flags;
    }
  }

  /** By the method's name and descriptor. */
  private final Map<String, List<Parameter>> methods = new HashMap<>();

  private ParameterNames(ClassReader reader) {
    super(Opcodes.ASM9);
    reader.accept(this, ClassReader.SKIP_CODE);
  }

  private ParameterNames(Class<?> type) {
    super(Opcodes.ASM9);
    for (Method method : type.getDeclaredMethods()) {
      add(method.getName() + Type.getMethodDescriptor(method), method);
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      add("<init>" + Type.getConstructorDescriptor(constructor), constructor);
    }
  }

  private void add(String method, Executable reflected) {
    List<Parameter> parameters = new ArrayList<>();
    for (java.lang.reflect.Parameter each : reflected.getParameters()) {
      parameters.add(
          new Parameter(each.isNamePresent() ? each.getName() : null, each.getModifiers()));
      if (each.isNamePresent() || each.getModifiers() != 0) {
        methods.put(method, parameters);
      }
    }
  }

  /** The attribute's name stays in the constant pool when the JVM drops the attributes. */
  static boolean areLost(byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    // A proxy has the attribute on its constructor, with no name or flag in it.
    return !ProxyMethods.isProxy(reader)
        && mentionsAttribute(reader)
        && new ParameterNames(reader).methods.isEmpty();
  }

  private static boolean mentionsAttribute(ClassReader reader) {
    return ConstantPool.texts(reader).contains("MethodParameters");
  }

  /** Null if the class's file lacks the names, or if it has none and reflection fails. */
  static ParameterNames find(Class<?> type) {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      if (in == null) {
        return new ParameterNames(type);
      }
      ClassReader reader = new ClassReader(in);
      return mentionsAttribute(reader) ? new ParameterNames(reader) : null;
    } catch (IOException | RuntimeException | LinkageError unreadable) {
      return null;
    }
  }

  /** False if the file has changed since it was loaded: the names, too, stay in the pool. */
  boolean belongTo(byte[] handedOver) {
    Set<String> texts = ConstantPool.texts(new ClassReader(handedOver));
    for (List<Parameter> parameters : methods.values()) {
      for (Parameter each : parameters) {
        if (each.name != null && !texts.contains(each.name)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    List<Parameter> parameters = new ArrayList<>();
    return new MethodVisitor(Opcodes.ASM9) {
      @Override
      public void visitParameter(String parameter, int flags) {
        parameters.add(new Parameter(parameter, flags));
        methods.put(name + descriptor, parameters);
      }
    };
  }

  byte[] addTo(byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor out = cv.visitMethod(access, name, descriptor, signature, exceptions);
            for (Parameter each :
                methods.getOrDefault(name + descriptor, Collections.emptyList())) {
              out.visitParameter(each.name, each.flags);
            }
            // Given its own visitor back, ASM would copy the method as it was.
            return new MethodVisitor(Opcodes.ASM9, out) {};
          }
        },
        0);
    return writer.toByteArray();
  }
}
