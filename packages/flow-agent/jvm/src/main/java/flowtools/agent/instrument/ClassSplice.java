package flowtools.agent.instrument;

import flowtools.agent.output.Events;
import java.util.Arrays;
import org.objectweb.asm.ClassReader;

/**
 * The fast path of {@link ClassRewrite}: copies a class file, with probes spliced into its bytes.
 * ASM decodes and encodes every instruction and constant, and running that code cold, then
 * compiling it, takes longer than loading the classes does. Anything unusual is left to ASM.
 */
final class ClassSplice {
  private static final int POOL_COUNT = 8;
  private static final int MAX_CONSTANTS = 0xffff;

  private ClassSplice() {}

  /**
   * Returns null if the class needs ASM.
   *
   * @param ids for each method, its ID or -1; none may be a constructor
   */
  static byte[] apply(ClassReader reader, byte[] file, MethodCode[] methods, int[] ids) {
    AddedConstants constants = new AddedConstants(reader.getItemCount());
    Bytes body = new Bytes(2 * file.length);
    int copied = reader.header;
    for (int i = 0; i < methods.length; i++) {
      if (ids[i] < 0) {
        continue;
      }
      MethodCode method = methods[i];
      int start = body.copy(file, copied, method.offset).size;
      if (ids[i] > Events.MAX_CODED_ID
          || !new CodeSplice(reader, file, method, constants, body).write(Events.code(ids[i]))) {
        return null;
      }
      body.closeLength(start);
      copied = method.offset + reader.readInt(method.offset - 4);
    }
    if (constants.count > MAX_CONSTANTS) {
      return null;
    }
    Bytes result = new Bytes(file.length + constants.bytes.size + body.size);
    result.copy(file, 0, reader.header).set(POOL_COUNT, 2, constants.count);
    result.copy(constants.bytes.data, 0, constants.bytes.size);
    result.copy(body.data, 0, body.size).copy(file, copied, file.length);
    return Arrays.copyOf(result.data, result.size);
  }
}
