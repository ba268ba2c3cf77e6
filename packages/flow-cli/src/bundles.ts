import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";

/** What a bundle is, as a script: a function that runs it as a CommonJS module. */
type Bundle = (module: object, exports: object, require: unknown, dirname: string) => void;

export interface BundleHost {
  /** Node's, unless the bundle is to have others. */
  readFileSync?: typeof readFileSync;
  /** A context of node:vm. */
  context?: object;
}

// Taken now, since a recorded program may replace them before the recorder loads a bundle.
const { runInContext, runInThisContext } = Script.prototype;
const { apply } = Reflect;
const [OwnScript, ownDirname] = [Script, dirname];
const RELEASE = `${process.version}-${process.arch}`;

/** Where the build leaves V8's bytecode for a bundle. It serves only the Node that made it. */
export function bytecodeFileOf(bundle: string): string {
  return `${bundle}.${RELEASE}.bytecode`;
}

export function compileBundle(filename: string, read = readFileSync): Script {
  const code = `(function (module, exports, require, __dirname) {${read(filename, "utf8")}\n})`;
  let cachedData: Buffer | undefined;
  try {
    cachedData = read(bytecodeFileOf(filename));
  } catch {
    // V8 then compiles the source, as it does if the bytecode is for other flags.
  }
  return new OwnScript(code, { filename, cachedData });
}

/** Runs one of our CommonJS bundles, from its bytecode if there is any. Returns its exports. */
export function runBundle<T>(filename: string, require: unknown, host: BundleHost = {}): T {
  const script = compileBundle(filename, host.readFileSync);
  const bundle: Bundle = host.context
    ? apply(runInContext, script, [host.context])
    : apply(runInThisContext, script, []);
  const module = { exports: {} };
  bundle(module, module.exports, require, ownDirname(filename));
  return module.exports as T;
}
