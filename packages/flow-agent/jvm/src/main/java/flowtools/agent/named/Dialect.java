package flowtools.agent.named;

/** Whose SQL a statement is. It only says what is certainly no literal, so UNKNOWN hides most. */
public enum Dialect {
  POSTGRES,
  MYSQL,
  SQLITE,
  H2,
  UNKNOWN
}
