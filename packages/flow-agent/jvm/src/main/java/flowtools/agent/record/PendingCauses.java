package flowtools.agent.record;

import java.lang.ref.WeakReference;

/**
 * The causes of tasks that are handed over and have yet to run. It knows a task by identity, calls
 * none of its methods, and does not keep it alive. Any thread may use it.
 */
public final class PendingCauses {
  private static final int STRIPE_BITS = 4;
  private static final int FIRST_SLOTS = 8;

  private final Stripe[] stripes = new Stripe[1 << STRIPE_BITS];

  public PendingCauses() {
    for (int i = 0; i < stripes.length; i++) {
      stripes[i] = new Stripe();
    }
  }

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
    int hash = System.identityHashCode(task);
    FlowInternals.pin();
    try {
      stripes[hash & stripes.length - 1].add(task, hash >>> STRIPE_BITS, cause, repeats);
    } finally {
      FlowInternals.unpin();
    }
  }

  private Cause find(Object task, int taken) {
    int hash = System.identityHashCode(task);
    FlowInternals.pin();
    try {
      return stripes[hash & stripes.length - 1].find(task, hash >>> STRIPE_BITS, taken);
    } finally {
      FlowInternals.unpin();
    }
  }

  private static final class Entry extends WeakReference<Object> {
    final int hash;
    Cause cause;
    long runs = 1;
    Entry next;

    Entry(Object task, int hash, Cause cause) {
      super(task);
      this.hash = hash;
      this.cause = cause;
    }
  }

  /** A hash table. It has no ReferenceQueue, whose lock can park a thread in some releases. */
  private static final class Stripe {
    private Entry[] slots = new Entry[FIRST_SLOTS];
    private int size;

    /** Cleared by the next collection, which may also have freed tasks that never ran. */
    private WeakReference<Object> sinceRebuild = new WeakReference<>(null);

    synchronized void add(Object task, int hash, Cause cause, boolean repeats) {
      for (Entry each = slots[hash & slots.length - 1]; each != null; each = each.next) {
        if (each.hash == hash && each.get() == task) {
          if (repeats) {
            each.runs++;
            each.cause = each.cause.hasPlaceOf(cause) ? each.cause : Cause.NONE;
          }
          return;
        }
      }
      // Only now and then, since reading a weak reference keeps it through a concurrent marking.
      if (size >= slots.length || (hash & 63) == 0 && sinceRebuild.get() == null) {
        rebuild();
      }
      link(new Entry(task, hash, cause), slots);
      size++;
    }

    synchronized Cause find(Object task, int hash, int taken) {
      int slot = hash & slots.length - 1;
      for (Entry each = slots[slot], before = null; each != null; before = each, each = each.next) {
        if (each.hash == hash && each.get() == task) {
          each.runs -= taken;
          if (each.runs == 0) {
            size--;
            if (before == null) {
              slots[slot] = each.next;
            } else {
              before.next = each.next;
            }
          }
          return each.cause;
        }
      }
      return null;
    }

    /** Drops the tasks that were collected, and leaves room for as many again as are left. */
    private void rebuild() {
      int live = 0;
      for (Entry first : slots) {
        for (Entry each = first; each != null; each = each.next) {
          live += each.get() == null ? 0 : 1;
        }
      }
      sinceRebuild = new WeakReference<>(new Object());
      Entry[] rebuilt = new Entry[Math.max(FIRST_SLOTS, Integer.highestOneBit(3 * live) * 2)];
      size = 0;
      for (Entry first : slots) {
        for (Entry each = first, next; each != null; each = next) {
          next = each.next;
          if (each.get() != null) {
            link(each, rebuilt);
            size++;
          }
        }
      }
      slots = rebuilt;
    }

    private static void link(Entry entry, Entry[] slots) {
      int slot = entry.hash & slots.length - 1;
      entry.next = slots[slot];
      slots[slot] = entry;
    }
  }
}
