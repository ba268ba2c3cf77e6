package flowtools.agent.hooks;

import flowtools.agent.named.HttpKey;
import flowtools.agent.named.NamedCalls;
import java.io.FileNotFoundException;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.net.HttpURLConnection;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The JDK's HttpURLConnection, which the one for https extends. Whatever asks about the response
 * calls {@code getInputStream}, and the first such call is the one that waits for it.
 */
final class UrlConnections extends HttpFramework {
  private static final String HTTP = "sun.net.www.protocol.http.HttpURLConnection";
  private static final String HTTPS =
      "sun.net.www.protocol.https.AbstractDelegateHttpsURLConnection";

  /** The connections that have been asked. Each is equal to itself alone. */
  private final Map<Object, Boolean> asked = Collections.synchronizedMap(new WeakHashMap<>());

  UrlConnections(NamedCalls calls) {
    super("HttpURLConnection", HTTP, calls);
    hook(
        HTTP,
        "getInputStream",
        "()Ljava/io/InputStream;",
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            Exit call = asked.put(values[0], true) == null ? waits.entered(values) : null;
            return call == null ? null : new Response(call);
          }
        });
    Handler connects =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return asked.containsKey(values[0]) ? null : new EarlyConnect(values);
          }
        };
    hook(HTTP, "connect", "()V", connects);
    hook(HTTPS, "connect", "()V", connects);
  }

  @Override
  String keyOf(Object[] values) {
    HttpURLConnection connection = (HttpURLConnection) values[0];
    return HttpKey.of(connection.getRequestMethod(), connection.getURL().toString());
  }

  /** This client alone throws for a status of 400 or more. That is a response, and no failure. */
  private static final class Response implements Exit {
    private final Exit call;

    Response(Exit call) {
      this.call = call;
    }

    @Override
    public void exited(Object result, Throwable thrown) {
      call.exited(result, thrown == null || isStatus(thrown) ? null : thrown);
    }

    /** To ask the connection for its status could send the request again. */
    private static boolean isStatus(Throwable thrown) {
      return thrown instanceof FileNotFoundException
          || String.valueOf(thrown.getMessage()).startsWith("Server returned HTTP response code");
    }
  }

  /** A program may connect first. If that fails it never asks, so the failure is its request. */
  private final class EarlyConnect implements Exit {
    private final Object[] values;

    EarlyConnect(Object[] values) {
      this.values = values;
    }

    @Override
    public void exited(Object result, Throwable thrown) {
      Exit call = thrown == null ? null : waits.entered(values);
      if (call != null) {
        call.exited(null, thrown);
      }
    }
  }
}
