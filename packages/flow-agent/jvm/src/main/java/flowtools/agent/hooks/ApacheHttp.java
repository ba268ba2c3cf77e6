package flowtools.agent.hooks;

import flowtools.agent.named.HttpKey;
import flowtools.agent.named.NamedCalls;

/** Apache HttpClient 5. Its two kinds of client are recognised each by itself. */
abstract class ApacheHttp extends HttpFramework {
  private static final String CORE = "org.apache.hc.core5.";
  private static final String CLIENT = "org.apache.hc.client5.http.";

  private final Getter method = new Getter(this, CORE + "http.HttpRequest", "getMethod");
  private final Getter authority = new Getter(this, CORE + "http.HttpRequest", "getAuthority");
  private final Getter path = new Getter(this, CORE + "http.HttpRequest", "getPath");
  private final Getter hostName = new Getter(this, CORE + "net.NamedEndpoint", "getHostName");

  private ApacheHttp(String name, String commonClass, NamedCalls calls) {
    super(name, commonClass, calls);
  }

  /**
   * @param target the host for a request that names none, or null
   */
  final String keyOf(Object request, Object target) {
    Object endpoint = authority.of(request);
    endpoint = endpoint == null ? target : endpoint;
    String host = endpoint == null ? "" : (String) hostName.of(endpoint);
    String rest = (String) path.of(request);
    // Only some releases keep the brackets of an IPv6 address.
    String server = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    // A URL that it cannot parse is all path, with its user.
    boolean isWhole = rest != null && !rest.startsWith("/");
    String url = isWhole ? rest : "http://" + server + (rest == null ? "/" : rest);
    return HttpKey.of((String) method.of(request), url);
  }

  static final class Classic extends ApacheHttp {
    Classic(NamedCalls calls) {
      super("Apache HttpClient", CLIENT + "impl.classic.InternalHttpClient", calls);
      String descriptor =
          "(Lorg/apache/hc/core5/http/HttpHost;"
              + "Lorg/apache/hc/core5/http/ClassicHttpRequest;"
              + "Lorg/apache/hc/core5/http/protocol/HttpContext;"
              + ")Lorg/apache/hc/client5/http/impl/classic/CloseableHttpResponse;";
      hook(commonClass, "doExecute", descriptor, waits);
      hook(CLIENT + "impl.classic.MinimalHttpClient", "doExecute", descriptor, waits);
    }

    @Override
    String keyOf(Object[] values) {
      return keyOf(values[2], values[1]);
    }
  }

  /** The program passes a producer, and the first method to have its request came with 5.1. */
  static final class Async extends ApacheHttp {
    private final Getter target = new Getter(this, CLIENT + "HttpRoute", "getTargetHost");

    Async(NamedCalls calls) {
      super("Apache HttpAsyncClient", CLIENT + "impl.async.InternalAbstractHttpAsyncClient", calls);
      String first =
          "(Lorg/apache/hc/core5/http/HttpRequest;"
              + "Lorg/apache/hc/core5/http/nio/AsyncEntityProducer;"
              + "Lorg/apache/hc/client5/http/async/AsyncExecChain$Scope;";
      String chain = "Lorg/apache/hc/client5/http/async/AsyncExecChain;";
      String last = "Lorg/apache/hc/client5/http/async/AsyncExecCallback;)V";
      hookIfPresent(commonClass, "executeImmediate", first + last, handsOver);
      hookIfPresent(commonClass, "executeImmediate", first + chain + last, handsOver);
    }

    @Override
    String keyOf(Object[] values) {
      Object scope = values[3];
      try {
        return keyOf(values[1], target.of(scope.getClass().getField("route").get(scope)));
      } catch (ReflectiveOperationException e) {
        notRecognised();
        throw new IllegalStateException(e);
      }
    }
  }
}
