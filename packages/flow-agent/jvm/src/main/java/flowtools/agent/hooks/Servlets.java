package flowtools.agent.hooks;

import flowtools.agent.output.MarkKind.SpanKind;
import flowtools.agent.record.Marker;
import flowtools.agent.record.ThreadSpans;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * HTTP requests in any servlet container. A container enters the application through a FilterChain,
 * or with no filter perhaps through a Servlet, so the outermost such call on a thread is a
 * dispatch.
 */
final class Servlets extends Framework {
  private static final String[] PACKAGES = {"jakarta.servlet.", "javax.servlet."};
  private static final String SERVER_ERROR = "500";

  /** It refers to no object of the container's, or {@link #resumable} could never drop it. */
  private static final class Request {
    long number;
    String path;
    volatile boolean isAsync;
  }

  private final ServletApi[] apis = new ServletApi[PACKAGES.length];
  private final Marker marker;

  /** Those that may be dispatched again, by the container's object, which it may also reuse. */
  private final Map<Object, Request> resumable = Collections.synchronizedMap(new WeakHashMap<>());

  Servlets(Marker marker) {
    super("the servlet API", SpanKind.REQUEST.extra, null);
    this.marker = marker;
    Handler dispatched =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return dispatch(values[1], values[2]);
          }
        };
    for (int i = 0; i < PACKAGES.length; i++) {
      apis[i] = new ServletApi(this, PACKAGES[i]);
      String in = "L" + PACKAGES[i].replace('.', '/');
      String descriptor = "(" + in + "ServletRequest;" + in + "ServletResponse;)V";
      hookAll(PACKAGES[i] + "FilterChain", "doFilter", descriptor, dispatched);
      hookAll(PACKAGES[i] + "Servlet", "service", descriptor, dispatched);
    }
  }

  private Exit dispatch(Object request, Object response) {
    ThreadSpans thread = marker.currentSpans();
    if (thread == null
        || thread.runs(SpanKind.REQUEST)
        || response == null
        || ServletApi.isMock(response)) {
      return null;
    }
    for (ServletApi api : apis) {
      Object original = api.unwrap(request);
      if (original != null) {
        return new Dispatch(api, thread, original, response).begin(request);
      }
    }
    return null;
  }

  private final class Dispatch implements Exit, Runnable {
    private final ServletApi api;
    private final ThreadSpans thread;
    private final Object original;
    private final Object response;
    private Request request;

    Dispatch(ServletApi api, ThreadSpans thread, Object original, Object response) {
      this.api = api;
      this.thread = thread;
      this.original = original;
      this.response = response;
    }

    Dispatch begin(Object wrapped) {
      String kind = api.dispatchOf(wrapped);
      String path = api.pathOf(wrapped, original, kind.equals("ERROR"));
      request = resumable.remove(original);
      if (request == null
          || kind.equals("REQUEST")
          || !request.isAsync && !request.path.equals(path)) {
        request = new Request();
        request.path = path;
        request.number =
            marker.begin(SpanKind.REQUEST, thread, api.methodOf(original) + " " + path);
      }
      thread.set(SpanKind.REQUEST, request.number);
      return this;
    }

    /** The dispatch has ended. */
    @Override
    public void exited(Object result, Throwable thrown) {
      thread.set(SpanKind.REQUEST, ThreadSpans.NONE);
      if (api.isAsync(original)) {
        request.isAsync = true;
        resumable.put(original, request);
        api.whenComplete(original, this);
        if (thrown != null) {
          // The container may then drop it, and tell no listener.
          marker.end(request.number, SERVER_ERROR);
        }
        return;
      }
      String status = thrown == null ? api.statusOf(response) : SERVER_ERROR;
      // An error page follows sendError(), whatever the status, but rarely a success.
      if (!status.startsWith("2")) {
        resumable.put(original, request);
      }
      marker.end(request.number, status);
    }

    /** An asynchronous request is complete. */
    @Override
    public void run() {
      request.isAsync = false;
      marker.end(request.number, api.statusOf(response));
    }
  }
}
