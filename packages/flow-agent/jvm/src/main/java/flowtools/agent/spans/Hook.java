package flowtools.agent.spans;

/** A method that is to call {@link FlowHook}. No two frameworks hook methods of one name. */
public final class Hook {
  /** The method's class, or an interface if it is hooked in each class that has it. */
  final String typeName;

  public final String method;
  public final String descriptor;

  Hook(String typeName, String method, String descriptor) {
    this.typeName = typeName;
    this.method = method;
    this.descriptor = descriptor;
  }
}
