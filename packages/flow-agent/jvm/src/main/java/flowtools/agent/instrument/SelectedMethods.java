package flowtools.agent.instrument;

import flowtools.agent.ids.MethodIds;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.ClassReader;

/** The methods of one class file that are to be recorded, whether it is loaded or scanned. */
final class SelectedMethods {
  final String className;
  final ClassReader reader;

  /** Null unless the class is recorded under the keys of its interfaces. */
  final ProxyMethods proxy;

  /** One element per method, in the class file's order; null where a method has no code. */
  final MethodCode[] code;

  /** For each method its key, or null if it is not recorded. */
  final String[] keys;

  /** Methods that the options leave out, as "key: reason". */
  final List<String> leftOut = new ArrayList<>();

  SelectedMethods(String className, ClassReader reader, ProxyMethods proxy, Selection selection) {
    this.className = className;
    this.reader = reader;
    this.proxy = proxy;
    this.code = MethodCode.scan(reader);
    this.keys = new String[code.length];
    for (int i = 0; i < code.length; i++) {
      String owner = code[i] == null ? null : proxy == null ? className : proxy.ownerOf(code[i]);
      if (owner == null) {
        continue;
      }
      String key = MethodIds.key(owner, code[i].name, code[i].descriptor);
      String reason = selection.reasonToLeaveOut(key, reader, code[i]);
      if (reason == null) {
        keys[i] = key;
      } else {
        leftOut.add(key + ": " + reason);
      }
    }
  }

  /** The names of the classes that the keys may have. */
  Collection<String> owners() {
    return proxy == null ? Collections.singleton(className) : proxy.targets();
  }

  List<String> recordedKeys() {
    List<String> recorded = new ArrayList<>(keys.length);
    for (String key : keys) {
      if (key != null) {
        recorded.add(key);
      }
    }
    return recorded;
  }
}
