/** Bad data or failed I/O. The message is for the user, and starts with the file concerned. */
export class FlowError extends Error {
  override name = "FlowError";
}

/** Receives problems that do not stop the reading, such as a trace that was cut short. */
export type Warn = (message: string) => void;

/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === "string" ? code : undefined;
}

/** Restates a system error as `file: no such file or directory`. Others come back unchanged. */
export function fileError(file: string, error: unknown): unknown {
  const code = errorCode(error);
  if (code === undefined) return error;
  const { message } = error as Error;
  const reason = message.startsWith(`${code}: `) ? message.slice(code.length + 2) : message;
  return new FlowError(`${file}: ${reason.split(",")[0]}`, { cause: error });
}

/** Runs a file operation, and names `file` in its error. */
export function onFile<T>(file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw fileError(file, error);
  }
}
