import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { FlowError, fileError } from "./errors.js";

/** Restates an error in writing temporary files below `parent`. */
export function scratchError(parent: string, error: unknown): unknown {
  const restated = fileError(`${parent}: cannot write temporary files`, error);
  if (!(restated instanceof FlowError) || resolve(parent) !== resolve(tmpdir())) return restated;
  const variable = process.platform === "win32" ? "TEMP" : "TMPDIR";
  return new FlowError(`${restated.message}; set ${variable} to another directory`, {
    cause: error,
  });
}
