package flowtools.agent.hooks;

import flowtools.agent.output.MarkKind.SpanKind;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;
import java.lang.reflect.Field;
import java.util.Collection;

/**
 * TestNG 6 and 7. Its listeners hear of a test only after its set-up, so the hook is on the method
 * that runs the set-up, the test and the tear-down.
 */
final class TestNg extends Framework {
  private static final String METHOD = "org.testng.ITestNGMethod";
  private static final String[] PACKAGES = {
    "org.testng.internal.", "org.testng.internal.invokers."
  };

  /** By ITestResult's status. A failure within the success percentage is reported as a success. */
  private static final String[] STATUSES = {
    null, Tests.PASSED, Tests.FAILED, Tests.SKIPPED, Tests.PASSED
  };

  private final Getter methodName = new Getter(this, METHOD, "getMethodName");
  private final Getter testClass = new Getter(this, METHOD, "getTestClass");
  private final Getter isDataDriven = new Getter(this, METHOD, "isDataDriven");
  private final Getter className = new Getter(this, "org.testng.IClass", "getName");
  private final Getter status = new Getter(this, "org.testng.ITestResult", "getStatus");
  private final Getter wasRetried = new Getter(this, "org.testng.ITestResult", "wasRetried");
  private final Getter thrown = new Getter(this, "org.testng.ITestResult", "getThrowable");
  private final Getter asksToSkip = new Getter(this, "org.testng.SkipException", "isSkip");
  private final Getter[] testMethod = new Getter[PACKAGES.length];
  private final Getter[] index = new Getter[PACKAGES.length];
  private final Tests tests;

  TestNg(Tests tests) {
    super("TestNG", SpanKind.TEST.extra, "org.testng.internal.TestResult");
    this.tests = tests;
    Handler invoked =
        new Handler() {
          @Override
          public Exit entered(Object[] values) {
            return begin(values);
          }
        };
    hook(
        "org.testng.internal.Invoker",
        "invokeMethod",
        "(Ljava/lang/Object;Lorg/testng/ITestNGMethod;[Ljava/lang/Object;ILorg/testng/xml/XmlSuite;"
            + "Ljava/util/Map;Lorg/testng/ITestClass;[Lorg/testng/ITestNGMethod;"
            + "[Lorg/testng/ITestNGMethod;Lorg/testng/internal/ConfigurationGroupMethods;"
            + "Lorg/testng/internal/Invoker$FailureContext;)Lorg/testng/ITestResult;",
        invoked);
    for (int i = 0; i < PACKAGES.length; i++) {
      String in = "L" + PACKAGES[i].replace('.', '/');
      hook(
          PACKAGES[i] + "TestInvoker",
          "invokeMethod",
          ("(" + in + "TestMethodArguments;Lorg/testng/xml/XmlSuite;")
              + (in + "ITestInvoker$FailureContext;)Lorg/testng/ITestResult;"),
          invoked);
      testMethod[i] = new Getter(this, PACKAGES[i] + "TestMethodArguments", "getTestMethod");
      index[i] = new Getter(this, PACKAGES[i] + "TestMethodArguments", "getParametersIndex");
    }
  }

  private Exit begin(Object[] values) {
    // TestNG's engine for the JUnit Platform discovers tests by pretending to run them.
    if (Boolean.getBoolean("testng.mode.dryrun")) {
      return null;
    }
    Tests.Run run = tests.begin(values[0], values, nameOf(values));
    if (run == null) {
      return null;
    }
    Object failures = values[values.length - 1];
    return new Exit() {
      @Override
      public void exited(Object result, Throwable error) {
        try {
          run.status = error != null ? Tests.FAILED : statusOf(result, failures);
        } finally {
          tests.end(run);
        }
      }
    };
  }

  /** TestNG gives an attempt that failed and will be retried the status of a skip. */
  private String statusOf(Object result, Object failures) {
    String given = STATUSES[(Integer) status.of(result)];
    if (!Tests.SKIPPED.equals(given)) {
      return given;
    }
    boolean isRetried =
        wasRetried.appliesTo(result)
            ? (Boolean) wasRetried.of(result)
            : hasRetries(failures) && !asksToSkip.appliesTo(thrown.of(result));
    return isRetried ? Tests.FAILED : given;
  }

  /** Version 6 has no wasRetried. Its FailureContext lists the instances to retry, in any row. */
  private static boolean hasRetries(Object failures) {
    try {
      Field instances = failures.getClass().getDeclaredField("instances");
      instances.setAccessible(true);
      return !((Collection<?>) instances.get(failures)).isEmpty();
    } catch (ReflectiveOperationException | RuntimeException unknown) {
      return false;
    }
  }

  private String nameOf(Object[] values) {
    boolean isVersion6 = values.length > 4;
    if (isVersion6) {
      return nameOf(values[2], ((Object[]) values[3]).length > 0 ? values[4] : null);
    }
    int i = testMethod[0].appliesTo(values[1]) ? 0 : 1;
    Object method = testMethod[i].of(values[1]);
    return nameOf(method, (Boolean) isDataDriven.of(method) ? index[i].of(values[1]) : null);
  }

  /** TestNG has no display names, so a data provider's row goes by its number. */
  private String nameOf(Object method, Object row) {
    String name = className.of(testClass.of(method)) + "#" + methodName.of(method);
    return row == null ? name : name + " [" + row + "]";
  }
}
