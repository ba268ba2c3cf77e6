package flowtools.agent.hooks;

import flowtools.agent.named.HttpKey;
import flowtools.agent.named.NamedCalls;

/** OkHttp 3 to 5. */
final class OkHttp extends HttpFramework {
  /** Before and since 4.4. */
  private static final String[] CALLS = {
    "okhttp3.RealCall", "okhttp3.internal.connection.RealCall"
  };

  private final Getter request = new Getter(this, "okhttp3.Call", "request");
  private final Getter method = new Getter(this, "okhttp3.Request", "method");
  private final Getter url = new Getter(this, "okhttp3.Request", "url");
  private final Getter text = new Getter(this, "okhttp3.HttpUrl", "toString");

  OkHttp(NamedCalls calls) {
    super("OkHttp", "okhttp3.internal.http.RealInterceptorChain", calls);
    for (String call : CALLS) {
      hook(call, "execute", "()Lokhttp3/Response;", waits);
      hook(call, "enqueue", "(Lokhttp3/Callback;)V", handsOver);
    }
  }

  @Override
  String keyOf(Object[] values) {
    Object asked = request.of(values[0]);
    return HttpKey.of((String) method.of(asked), (String) text.of(url.of(asked)));
  }
}
