import vm from "node:vm";
import type { Instrument } from "./instrument.js";
import { wrap } from "./wrap.js";

interface VmOptions {
  filename?: unknown;
  identifier?: unknown;
  columnOffset?: number;
  parsingContext?: object;
  context?: object;
}

/** Has `guard` run the code that V8 may cut short, without running its `finally` blocks. */
export function hookTimeouts(guard: (run: () => unknown) => unknown): void {
  const runners = [
    [vm.Script.prototype, "runInThisContext", 0],
    [vm.Script.prototype, "runInContext", 1],
    [vm.Module?.prototype ?? {}, "evaluate", 0],
  ] as const;
  for (const [owner, name, index] of runners) {
    wrap(owner, name, (args, proceed) => {
      const options = args[index] as vm.RunningScriptOptions | undefined;
      return options?.timeout || options?.breakOnSigint ? guard(proceed) : proceed();
    });
  }
}

/** Hooks node:vm, through which jest and vitest run the code under test. */
export function hookVm(
  instrument: Instrument,
  prepare: (evaluate: (script: string) => unknown) => void,
): void {
  const { Script } = vm;
  const { runInContext } = Script.prototype;
  const prepared = new WeakSet<object>();
  const instrumented = new WeakSet<object>();

  const prepareContext = (context: unknown): void => {
    if (typeof context !== "object" || context === null) return;
    if (prepared.has(context) || !vm.isContext(context)) return;
    prepared.add(context);
    prepare((script) => runInContext.call(new Script(script), context));
  };

  /** Instruments `args[0]` if the options at `args[index]` name a file. Returns whether it did. */
  const rewrite = (args: unknown[], index: number, format: string): boolean => {
    const { 0: code, [index]: given } = args;
    const options = (typeof given === "string" ? { filename: given } : (given ?? {})) as VmOptions;
    const location = options.filename ?? options.identifier ?? "";
    if (typeof code !== "string" || typeof location !== "string") return false;
    args[0] = instrument({
      location,
      code,
      format,
      columnOffset: options.columnOffset,
      fromVm: true,
    });
    if (args[0] === code) return false;
    // Code that V8 cached is for the text as it was.
    args[index] = { ...options, cachedData: undefined };
    prepareContext(options.parsingContext ?? options.context);
    return true;
  };

  for (const name of ["Script", "createScript"]) {
    wrap<object>(vm, name, (args, proceed) => {
      const changed = rewrite(args, 1, "script");
      const script = proceed();
      if (changed) instrumented.add(script);
      return script;
    });
  }
  // The functions below make a Script of their own and run it at once.
  let running = false;
  wrap(Script.prototype, "runInContext", (args, proceed, script) => {
    if (running || instrumented.has(script as object)) prepareContext(args[0]);
    running = false;
    return proceed();
  });
  for (const name of ["runInContext", "runInNewContext"]) {
    wrap(vm, name, (args, proceed) => {
      running = rewrite(args, 2, "script");
      return proceed();
    });
  }
  const others = [
    ["runInThisContext", 1, "script"],
    ["compileFunction", 2, "commonjs"],
    ["SourceTextModule", 1, "module"],
  ] as const;
  for (const [name, index, format] of others) {
    wrap(vm, name, (args, proceed) => {
      rewrite(args, index, format);
      return proceed();
    });
  }
}
