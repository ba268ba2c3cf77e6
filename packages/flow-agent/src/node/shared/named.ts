/** Whose SQL a statement is. It only says what is certainly no literal, so "unknown" hides the most. */
export type Dialect = "postgres" | "mysql" | "sqlite" | "h2" | "unknown";
