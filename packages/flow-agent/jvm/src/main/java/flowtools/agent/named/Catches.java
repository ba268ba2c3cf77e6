package flowtools.agent.named;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.record.Marker;
import flowtools.agent.record.OpenCall;
import java.util.function.Consumer;

/** Makes a named call of each exception that a recorded catch block takes. */
public final class Catches implements Consumer<Throwable> {
  /** What CGLIB, Javassist, Mockito and Byte Buddy put before the random part of a name. */
  private static final String[] GENERATED = {"$$", "$MockitoMock$", "$ByteBuddy$"};

  private final NamedCalls calls;

  private Catches(NamedCalls calls) {
    this.calls = calls;
  }

  public static void listen(MethodIds ids, Marker marker) {
    // The first catch may be of a StackOverflowError, with no room to load the classes it needs.
    OpenCall.class.getName();
    MethodIds.key("java.lang.Object", "hashCode", "()I");
    marker.catches = new Catches(new NamedCalls("catch", ids, marker).nesting());
  }

  @Override
  public void accept(Throwable exception) {
    calls.instant("catch#".concat(nameOf(exception.getClass())));
  }

  /** A name that is the same in each run: a generated class has that of the one it extends. */
  private static String nameOf(Class<?> type) {
    String name = type.getName();
    for (String mark : GENERATED) {
      if (name.contains(mark)) {
        return nameOf(type.getSuperclass());
      }
    }
    // A hidden class is "app.Failure/0x00007f1234000c00".
    int slash = name.indexOf('/');
    return slash < 0 ? name : name.substring(0, slash);
  }
}
