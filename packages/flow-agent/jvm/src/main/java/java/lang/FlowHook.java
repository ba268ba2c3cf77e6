package java.lang;

import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * What the hooked methods of test frameworks and servlet containers call. Like {@link FlowProbe},
 * it is here so that every class loader can see it. Nothing that the listener throws gets past it.
 *
 * <pre>
 * Object call = FlowHook.enter(name, new Object[] {this, arguments...});
 * try { ... } finally { FlowHook.leave(resultOrThrowable, call); }
 * </pre>
 */
public final class FlowHook {
  /** Hears of each entry, and answers with what wants to hear of its exit, or null. */
  public static volatile BiFunction<String, Object[], Consumer<Object>> listener;

  private FlowHook() {}

  public static Object enter(String hook, Object[] values) {
    BiFunction<String, Object[], Consumer<Object>> current = listener;
    try {
      return current == null ? null : current.apply(hook, values);
    } catch (Throwable noStackOrHeap) {
      return null;
    }
  }

  @SuppressWarnings("unchecked")
  public static void leave(Object outcome, Object call) {
    try {
      if (call != null) {
        ((Consumer<Object>) call).accept(outcome);
      }
    } catch (Throwable noStackOrHeap) {
      // The test or request is left unfinished.
    }
  }
}
