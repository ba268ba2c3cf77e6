package flowtools.agent.hooks;

import flowtools.agent.named.Dialect;

/** What a class is to JDBC. It does not refer to the class, which stays free to be unloaded. */
final class JdbcClass {
  // By name, since the bootstrap loader cannot see java.sql after Java 8.
  static final String CONNECTION = "java.sql.Connection";
  static final String STATEMENT = "java.sql.Statement";

  private static final ClassValue<JdbcClass> ALL =
      new ClassValue<JdbcClass>() {
        @Override
        protected JdbcClass computeValue(Class<?> type) {
          return new JdbcClass(type);
        }
      };

  final boolean isConnection;
  final Dialect dialect;

  /** Whether it was made at run time: a mock, or a proxy that leaves the work to a driver. */
  final boolean isGenerated;

  /** Whether one of its statements was seen to be made from another's, as a pool's are. */
  volatile boolean isWrapper;

  private final boolean isStatement;

  private JdbcClass(Class<?> type) {
    isConnection = Getter.supertype(type, CONNECTION) != null;
    isStatement = Getter.supertype(type, STATEMENT) != null;
    isGenerated = (isConnection || isStatement) && ServletApi.isMockClass(type);
    dialect = dialectOf(type.getName());
  }

  static JdbcClass of(Object value) {
    return ALL.get(value.getClass());
  }

  /** A wrapper's statements are recorded in the driver, whose dialect is known. */
  boolean runsStatements() {
    return isStatement && !isGenerated && !isWrapper;
  }

  /** SQLite's driver is left unknown, since it may take "x" for a string. */
  private static Dialect dialectOf(String className) {
    if (className.startsWith("org.postgresql.")) {
      return Dialect.POSTGRES;
    }
    if (className.startsWith("org.mariadb.jdbc.") || className.startsWith("com.mysql.")) {
      return Dialect.MYSQL;
    }
    return className.startsWith("org.h2.jdbc.") ? Dialect.H2 : Dialect.UNKNOWN;
  }
}
