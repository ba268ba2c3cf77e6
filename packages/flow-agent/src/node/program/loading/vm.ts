import vm from "node:vm";
import { wrap } from "../patch/wrap.js";
import type { Evaluate } from "../probe/realm.js";
import type { Instrument } from "./instrument.js";

const { apply } = Reflect;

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

/**
 * Hooks node:vm, through which jest and vitest run the code under test. Every context is passed to
 * `hide`, since a function can be handed to any. Those that run probes are passed to `bind`.
 */
export function hookVm(
  instrument: Instrument,
  realms: Record<"hide" | "bind", (evaluate: Evaluate) => void>,
): void {
  const { Script, isContext } = vm;
  const { runInContext } = Script.prototype;
  const instrumented = new WeakSet<object>();

  const oncePerContext = (prepare: (evaluate: Evaluate) => void) => {
    const prepared = new WeakSet<object>();
    const has = prepared.has.bind(prepared);
    const add = prepared.add.bind(prepared);
    return (context: unknown): void => {
      if (typeof context !== "object" || context === null) return;
      if (has(context) || !isContext(context)) return;
      add(context);
      prepare((script) => apply(runInContext, new Script(script), [context]));
    };
  };
  const hideIn = oncePerContext(realms.hide);
  const bindIn = oncePerContext(realms.bind);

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
    hideIn(options.parsingContext ?? options.context);
    bindIn(options.parsingContext ?? options.context);
    return true;
  };

  wrap(vm, "createContext", (_args, proceed) => {
    const context = proceed();
    hideIn(context);
    return context;
  });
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
    // runInNewContext makes its context without passing the hook above.
    hideIn(args[0]);
    if (running || instrumented.has(script as object)) bindIn(args[0]);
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
