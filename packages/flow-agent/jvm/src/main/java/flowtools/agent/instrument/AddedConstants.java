package flowtools.agent.instrument;

import static flowtools.agent.instrument.ConstantPool.CLASS;
import static flowtools.agent.instrument.ConstantPool.INTEGER;
import static flowtools.agent.instrument.ConstantPool.NAME_AND_TYPE;
import static flowtools.agent.instrument.ConstantPool.UTF8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import jdk.internal.vm.annotation.DontInline;

/** Entries to append to a constant pool (JVMS 4.4). Each field and method gives an index. */
final class AddedConstants {
  final Bytes bytes = new Bytes(1024);
  final int stackMapTable;
  int count;

  private final Map<String, Integer> classes = new HashMap<>();

  /** By name, then by descriptor. */
  private final Map<String, Map<String, Integer>> members = new HashMap<>();

  AddedConstants(int existing) {
    count = existing;
    stackMapTable = utf8("StackMapTable");
  }

  int integer(int value) {
    bytes.u1(INTEGER).u4(value);
    return count++;
  }

  /** The name has one character for each byte of its form in a class file. */
  @DontInline
  int type(String rawName) {
    Integer known = classes.get(rawName);
    return known != null ? known : addType(rawName);
  }

  /** A field or method of the probe's class. */
  int member(int tag, String name, String descriptor) {
    Map<String, Integer> namesakes = members.get(name);
    Integer known = namesakes == null ? null : namesakes.get(descriptor);
    return known != null ? known : addMember(tag, name, descriptor);
  }

  @DontInline
  private int addType(String rawName) {
    int name = utf8(rawName);
    bytes.u1(CLASS).u2(name);
    classes.put(rawName, count);
    return count++;
  }

  @DontInline
  private int addMember(int tag, String name, String descriptor) {
    int owner = type(Probe.TYPE);
    int nameIndex = utf8(name);
    int descriptorIndex = utf8(descriptor);
    bytes.u1(NAME_AND_TYPE).u2(nameIndex).u2(descriptorIndex);
    bytes.u1(tag).u2(owner).u2(count++);
    members.putIfAbsent(name, new HashMap<>());
    members.get(name).put(descriptor, count);
    return count++;
  }

  private int utf8(String raw) {
    bytes.u1(UTF8).u2(raw.length()).copy(raw.getBytes(ISO_8859_1), 0, raw.length());
    return count++;
  }
}
