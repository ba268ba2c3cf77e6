package flowtools.agent.instrument;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The tags of a constant pool's entries (JVMS 4.4), and searches of it. */
final class ConstantPool {
  static final int UTF8 = 1;
  static final int INTEGER = 3;
  static final int CLASS = 7;
  static final int STRING = 8;
  static final int FIELD = 9;
  static final int METHOD = 10;
  static final int NAME_AND_TYPE = 12;

  private ConstantPool() {}

  /** 0 for an index that has no entry, as after a long or a double. */
  static int tag(ClassReader reader, int index) {
    int at = index < reader.getItemCount() ? reader.getItem(index) : 0;
    return at == 0 ? 0 : reader.readByte(at - 1);
  }

  /**
   * Whether any code calls that class, whose name must be ASCII. The pool alone cannot tell: the
   * JVM keeps the entries of a class's earlier versions.
   */
  static boolean callsClass(ClassReader reader, String name) {
    if (!hasClass(reader, name)) {
      return false;
    }
    CallFinder finder = new CallFinder(name);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(int access, String n, String d, String s, String[] e) {
            return finder;
          }
        },
        ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return finder.found;
  }

  private static final class CallFinder extends MethodVisitor {
    private final String callee;
    boolean found;

    CallFinder(String callee) {
      super(Opcodes.ASM9);
      this.callee = callee;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String n, String d, boolean i) {
      found |= owner.equals(callee);
    }
  }

  private static boolean hasClass(ClassReader reader, String name) {
    for (int i = 1; i < reader.getItemCount(); i++) {
      if (tag(reader, i) == CLASS) {
        int at = reader.getItem(i);
        int length = reader.readUnsignedShort(reader.getItem(reader.readUnsignedShort(at)));
        if (length == name.length() && name.equals(reader.readUTF8(at, new char[length]))) {
          return true;
        }
      }
    }
    return false;
  }

  static Set<String> texts(ClassReader reader) {
    Set<String> texts = new HashSet<>();
    try {
      for (int i = 1; i < reader.getItemCount(); i++) {
        if (tag(reader, i) == UTF8) {
          int at = reader.getItem(i);
          byte[] text = reader.readBytes(at, Layout.COUNT + reader.readUnsignedShort(at));
          texts.add(new DataInputStream(new ByteArrayInputStream(text)).readUTF());
        }
      }
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
    return texts;
  }
}
