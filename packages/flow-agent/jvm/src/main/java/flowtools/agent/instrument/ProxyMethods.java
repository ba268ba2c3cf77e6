package flowtools.agent.instrument;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/**
 * Says under which target interface each method of a {@link Proxy} class is recorded. Reflection
 * loads nothing here, since the JDK asked the same of each interface when it made the class.
 */
final class ProxyMethods {
  private final Selection selection;

  /** By the method's name and descriptor. Null for one that is not recorded here. */
  private final Map<String, String> owners = new HashMap<>();

  private final Set<String> inherited = new HashSet<>();
  private final Set<String> targets = new HashSet<>();

  private ProxyMethods(Selection selection) {
    this.selection = selection;
    // Every proxy has these, and they are Object's even where an interface declares them again.
    owners.put("hashCode()I", null);
    owners.put("equals(Ljava/lang/Object;)Z", null);
    owners.put("toString()Ljava/lang/String;", null);
  }

  static boolean isProxy(ClassReader reader) {
    return "java/lang/reflect/Proxy".equals(reader.getSuperName());
  }

  /** Null unless the class is a proxy of a target interface. */
  static ProxyMethods of(String className, ClassLoader loader, byte[] bytes, Selection selection)
      throws ClassNotFoundException {
    if (!hasProxyName(className) || !isProxy(new ClassReader(bytes))) {
      return null;
    }
    ProxyMethods methods = new ProxyMethods(selection);
    for (String name : new ClassReader(bytes).getInterfaces()) {
      methods.add(Class.forName(name.replace('/', '.'), false, loader));
    }
    return methods.targets.isEmpty() ? null : methods;
  }

  static boolean isOfTarget(Class<?> type, Selection selection) {
    if (!hasProxyName(type.getName()) || !Proxy.isProxyClass(type)) {
      return false;
    }
    ProxyMethods methods = new ProxyMethods(selection);
    methods.addInterfacesOf(type);
    return !methods.targets.isEmpty();
  }

  /** The names of the target interfaces. */
  Collection<String> targets() {
    return targets;
  }

  /** The name of the interface, or null if the method is not recorded. */
  String ownerOf(MethodCode code) {
    return owners.get(code.name + code.descriptor);
  }

  /** Whether the source of that interface does not have the method. */
  boolean isInherited(MethodCode code) {
    return inherited.contains(code.name + code.descriptor);
  }

  private static boolean hasProxyName(String className) {
    return className.startsWith("$Proxy", className.lastIndexOf('.') + 1);
  }

  private void addInterfacesOf(Class<?> type) {
    for (Class<?> each : type.getInterfaces()) {
      add(each);
    }
  }

  /** The first interface that has a method gets it, as in what the handler is told. */
  private void add(Class<?> type) {
    // An annotation is a proxy too, but to read its values is not to call the program.
    if (type.isAnnotation()) {
      return;
    }
    if (!selection.matchesClass(type.getName())) {
      addInterfacesOf(type);
      return;
    }
    targets.add(type.getName());
    for (Method method : type.getMethods()) {
      String signature = method.getName() + Type.getMethodDescriptor(method);
      if (!owners.containsKey(signature) && !Modifier.isStatic(method.getModifiers())) {
        String declarer = method.getDeclaringClass().getName();
        boolean isTargets = selection.matchesClass(declarer);
        String owner = isTargets ? declarer : type.getName();
        boolean isWritten = isTargets && !method.isSynthetic();
        // The body of a default method has its own probe, under the same key.
        owners.put(signature, isWritten && method.isDefault() ? null : owner);
        targets.add(owner);
        if (!isWritten) {
          inherited.add(signature);
        }
      }
    }
  }
}
