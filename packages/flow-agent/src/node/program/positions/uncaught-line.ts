import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { inspect, types } from "node:util";
import { Script } from "node:vm";
import { type Injected, insertionsIn } from "../../shared/injected.js";
import { harmlessly } from "../patch/harmlessly.js";
import { wrap } from "../patch/wrap.js";

const { apply, defineProperty, get, getOwnPropertyDescriptor } = Reflect;
const { runInNewContext } = Script.prototype;
const { isNativeError } = types;
const write = writeSync;

/** With these, Node says more about an uncaught error or less. */
const OTHER_REPORT = /--(trace.uncaught|no.extra.info.on.fatal)/;

/**
 * Takes the probes out of the source line that Node prints above an uncaught Error. Node has no
 * hook for that line. But it attaches it to the error before it reads `stack`, and node:vm puts an
 * attached line into `stack`. If that has probes, the report is printed here, as Node would.
 */
export function correctUncaughtLine(names: Injected, isRecording: () => boolean): void {
  const exit = get(process, "reallyExit").bind(process);

  const correct = (error: Error): void => {
    const header = withoutProbes(headerOf(error), names);
    if (header === undefined) return;
    const require = createRequire(process.execPath);
    if (OTHER_REPORT.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`)) return;
    if (process.features.inspector && require("node:inspector").url()) return;
    const mayColor = process.env.FORCE_COLOR !== undefined || process.stderr.isTTY;
    const hasColors = mayColor && require("node:tty").WriteStream.prototype.getColorDepth() > 2;
    const { colors, depth } = inspect.defaultOptions;
    const options = { colors: hasColors || colors, depth: Math.max(depth ?? 0, 5) };
    const report = inspect(error, { ...options, customInspect: false });
    const bytes = Buffer.from(`${header}\n${report}\n\nNode.js ${process.version}\n`);
    try {
      for (let at = 0; at < bytes.length; ) at += write(2, bytes, at);
    } finally {
      exit(process.exitCode ?? 1);
    }
  };

  wrap(process, "_fatalException", ({ 0: error }, proceed) => {
    const isHandled = proceed();
    if (!isHandled && isRecording() && isNativeError(error))
      harmlessly(() => atNextRead(error, () => harmlessly(() => correct(error))));
    return isHandled;
  });
}

/** Calls `action` when the error's `stack` is read next. */
function atNextRead(error: Error, action: () => void): void {
  const own = getOwnPropertyDescriptor(error, "stack");
  if (!own?.configurable) return;
  defineProperty(error, "stack", {
    get() {
      defineProperty(error, "stack", own);
      action();
      return error.stack;
    },
  });
}

/** The file and line number, the source line, and the carets. */
function headerOf(error: Error): string {
  const own = getOwnPropertyDescriptor(error, "stack") as PropertyDescriptor;
  let header = "";
  defineProperty(error, "stack", { get: () => "", set: (value) => (header = value.slice(0, -1)) });
  // Node attaches no line that has these words.
  const script = new Script("throw error // node-do-not-add-exception-line");
  harmlessly(() => apply(runInNewContext, script, [{ error }]));
  defineProperty(error, "stack", own);
  return header;
}

/** Undefined if it has none. */
function withoutProbes(header: string, names: Injected): string | undefined {
  let [location, line = "", carets = ""] = header.split("\n");
  const insertions = insertionsIn(line, names).reverse();
  if (insertions.length === 0) return undefined;
  let column = carets.indexOf("^");
  for (const [from, to] of insertions) {
    line = line.slice(0, from) + line.slice(to);
    if (from < column) column -= Math.min(to, column) - from;
  }
  const indent = line.slice(0, column).replace(/[^\t]/g, " ");
  return `${location}\n${line}\n${column < 0 ? "" : `${indent}^`}\n`;
}
