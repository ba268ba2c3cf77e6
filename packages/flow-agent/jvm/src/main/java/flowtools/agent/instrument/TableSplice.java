package flowtools.agent.instrument;

import static flowtools.agent.instrument.Layout.ATTRIBUTE_CONTENT;
import static flowtools.agent.instrument.Layout.ATTRIBUTE_LENGTH;
import static flowtools.agent.instrument.Layout.COUNT;
import static flowtools.agent.instrument.Layout.HANDLER_END;
import static flowtools.agent.instrument.Layout.HANDLER_SIZE;
import static flowtools.agent.instrument.Layout.HANDLER_TARGET;
import static flowtools.agent.instrument.Layout.HANDLER_TYPE;
import static flowtools.agent.instrument.Layout.LINE_NUMBER;
import static flowtools.agent.instrument.Layout.LINE_SIZE;
import static flowtools.agent.instrument.Layout.VARIABLE_LENGTH;
import static flowtools.agent.instrument.Layout.VARIABLE_NAME;
import static flowtools.agent.instrument.Layout.VARIABLE_SIZE;

import jdk.internal.vm.annotation.DontInline;
import org.objectweb.asm.ClassReader;

/** Copies the tables that follow a method's instructions, with the instructions' new offsets. */
final class TableSplice {
  private static final int ANY_EXCEPTION = 0;

  private final ClassSplice splice;
  private final ClassReader reader;
  private final byte[] file;
  private final Bytes out;
  private final MethodCode method;
  private final Probe probe;
  private final int[] moved;

  TableSplice(ClassSplice splice, MethodCode method, Probe probe, int[] moved) {
    this.splice = splice;
    this.reader = splice.reader;
    this.file = splice.file;
    this.out = splice.out;
    this.method = method;
    this.probe = probe;
    this.moved = moved;
  }

  /** Returns false if the method needs ASM. */
  @DontInline
  boolean write() {
    copyHandlers();
    return copyAttributes();
  }

  /** Our handler goes last, so the method's own come first. */
  private void copyHandlers() {
    int table = method.start + method.length;
    int added = !probe.hasHandler() ? 0 : probe.withThrows ? 2 : 1;
    out.u2(reader.readUnsignedShort(table) + added);
    for (int at = table + COUNT; at < method.attributes; at += HANDLER_SIZE) {
      out.u2(movedAt(at)).u2(movedAt(at + HANDLER_END)).u2(movedAt(at + HANDLER_TARGET));
      out.copy(file, at + HANDLER_TYPE, at + HANDLER_SIZE);
    }
    if (probe.hasHandler() && probe.withThrows) {
      out.u2(moved[method.length + CodeSplice.CALL]).u2(moved[method.length + CodeSplice.CALLED]);
      out.u2(moved[method.length + CodeSplice.OVERFLOW]).u2(ANY_EXCEPTION);
    }
    if (probe.hasHandler()) {
      int handler = moved[method.length];
      out.u2(moved[0]).u2(handler).u2(handler).u2(ANY_EXCEPTION);
    }
  }

  private boolean copyAttributes() {
    int first = out.u2(0).size;
    int count = 0;
    int frames = -1;
    int at = method.attributes + COUNT;
    for (int left = reader.readUnsignedShort(method.attributes); left > 0; left--) {
      String name = reader.readUTF8(at, method.chars);
      int end = at + ATTRIBUTE_CONTENT + reader.readInt(at + ATTRIBUTE_LENGTH);
      if (name.equals("StackMapTable")) {
        frames = at + ATTRIBUTE_CONTENT;
      } else if (name.equals("LineNumberTable")) {
        copyLines(at, end);
        count++;
      } else if (name.equals("LocalVariableTable") || name.equals("LocalVariableTypeTable")) {
        copyVariables(at, end);
        count++;
      } else {
        return false;
      }
      at = end;
    }
    if (method.typeChecked) {
      int content = out.u2(splice.constants.stackMapTable).u4(0).size;
      new FrameSplice(splice, method, probe, moved).write(frames);
      out.closeLength(content);
      count++;
    }
    out.set(first - COUNT, COUNT, count);
    return true;
  }

  private void copyLines(int attribute, int end) {
    int content = out.copy(file, attribute, attribute + ATTRIBUTE_CONTENT).size;
    int entries = out.u2(0).size;
    for (int at = attribute + ATTRIBUTE_CONTENT + COUNT; at < end; at += LINE_SIZE) {
      boolean first = reader.readUnsignedShort(at) == 0;
      int line = reader.readUnsignedShort(at + LINE_NUMBER);
      if (first && method.hasLineAtProbe()) {
        out.u2(0).u2(line);
      }
      if (!first || method.hasLineAfterProbe()) {
        out.u2(movedAt(at)).u2(line);
      }
    }
    out.set(content, COUNT, (out.size - entries) / LINE_SIZE);
    out.closeLength(content);
  }

  /** Parameters stay in scope from offset 0, where a debugger stops. */
  private void copyVariables(int attribute, int end) {
    int entries = attribute + ATTRIBUTE_CONTENT + COUNT;
    out.copy(file, attribute, entries);
    for (int at = entries; at < end; at += VARIABLE_SIZE) {
      int from = reader.readUnsignedShort(at);
      int start = from == 0 ? 0 : moved[from];
      int last = moved[from + reader.readUnsignedShort(at + VARIABLE_LENGTH)];
      out.u2(start).u2(Math.max(0, last - start));
      out.copy(file, at + VARIABLE_NAME, at + VARIABLE_SIZE);
    }
  }

  private int movedAt(int position) {
    return moved[reader.readUnsignedShort(position)];
  }
}
