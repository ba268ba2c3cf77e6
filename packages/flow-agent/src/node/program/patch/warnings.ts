/** Runs something of ours without the warnings that Node would blame on the program. */
export function withoutWarnings<T>(action: () => T): T {
  const { emitWarning } = process;
  Reflect.set(process, "emitWarning", () => {});
  try {
    return action();
  } finally {
    Reflect.set(process, "emitWarning", emitWarning);
  }
}
