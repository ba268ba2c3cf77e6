package flowtools.agent.record;

import java.util.Arrays;

/**
 * One thread's constructors that are inside {@code super(...)} or {@code this(...)}. No handler
 * runs when that call throws, so while it lasts the depth carries {@link #MARK}, which sends the
 * next entry here to learn whether the constructor is still on the stack.
 */
final class Delegations {
  static final int MARK = Integer.MIN_VALUE;

  private Delegation[] byDepth = new Delegation[8];

  /** The class whose constructor is about to be entered, if nothing has been entered since. */
  private String expected;

  private static final class Delegation {
    int outer;
    String type;
    String delegateType;
  }

  /** Returns the constructor's depth, marked. */
  int begin(int outer, String type, String delegateType) {
    int depth = (outer & ~MARK) + 1;
    if (depth >= byDepth.length) {
      byDepth = Arrays.copyOf(byDepth, 2 * depth);
    }
    if (byDepth[depth] == null) {
      byDepth[depth] = new Delegation();
    }
    Delegation delegation = byDepth[depth];
    delegation.outer = outer;
    delegation.type = type;
    delegation.delegateType = delegateType;
    expected = delegateType;
    return depth | MARK;
  }

  /**
   * Whether this entry is the call that the last delegation announced.
   *
   * @param entering the class whose constructor is being entered, or null for a method
   */
  boolean expects(String entering) {
    // Both are constants from class files, so interned.
    return entering != null && entering == expected;
  }

  /** The true depth behind a marked one. */
  int settle(int marked, String entering) {
    boolean direct = expects(entering);
    expected = null;
    if (direct) {
      return marked;
    }
    StackTraceElement[] stack = new Throwable().getStackTrace();
    int depth = marked;
    while (depth < 0 && !isOnStack(byDepth[depth & ~MARK], stack)) {
      depth = byDepth[depth & ~MARK].outer;
    }
    return depth;
  }

  private static boolean isOnStack(Delegation delegation, StackTraceElement[] stack) {
    for (int i = 1; i < stack.length; i++) {
      if (constructs(stack[i], delegation.type)
          && constructs(stack[i - 1], delegation.delegateType)) {
        return true;
      }
    }
    // With -XX:-StackTraceInThrowable there is no evidence that it left.
    return stack.length == 0;
  }

  private static boolean constructs(StackTraceElement frame, String type) {
    return frame.getMethodName().equals("<init>") && frame.getClassName().equals(type);
  }
}
