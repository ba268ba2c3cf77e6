package flowtools.agent.hooks;

import flowtools.agent.named.HttpKey;
import flowtools.agent.named.NamedCalls;

/** The JDK's HttpClient. Its {@code send} reaches no public {@code sendAsync}. */
final class JavaNetHttp extends HttpFramework {
  private static final String CLIENT = "jdk.internal.net.http.HttpClientImpl";
  private static final String REQUEST = "java.net.http.HttpRequest";

  private final Getter method = new Getter(this, REQUEST, "method");
  private final Getter uri = new Getter(this, REQUEST, "uri");

  JavaNetHttp(NamedCalls calls) {
    super("java.net.http", CLIENT, calls);
    String arguments = "(Ljava/net/http/HttpRequest;Ljava/net/http/HttpResponse$BodyHandler;";
    hook(CLIENT, "send", arguments + ")Ljava/net/http/HttpResponse;", waits);
    hook(
        CLIENT,
        "sendAsync",
        arguments
            + "Ljava/net/http/HttpResponse$PushPromiseHandler;"
            + ")Ljava/util/concurrent/CompletableFuture;",
        handsOver);
  }

  @Override
  String keyOf(Object[] values) {
    return HttpKey.of((String) method.of(values[1]), uri.of(values[1]).toString());
  }
}
