import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { isDirectory } from "flow-format";
import type { Prefixes } from "../node/prefixes.js";
import type { RecordOptions } from "./options.js";

export function modulePrefixes({ target, exclude = [] }: RecordOptions, root: string): Prefixes {
  return {
    target: target.map((prefix) => modulePrefix(prefix, root)),
    exclude: exclude.map((prefix) => modulePrefix(prefix, root)),
  };
}

/** A prefix as a shell completes it, in the form that module names have. */
function modulePrefix(prefix: string, root: string): string {
  const real = isAbsolute(prefix) && existsSync(prefix) ? realpathSync(prefix) : prefix;
  const slash = /[\\/]$/.test(prefix) || isDirectory(prefix) ? "/" : "";
  const path = isAbsolute(prefix) ? (relative(root, real) || ".") + slash : prefix;
  return path.replaceAll(sep, "/").replace(/^(.*\/)?node_modules\/(?=.)|^(\.\/)+/, "") || ".";
}
