package flowtools.agent.instrument;

import java.util.Arrays;
import org.objectweb.asm.ClassReader;

/**
 * The fast path of {@link ClassRewrite}: copies a class file, with probes spliced into its bytes.
 * ASM decodes and encodes every instruction and constant, and running that code cold, then
 * compiling it, takes longer than loading the classes does. Anything unusual is left to ASM.
 */
final class ClassSplice {
  private static final int MAX_CONSTANTS = 0xffff;

  final ClassReader reader;
  final byte[] file;
  final AddedConstants constants;

  /** What follows the constant pool. */
  final Bytes out;

  ClassSplice(ClassReader reader, byte[] file) {
    this.reader = reader;
    this.file = file;
    this.constants = new AddedConstants(reader.getItemCount());
    this.out = new Bytes(2 * file.length);
  }

  /**
   * Returns null if the class needs ASM.
   *
   * @param probes for each method, its probe or null
   */
  byte[] write(MethodCode[] methods, Probe[] probes) {
    int copied = reader.header;
    for (int i = 0; i < methods.length; i++) {
      if (probes[i] == null) {
        continue;
      }
      MethodCode method = methods[i];
      int start = out.copy(file, copied, method.offset).size;
      if (!probes[i].canBeSpliced() || !new CodeSplice(this, method, probes[i]).write()) {
        return null;
      }
      out.closeLength(start);
      copied = method.offset + reader.readInt(method.offset - Integer.BYTES);
    }
    if (constants.count > MAX_CONSTANTS) {
      return null;
    }
    Bytes result = new Bytes(file.length + constants.bytes.size + out.size);
    result.copy(file, 0, reader.header).set(Layout.POOL_COUNT, Layout.COUNT, constants.count);
    result.copy(constants.bytes.data, 0, constants.bytes.size);
    result.copy(out.data, 0, out.size).copy(file, copied, file.length);
    return Arrays.copyOf(result.data, result.size);
  }
}
