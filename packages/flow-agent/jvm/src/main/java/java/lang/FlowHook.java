package java.lang;

/**
 * What the hooked methods of libraries and of the JDK call. Like {@link FlowProbe}, it is here so
 * that every class loader and module can see it. Nothing that a handler throws gets past it.
 *
 * <pre>
 * Object exit = FlowHook.enter(number, new Object[] {this, arguments...});
 * try { ...; FlowHook.returned(result, exit); return result; }
 * catch (Throwable e) { FlowHook.threw(e, exit); throw e; }
 * </pre>
 */
public final class FlowHook {
  /**
   * What a hook does. It runs on any thread, the agent's own too, and must not call the method that
   * it hooks.
   */
  public interface Handler {
    /**
     * @param values the receiver, which is null for a static method or a constructor, and then the
     *     arguments, boxed
     * @return what is to run when this call ends, or null
     */
    Exit entered(Object[] values);
  }

  public interface Exit {
    /**
     * Not called for a constructor that throws, since no catch may cover its {@code super(...)}.
     *
     * @param result boxed; the new object for a constructor; null for void or after a throw
     * @param thrown null after a return
     */
    void exited(Object result, Throwable thrown);
  }

  /** By the hook's number, with null for those that this recording lacks. Null between windows. */
  public static volatile Handler[] handlers;

  private FlowHook() {}

  public static Object enter(int number, Object[] values) {
    Handler[] all = handlers;
    Handler handler = all != null && number < all.length ? all[number] : null;
    try {
      return handler == null ? null : handler.entered(values);
    } catch (Throwable ours) {
      // As when the stack or the heap is full. The call is not marked.
      return null;
    }
  }

  public static void returned(Object result, Object exit) {
    try {
      if (exit != null) {
        ((Exit) exit).exited(result, null);
      }
    } catch (Throwable ours) {
      // What the handler began is left unfinished.
    }
  }

  public static void threw(Throwable thrown, Object exit) {
    try {
      if (exit != null) {
        ((Exit) exit).exited(null, thrown);
      }
    } catch (Throwable ours) {
      // What the handler began is left unfinished.
    }
  }
}
