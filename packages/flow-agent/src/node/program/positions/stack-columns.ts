import module from "node:module";
import type { Engine } from "../../shared/engine.js";
import { dropObservers } from "../patch/observe.js";
import { ifSetUpFails, wrap } from "../patch/wrap.js";

const { apply, defineProperty, deleteProperty, get, getOwnPropertyDescriptor } = Reflect;
const { lastIndexOf, slice } = String.prototype;
const { findSourceMap } = module;
const MainError = Error;
const StandIn = Proxy;

const PROPERTY = "prepareStackTrace";

type CallSite = NodeJS.CallSite;
type Format = (error: unknown, sites: CallSite[]) => unknown;

/** A call site whose column a probe has moved by `shift`. */
interface Moved {
  site: CallSite;
  shift: number;
}

/** Runs `action` unrecorded. Gives undefined while there is no recording, and so no probe. */
export type AskEngine = <T>(action: (engine: Engine) => T) => T | undefined;

/**
 * Gives stack traces the columns that they have without probes. Returns a function to call with
 * each realm's Error. Its prepareStackTrace becomes an accessor, from which the program gets back
 * what it set, while Node gets a function that first corrects the call sites.
 */
export function correctColumns(askEngine: AskEngine): (realmError: unknown) => void {
  const nodeFormat: unknown = get(MainError, PROPERTY);
  /** Set while a stack trace is being formatted. */
  let moved: Moved[] | undefined;

  const ask: AskEngine = (action) => {
    try {
      return askEngine(action);
    } catch {
      // The stack may be nearly full, and a shifted column is better than another error.
      return undefined;
    }
  };

  const correcting = (format: Format): Format =>
    function (this: unknown, error, sites) {
      const found: Moved[] = [];
      ask((engine) => {
        dropObservers(sites);
        for (let i = 0; i < sites.length; i++) {
          const site = sites[i];
          const shift = engine.shiftAt(site.getFileName() ?? "", site.getPosition());
          if (shift === 0) continue;
          found[found.length] = { site, shift };
          sites[i] = movedBack(site, shift);
        }
      });
      moved = found;
      try {
        return apply(format, this, [error, sites]);
      } finally {
        moved = undefined;
      }
    };

  // Node's own maps are of the text with probes, which it needs for the line above an uncaught error.
  wrap<module.SourceMapping>(module.SourceMap.prototype, "findEntry", (args, proceed, map) => {
    const shift = moved ? shiftIn(moved, map, args[0], args[1]) : 0;
    if (shift === 0) return proceed();
    args[1] = (args[1] as number) + shift;
    const entry = proceed();
    if (entry.generatedLine === args[0]) entry.generatedColumn -= shift;
    return entry;
  });

  return (realmError) => {
    if (typeof realmError !== "function") return;
    const found = getOwnPropertyDescriptor(realmError, PROPERTY);
    if (found && !found.writable) return;
    let own: unknown = found?.value;
    ifSetUpFails(() =>
      found ? defineProperty(realmError, PROPERTY, found) : deleteProperty(realmError, PROPERTY),
    );
    defineProperty(realmError, PROPERTY, {
      configurable: true,
      get() {
        // For another realm that has none, Node goes on to the main realm's.
        const format = typeof own !== "function" && realmError === MainError ? nodeFormat : own;
        if (moved || typeof format !== "function") return own;
        return ask((engine) => engine.isFormattingStack()) ? correcting(format as Format) : own;
      },
      set(value: unknown) {
        const asAssigned = { value, writable: true, enumerable: true, configurable: true };
        if (this === realmError) own = value;
        else defineProperty(this, PROPERTY, asAssigned);
      },
    });
  };
}

/** The shift of the call site that is being looked up in one of Node's maps. Both count from 0. */
function shiftIn(moved: Moved[], map: unknown, line: unknown, column: unknown): number {
  for (let i = 0; i < moved.length; i++) {
    const { site, shift } = moved[i];
    const isThere =
      Number(site.getLineNumber()) - 1 === line &&
      Number(site.getColumnNumber()) - 1 - shift === column;
    if (isThere && findSourceMap(site.getFileName() ?? "") === map) return shift;
  }
  return 0;
}

/** A call site's methods cannot be replaced, and work only on the site itself. */
function movedBack(site: CallSite, shift: number): CallSite {
  const shifted = `${site.getColumnNumber()}`;
  const column = +shifted - shift;
  const text = (): string => {
    const whole = `${site}`;
    const at: number = apply(lastIndexOf, whole, [shifted]);
    return apply(slice, whole, [0, at]) + column + apply(slice, whole, [at + shifted.length]);
  };
  const handler: ProxyHandler<CallSite> & { __proto__: null } = {
    __proto__: null,
    get(_site, name) {
      if (name === "getColumnNumber") return () => column;
      if (name === "toString") return text;
      const value: unknown = get(site, name);
      if (typeof value !== "function" || name === "constructor") return value;
      return (...args: unknown[]) => apply(value, site, args);
    },
  };
  return new StandIn(site, handler);
}
