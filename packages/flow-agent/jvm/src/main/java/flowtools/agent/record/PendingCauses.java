package flowtools.agent.record;

import flowtools.agent.record.WeakTable.Stripe;

/** The causes of tasks that are handed over and have yet to run. Any thread may use it. */
public final class PendingCauses {
  private static final class Pending extends WeakTable.Entry {
    Cause cause;
    long runs = 1;

    Pending(Object task, Cause cause) {
      super(task);
      this.cause = cause;
    }
  }

  private final WeakTable<Pending> table = new WeakTable<>();

  /**
   * Notes one more run of a task. If it is waiting for a cause at another place, the runs cannot be
   * told apart, and none has a cause until all are taken.
   */
  public void add(Object task, Cause cause) {
    add(task, cause, true);
  }

  /** For a task that only its first hand-over can run. */
  public void addIfAbsent(Object task, Cause cause) {
    add(task, cause, false);
  }

  /** The cause of one run, which is then no longer pending. Null if there is none. */
  public Cause take(Object task) {
    return find(task, 1);
  }

  /** Like {@link #take}, for a task that may run again. */
  public Cause peek(Object task) {
    return find(task, 0);
  }

  private void add(Object task, Cause cause, boolean repeats) {
    Stripe stripe = table.stripeOf(task);
    FlowInternals.pin();
    try {
      synchronized (stripe) {
        Pending pending = (Pending) stripe.find(task);
        if (pending == null) {
          stripe.add(new Pending(task, cause));
        } else if (repeats) {
          pending.runs++;
          pending.cause = pending.cause.hasPlaceOf(cause) ? pending.cause : Cause.NONE;
        }
      }
    } finally {
      FlowInternals.unpin();
    }
  }

  private Cause find(Object task, int taken) {
    Stripe stripe = table.stripeOf(task);
    FlowInternals.pin();
    try {
      synchronized (stripe) {
        Pending pending = (Pending) stripe.find(task);
        if (pending == null) {
          return null;
        }
        pending.runs -= taken;
        if (pending.runs == 0) {
          stripe.remove(pending);
        }
        return pending.cause;
      }
    } finally {
      FlowInternals.unpin();
    }
  }
}
