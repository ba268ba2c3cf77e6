package flowtools.agent.hooks;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Asks a container about a request, through {@code javax.servlet} or {@code jakarta.servlet}. */
final class ServletApi {
  private final String errorUri;
  private final Getter wrapped;
  private final Getter dispatcherType;
  private final Getter attribute;
  private final Getter isAsyncStarted;
  private final Getter asyncContext;
  private final Getter addListener;
  private final Getter method;
  private final Getter uri;
  private final Getter status;

  /** The prefix is the package's name, with a dot. */
  ServletApi(Framework framework, String prefix) {
    String request = prefix + "ServletRequest";
    errorUri = prefix + "error.request_uri";
    wrapped = new Getter(framework, request + "Wrapper", "getRequest");
    dispatcherType = new Getter(framework, request, "getDispatcherType");
    attribute = new Getter(framework, request, "getAttribute", 1);
    isAsyncStarted = new Getter(framework, request, "isAsyncStarted");
    asyncContext = new Getter(framework, request, "getAsyncContext");
    addListener = new Getter(framework, prefix + "AsyncContext", "addListener", 1);
    method = new Getter(framework, prefix + "http.HttpServletRequest", "getMethod");
    uri = new Getter(framework, prefix + "http.HttpServletRequest", "getRequestURI");
    status = new Getter(framework, prefix + "http.HttpServletResponse", "getStatus");
  }

  /**
   * A mock counts the calls that it gets, so a question of ours could fail a test. Its class has a
   * made-up name such as {@code $Proxy3}, with no class around it.
   */
  static boolean isMock(Object value) {
    return isMockClass(value.getClass());
  }

  static boolean isMockClass(Class<?> type) {
    return type.getName().indexOf('$') >= 0 && type.getEnclosingClass() == null;
  }

  /** The container's own object, which every dispatch shares. Null for a mock, or if not HTTP. */
  Object unwrap(Object request) {
    Object each = request;
    while (each != null && !isMock(each)) {
      if (!wrapped.appliesTo(each)) {
        return method.appliesTo(each) ? each : null;
      }
      each = wrapped.of(each);
    }
    return null;
  }

  /** {@code REQUEST}, {@code ERROR}, {@code ASYNC}, {@code FORWARD} or {@code INCLUDE}. */
  String dispatchOf(Object request) {
    Enum<?> type = (Enum<?>) dispatcherType.of(request);
    return type == null ? "REQUEST" : type.name();
  }

  String methodOf(Object request) {
    return (String) method.of(request);
  }

  /**
   * The path that the client asked for, without parameters: {@code /a;jsessionid=1/b} gives {@code
   * /a/b}.
   */
  String pathOf(Object request, Object original, boolean isError) {
    Object failed = isError ? attribute.of(request, errorUri) : null;
    String raw = (String) (failed instanceof String ? failed : uri.of(original));
    StringBuilder path = new StringBuilder();
    boolean inParameters = false;
    for (int i = 0; raw != null && i < raw.length() && raw.charAt(i) != '?'; i++) {
      char c = raw.charAt(i);
      inParameters = c == ';' || inParameters && c != '/';
      if (!inParameters) {
        path.append(c);
      }
    }
    return path.length() == 0 ? "/" : path.toString();
  }

  String statusOf(Object response) {
    return status.of(response).toString();
  }

  boolean isAsync(Object request) {
    return (Boolean) isAsyncStarted.of(request);
  }

  void whenComplete(Object request, Runnable action) {
    Object context = asyncContext.of(request);
    if (isMock(context)) {
      return;
    }
    Class<?>[] listener = addListener.methodOf(context).getParameterTypes();
    InvocationHandler handler =
        new InvocationHandler() {
          @Override
          public Object invoke(Object proxy, Method called, Object[] arguments) {
            switch (called.getName()) {
              case "equals":
                return proxy == arguments[0];
              case "hashCode":
                return System.identityHashCode(proxy);
              case "toString":
                return "flow-agent";
              case "onComplete":
                try {
                  action.run();
                } catch (Throwable ours) {
                  // The request is left unfinished.
                }
                return null;
              default:
                return null;
            }
          }
        };
    addListener.of(
        context, Proxy.newProxyInstance(listener[0].getClassLoader(), listener, handler));
  }
}
