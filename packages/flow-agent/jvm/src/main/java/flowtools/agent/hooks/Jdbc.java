package flowtools.agent.hooks;

import flowtools.agent.named.NamedCalls;
import java.lang.FlowHook.Exit;
import java.lang.FlowHook.Handler;

/** The methods by which any JDBC driver makes statements and runs them. */
final class Jdbc extends Framework {
  private static final String STRING = "Ljava/lang/String;";
  private static final String RESULT_SET = "Ljava/sql/ResultSet;";

  /** What may follow a text, to ask for generated keys. */
  private static final String[] KEYS = {"", "I", "[I", "[" + STRING};

  /** What may follow a text, to choose a kind of result set. */
  private static final String[] CURSORS = {"", "II", "III"};

  private enum Step {
    MAKE,
    RUN,
    ADD_TO_BATCH,
    CLEAR_BATCH,
    RUN_BATCH,
    CLOSE
  }

  private final JdbcStatements statements;

  Jdbc(NamedCalls calls) {
    super("JDBC", "statements", null);
    statements = new JdbcStatements(calls);
    for (String cursor : CURSORS) {
      on(Step.MAKE, "createStatement", cursor, "Ljava/sql/Statement;");
      on(Step.MAKE, "prepareStatement", STRING + cursor, "Ljava/sql/PreparedStatement;");
      on(Step.MAKE, "prepareCall", STRING + cursor, "Ljava/sql/CallableStatement;");
    }
    for (String keys : KEYS) {
      if (!keys.isEmpty()) {
        on(Step.MAKE, "prepareStatement", STRING + keys, "Ljava/sql/PreparedStatement;");
      }
      onRun(STRING + keys);
    }
    onRun("");
    for (String text : new String[] {"", STRING}) {
      on(Step.RUN, "executeQuery", text, RESULT_SET);
      on(Step.ADD_TO_BATCH, "addBatch", text, "V");
    }
    on(Step.CLEAR_BATCH, "clearBatch", "", "V");
    on(Step.RUN_BATCH, "executeBatch", "", "[I");
    on(Step.RUN_BATCH, "executeLargeBatch", "", "[J");
    hookAlso(JdbcClass.STATEMENT, "close", "()V", new Takes(Step.CLOSE, false));
  }

  private void onRun(String parameters) {
    on(Step.RUN, "execute", parameters, "Z");
    on(Step.RUN, "executeUpdate", parameters, "I");
    on(Step.RUN, "executeLargeUpdate", parameters, "J");
  }

  private void on(Step step, String method, String parameters, String result) {
    String type = step == Step.MAKE ? JdbcClass.CONNECTION : JdbcClass.STATEMENT;
    Handler handler = new Takes(step, parameters.startsWith(STRING));
    hookAll(type, method, "(" + parameters + ")" + result, handler);
  }

  private final class Takes implements Handler {
    private final Step step;
    private final boolean hasText;

    Takes(Step step, boolean hasText) {
      this.step = step;
      this.hasText = hasText;
    }

    @Override
    public Exit entered(Object[] values) {
      String text = !hasText ? null : values[1] == null ? "" : (String) values[1];
      return take(step, values[0], text);
    }
  }

  /**
   * @param text null if the method takes none
   */
  private Exit take(Step step, Object receiver, String text) {
    JdbcClass type = JdbcClass.of(receiver);
    if (step == Step.MAKE) {
      return type.isConnection ? statements.make(type, text) : null;
    } else if (!type.runsStatements()) {
      return null;
    } else if (step == Step.RUN) {
      return statements.run(receiver, type, text);
    } else if (step == Step.ADD_TO_BATCH) {
      return statements.addToBatch(receiver, type, text);
    } else if (step == Step.RUN_BATCH) {
      return statements.runBatch(receiver);
    } else if (step == Step.CLEAR_BATCH) {
      statements.takeBatch(receiver);
    } else {
      statements.close(receiver);
    }
    return null;
  }
}
