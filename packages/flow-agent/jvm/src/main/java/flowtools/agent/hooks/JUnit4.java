package flowtools.agent.hooks;

import flowtools.agent.output.MarkKind.SpanKind;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;

/** JUnit 4.5 and later, where every runner tells a RunNotifier. */
final class JUnit4 extends Framework {
  private static final String NOTIFIER = "org.junit.runner.notification.RunNotifier";
  private static final String OF_TEST = "(Lorg/junit/runner/Description;)V";
  private static final String OF_FAILURE = "(Lorg/junit/runner/notification/Failure;)V";

  private final Getter displayName =
      new Getter(this, "org.junit.runner.Description", "getDisplayName");
  private final Getter description =
      new Getter(this, "org.junit.runner.notification.Failure", "getDescription");
  private final Tests tests;

  JUnit4(Tests tests) {
    super("JUnit 4", SpanKind.TEST.extra, NOTIFIER);
    this.tests = tests;
    hook(
        NOTIFIER,
        "fireTestStarted",
        OF_TEST,
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return tests.beginOnReturn(values[0], values[1], nameOf(values[1]));
          }
        });
    hook(NOTIFIER, "fireTestFinished", OF_TEST, ends(Tests.PASSED));
    hook(NOTIFIER, "fireTestIgnored", OF_TEST, ends(Tests.SKIPPED));
    hook(
        NOTIFIER,
        "fireTestFailure",
        OF_FAILURE,
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            failed(values[0], description.of(values[1]));
            return null;
          }
        });
    hook(
        NOTIFIER,
        "fireTestAssumptionFailed",
        OF_FAILURE,
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            Tests.Run run = find(values[0], description.of(values[1]));
            if (run != null && run.status == null) {
              run.status = Tests.SKIPPED;
            }
            return null;
          }
        });
  }

  /** Ends the test, with this status unless it has one. */
  private Handler ends(String status) {
    return new Handler() {
      @Override
      public Exit entered(Object[] values) {
        Tests.Run run = find(values[0], values[1]);
        if (run != null) {
          run.status = run.status == null ? status : run.status;
          tests.end(run);
        }
        return null;
      }
    };
  }

  private void failed(Object notifier, Object test) {
    Tests.Run run = find(notifier, test);
    if (run != null) {
      run.status = Tests.FAILED;
      return;
    }
    String name = nameOf(test);
    boolean isClass = name.indexOf('#') < 0;
    if (isClass) {
      tests.markFailure(notifier, name);
    }
  }

  private Tests.Run find(Object notifier, Object test) {
    Tests.Run run = tests.find(notifier, test);
    // Some runners make a new description for each event.
    return run == null ? tests.find(notifier, nameOf(test)) : run;
  }

  /** From {@code adds(shop.CartTest)}, or {@code adds[0](shop.CartTest)} if it is parameterized. */
  private String nameOf(Object test) {
    String text = (String) displayName.of(test);
    int open = text.lastIndexOf('(');
    if (open < 0 || !text.endsWith(")")) {
      return DisplayNames.stable(text);
    }
    String method = DisplayNames.stable(text.substring(0, open));
    int row = method.indexOf('[');
    if (row > 0 && Character.isJavaIdentifierPart(method.charAt(row - 1))) {
      method = method.substring(0, row) + " " + method.substring(row);
    }
    return text.substring(open + 1, text.length() - 1) + "#" + method;
  }
}
