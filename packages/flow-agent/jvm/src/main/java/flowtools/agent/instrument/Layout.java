package flowtools.agent.instrument;

/**
 * Offsets and sizes in a class file (JVMS 4), in bytes. Each offset is from its structure's start.
 */
final class Layout {
  // The file.
  static final int MAJOR_VERSION = 6;
  static final int POOL_COUNT = 8;

  // What follows the constant pool, from ClassReader.header.
  static final int THIS_CLASS = 2;
  static final int INTERFACE_COUNT = 6;

  // A field or a method, which starts with its access flags.
  static final int MEMBER_NAME = 2;
  static final int MEMBER_DESCRIPTOR = 4;
  static final int MEMBER_ATTRIBUTES = 6;

  // A constant that refers to a field or a method, which starts with its class.
  static final int NAME_AND_TYPE = 2;

  // A name and type, which starts with its name.
  static final int DESCRIPTOR = 2;

  /** A table starts with the number of its entries, and a text with its length. */
  static final int COUNT = 2;

  // An attribute, which starts with its name.
  static final int ATTRIBUTE_LENGTH = 2;
  static final int ATTRIBUTE_CONTENT = 6;

  // A Code attribute's content, which starts with max_stack.
  static final int MAX_LOCALS = 2;
  static final int CODE_LENGTH = 4;
  static final int INSTRUCTIONS = 8;

  // An entry of the exception table, which starts with start_pc.
  static final int HANDLER_END = 2;
  static final int HANDLER_TARGET = 4;
  static final int HANDLER_TYPE = 6;
  static final int HANDLER_SIZE = 8;

  // An entry of a LineNumberTable, which starts with start_pc.
  static final int LINE_NUMBER = 2;
  static final int LINE_SIZE = 4;

  // An entry of a LocalVariableTable or a LocalVariableTypeTable, which starts with start_pc.
  static final int VARIABLE_LENGTH = 2;
  static final int VARIABLE_NAME = 4;
  static final int VARIABLE_SIZE = 10;

  private Layout() {}
}
