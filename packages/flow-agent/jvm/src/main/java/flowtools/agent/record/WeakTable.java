package flowtools.agent.record;

import java.lang.ref.WeakReference;

/**
 * Notes about the program's objects. It knows an object by identity, calls none of its methods, and
 * does not keep it alive. Any thread may use it.
 */
public final class WeakTable<E extends WeakTable.Entry> {
  private static final int STRIPE_BITS = 4;
  private static final int FIRST_SLOTS = 8;

  /** A subclass holds the note, which must not refer to the object. */
  public static class Entry extends WeakReference<Object> {
    final int hash;
    Entry next;

    protected Entry(Object key) {
      super(key);
      this.hash = hashOf(key);
    }
  }

  private final Stripe[] stripes = new Stripe[1 << STRIPE_BITS];

  public WeakTable() {
    for (int i = 0; i < stripes.length; i++) {
      stripes[i] = new Stripe();
    }
  }

  /** Null if there is none. */
  @SuppressWarnings("unchecked")
  public E get(Object key) {
    Stripe stripe = stripeOf(key);
    FlowInternals.pin();
    try {
      synchronized (stripe) {
        return (E) stripe.find(key);
      }
    } finally {
      FlowInternals.unpin();
    }
  }

  /** Replaces any entry that the object has, or with null removes it. */
  public void put(Object key, E entry) {
    Stripe stripe = stripeOf(key);
    FlowInternals.pin();
    try {
      synchronized (stripe) {
        Entry earlier = stripe.find(key);
        if (earlier != null) {
          stripe.remove(earlier);
        }
        if (entry != null) {
          stripe.add(entry);
        }
      }
    } finally {
      FlowInternals.unpin();
    }
  }

  /** For several steps under one lock. The caller pins a virtual thread, and locks the stripe. */
  Stripe stripeOf(Object key) {
    return stripes[System.identityHashCode(key) & stripes.length - 1];
  }

  private static int hashOf(Object key) {
    return System.identityHashCode(key) >>> STRIPE_BITS;
  }

  /** A hash table. It has no ReferenceQueue, whose lock can park a thread in some releases. */
  static final class Stripe {
    private Entry[] slots = new Entry[FIRST_SLOTS];
    private int size;

    /** Cleared by the next collection, which may also have freed objects. */
    private WeakReference<Object> sinceRebuild = new WeakReference<>(null);

    Entry find(Object key) {
      int hash = hashOf(key);
      Entry each = slots[hash & slots.length - 1];
      while (each != null && (each.hash != hash || each.get() != key)) {
        each = each.next;
      }
      return each;
    }

    void add(Entry entry) {
      // Only now and then, since reading a weak reference keeps it through a concurrent marking.
      if (size >= slots.length || (entry.hash & 63) == 0 && sinceRebuild.get() == null) {
        rebuild();
      }
      link(entry, slots);
      size++;
    }

    void remove(Entry entry) {
      int slot = entry.hash & slots.length - 1;
      if (slots[slot] == entry) {
        slots[slot] = entry.next;
      } else {
        Entry before = slots[slot];
        while (before.next != entry) {
          before = before.next;
        }
        before.next = entry.next;
      }
      size--;
    }

    /** Drops the objects that were collected, and leaves room for as many again as are left. */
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
