package flowtools.agent.instrument;

import static flowtools.agent.instrument.Layout.ATTRIBUTE_CONTENT;
import static flowtools.agent.instrument.Layout.ATTRIBUTE_LENGTH;
import static flowtools.agent.instrument.Layout.COUNT;
import static flowtools.agent.instrument.Layout.INTERFACE_COUNT;
import static flowtools.agent.instrument.Layout.MEMBER_ATTRIBUTES;

import org.objectweb.asm.ClassReader;

/** Finds the tables of a class file, and the attributes in them. All results are offsets. */
final class Attributes {
  private Attributes() {}

  /** The named attribute's content in the table at {@code table}, or -1. */
  static int find(ClassReader reader, int table, String name, char[] chars) {
    int offset = table + COUNT;
    for (int left = reader.readUnsignedShort(table); left > 0; left--) {
      if (name.equals(reader.readUTF8(offset, chars))) {
        return offset + ATTRIBUTE_CONTENT;
      }
      offset += ATTRIBUTE_CONTENT + reader.readInt(offset + ATTRIBUTE_LENGTH);
    }
    return -1;
  }

  /** What follows the table. */
  static int skip(ClassReader reader, int table) {
    int offset = table + COUNT;
    for (int left = reader.readUnsignedShort(table); left > 0; left--) {
      offset += ATTRIBUTE_CONTENT + reader.readInt(offset + ATTRIBUTE_LENGTH);
    }
    return offset;
  }

  /** The table of methods. */
  static int methods(ClassReader reader) {
    int interfaces = reader.header + INTERFACE_COUNT;
    return skipMembers(
        reader, interfaces + COUNT + Short.BYTES * reader.readUnsignedShort(interfaces));
  }

  /** The table of the class's own attributes. */
  static int ofClass(ClassReader reader) {
    return skipMembers(reader, methods(reader));
  }

  private static int skipMembers(ClassReader reader, int table) {
    int offset = table + COUNT;
    for (int left = reader.readUnsignedShort(table); left > 0; left--) {
      offset = skip(reader, offset + MEMBER_ATTRIBUTES);
    }
    return offset;
  }
}
