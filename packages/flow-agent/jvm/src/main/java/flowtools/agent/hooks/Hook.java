package flowtools.agent.hooks;

import java.lang.FlowHook.Handler;

/** A method that is to call {@link FlowHook}, and what then happens. */
public final class Hook {
  public final Framework framework;

  /** With dots: the method's class, or an interface if {@link #isInEveryClass}. */
  final String typeName;

  public final boolean isInEveryClass;

  /** Whether a class without the method still gets its other hooks. */
  public final boolean isOptional;

  /** Whether it is only for classes that get another hook of its framework. */
  public boolean needsAnother;

  public final String method;
  public final String descriptor;
  final Handler handler;

  /** What the hooked code passes to {@link FlowHook#enter}. */
  public final int number;

  Hook(
      Framework framework,
      String typeName,
      boolean isInEveryClass,
      boolean isOptional,
      String method,
      String descriptor,
      Handler handler) {
    this.framework = framework;
    this.typeName = typeName;
    this.isInEveryClass = isInEveryClass;
    this.isOptional = isOptional;
    this.method = method;
    this.descriptor = descriptor;
    this.handler = handler;
    this.number = HookTable.numberOf(framework.name + " " + typeName + "#" + method + descriptor);
  }
}
