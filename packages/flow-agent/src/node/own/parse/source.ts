import { extname } from "node:path";
import type { Program } from "acorn";
import { parseCode } from "./code.js";
import type { ParseDialect } from "./dialects.js";

/** Parses a source file, which unlike code that runs may have types, JSX and decorators. */
export function parseSource(text: string, path: string, parseDialect: ParseDialect): Program {
  const extension = extname(path);
  if (/^\.[cm]?ts$/.test(extension)) return parseDialect(text, ["typescript"]);
  if (extension === ".tsx") return parseDialect(text, ["typescript", "jsx"]);
  try {
    return parseCode(text, ["commonjs", "module"]);
  } catch (error) {
    // The markup of a .vue or .svelte file could pass for JSX.
    if (!/^(\.[cm]?jsx?)?$/.test(extension)) throw error;
    return parseDialect(text, ["flow", "jsx"]);
  }
}
