package flowtools.agent.named;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.output.Stderr;
import flowtools.agent.record.Marker;
import flowtools.agent.record.OpenCall;
import java.lang.FlowHook.Exit;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One recording's calls of one kind, such as {@code sql}, whose keys are made while the program
 * runs. Any thread may use it. A hook makes a call that lasts as long as the hooked method so:
 *
 * <pre>
 * public Exit entered(Object[] values) {
 *   return calls.isWanted() ? calls.begin(HttpKey.of(method, url)) : null;
 * }
 * </pre>
 *
 * Until that call ends, the thread begins no other of its kind. So what passes through wrappers is
 * one call, and all frameworks of a kind must share one instance.
 */
public final class NamedCalls {
  private static final int MAX_KEYS = 10_000;

  private final String kind;
  private final MethodIds mapping;
  private final Marker marker;
  private final Map<String, Integer> ids = new ConcurrentHashMap<>();

  /** The last call that the thread began. */
  private final ThreadLocal<Call> open = new ThreadLocal<>();

  /** The ID of all keys past the limit, once there is one. */
  private volatile Integer other;

  private boolean nests;

  /**
   * @param kind what its keys have before the {@code #}
   */
  public NamedCalls(String kind, MethodIds mapping, Marker marker) {
    this.kind = kind;
    this.mapping = mapping;
    this.marker = marker;
  }

  /** Lets calls begin inside others, for a kind whose hooks see each call once. */
  public NamedCalls nesting() {
    nests = true;
    return this;
  }

  /** Whether a call would be recorded here. It spares the making of a key. */
  public boolean isWanted() {
    if (!OpenCall.hasParent(marker)) {
      return false;
    }
    Call last = nests ? null : open.get();
    return last == null || last.entered == null || !last.entered.isOpen();
  }

  /**
   * Enters a call, or returns null if none {@link #isWanted}. The same thread must end it, before
   * its caller ends. If the exit is given an exception, the call is marked as thrown.
   *
   * @param key whole, with its kind
   */
  public Exit begin(String key) {
    if (!isWanted()) {
      return null;
    }
    int id = idOf(key);
    Call call = new Call();
    open.set(call);
    // Last, so that a full stack or heap leaves no entry without an exit.
    call.entered = OpenCall.enter(marker, id);
    return call;
  }

  /** Once it has ended it refers to nothing, so that no thread keeps a closed window's buffers. */
  private static final class Call implements Exit {
    OpenCall entered;

    @Override
    public void exited(Object result, Throwable thrown) {
      if (entered != null) {
        entered.exit(thrown);
        entered = null;
      }
    }
  }

  /** Records a call that takes no time, if one {@link #isWanted}. */
  public void instant(String key) {
    OpenCall call = isWanted() ? OpenCall.enter(marker, idOf(key)) : null;
    if (call != null) {
      call.exit(null);
    }
  }

  private int idOf(String key) {
    Integer id = ids.get(key);
    id = id == null ? other : id;
    if (id != null) {
      return id;
    }
    FlowInternals.pin();
    try {
      return add(key);
    } finally {
      FlowInternals.unpin();
    }
  }

  private synchronized int add(String key) {
    if (ids.size() < MAX_KEYS || ids.containsKey(key)) {
      int id = mapping.publishNamed(key);
      ids.put(key, id);
      return id;
    }
    if (other == null) {
      String rest = kind + "#<other>";
      other = mapping.publishNamed(rest);
      Stderr.say("there are over " + MAX_KEYS + " " + kind + " keys; later ones are " + rest);
    }
    return other;
  }
}
