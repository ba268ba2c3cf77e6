import type { PathLike } from "node:fs";
import { wrap } from "../patch/wrap.js";
import { addOptionsOf } from "./env-file.js";

/** process.loadEnvFile leaves a variable that is set, so ours would keep the file's from children. */
export function hookLoadEnvFile(dist: string): void {
  wrap(process, "loadEnvFile", ({ 0: file }, proceed) => {
    const result = proceed();
    addOptionsOf([(file as PathLike | undefined) ?? ".env"], dist);
    return result;
  });
}
