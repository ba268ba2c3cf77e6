package flowtools.agent.hooks;

import flowtools.agent.named.NamedCalls;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;

/**
 * An HTTP client. Its hooks are on the methods that take the program's request, above the client's
 * redirects and retries, so that those are part of one call.
 */
abstract class HttpFramework extends Framework {
  final NamedCalls calls;

  /** For a method that returns the response. */
  final Handler waits =
      new Handler() {
        @Override
        public Exit entered(Object[] values) {
          return calls.isWanted() ? calls.begin(keyOf(values)) : null;
        }
      };

  /** For one that leaves the request to another thread. */
  final Handler handsOver =
      new Handler() {
        @Override
        public Exit entered(Object[] values) {
          if (calls.isWanted()) {
            calls.instant(keyOf(values));
          }
          return null;
        }
      };

  HttpFramework(String name, String commonClass, NamedCalls calls) {
    super(name, "requests", commonClass);
    this.calls = calls;
  }

  /** From a hooked method's receiver and arguments. */
  abstract String keyOf(Object[] values);
}
