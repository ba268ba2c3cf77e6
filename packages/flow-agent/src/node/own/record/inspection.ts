import { types } from "node:util";
import type { Inspection } from "../../shared/engine.js";

type CallSite = NodeJS.CallSite & Record<`getEnclosing${"Line" | "Column"}Number`, () => number>;

/** Built-ins that let the exception of a function that they call pass as it is. */
const PASSES =
  /^(forEach|map|flatMap|filter|reduce(Right)?|some|every|find\w*|sort|toSorted|from|replace(All)?|parse|stringify|next|throw)$/;

/** The language itself may swallow what these throw. */
const SWALLOWED = /\b(return|then)$/;

const MAX_NAME = 200;

// This realm's, whose globals are slow to look up.
const { getOwnPropertyDescriptor, getPrototypeOf } = Object;
const OwnError = Error;
const asSites = (_error: unknown, sites: unknown): unknown => sites;

export const inspection: Inspection = {
  classOf(value) {
    if (typeof value !== "object" || value === null) return undefined;
    for (let link: object | null = value; link && !types.isProxy(link); ) {
      const made: unknown = link !== value && getOwnPropertyDescriptor(link, "constructor")?.value;
      if (typeof made === "function") {
        if (types.isProxy(made)) return undefined;
        if (getOwnPropertyDescriptor(made, "prototype")?.value !== link) return undefined;
        const name: unknown = getOwnPropertyDescriptor(made, "name")?.value;
        return typeof name === "string" && name && name.length <= MAX_NAME ? name : undefined;
      }
      link = getPrototypeOf(link);
    }
    return undefined;
  },

  callOf(called) {
    const [own, below, further] = framesBelow(called, 3);
    const location = own && locationOf(own);
    if (!location) return undefined;
    const name = own.isToplevel() ? undefined : (own.getMethodName() ?? own.getFunctionName());
    if (!below || SWALLOWED.test(name ?? "")) return { location, caller: undefined };
    const caller = PASSES.test(builtInName(below)) ? further : below;
    return { location, caller: caller && locationOf(caller) };
  },

  isThrownInto(called) {
    return framesBelow(called, 4).map(builtInName).find(Boolean) === "throw";
  },
};

function framesBelow(called: object, count: number): (CallSite | undefined)[] {
  const { stackTraceLimit, prepareStackTrace } = OwnError;
  OwnError.stackTraceLimit = count;
  OwnError.prepareStackTrace = asSites;
  try {
    const holder: { stack?: unknown } = {};
    OwnError.captureStackTrace(holder, called as () => void);
    // V8 gives text while it is formatting another stack trace, and when the stack is nearly full.
    return typeof holder.stack === "object" ? [...(holder.stack as CallSite[])] : [];
  } finally {
    OwnError.stackTraceLimit = stackTraceLimit;
    OwnError.prepareStackTrace = prepareStackTrace;
  }
}

function locationOf(site: CallSite): string | undefined {
  const file = site.isAsync() ? undefined : site.getFileName();
  if (!file) return undefined;
  return `${site.getEnclosingLineNumber()}:${site.getEnclosingColumnNumber()}:${file}`;
}

/** Empty for a function that has source text. */
function builtInName(site: CallSite | undefined): string {
  return site?.getLineNumber() === null ? (site.getFunctionName() ?? "") : "";
}
