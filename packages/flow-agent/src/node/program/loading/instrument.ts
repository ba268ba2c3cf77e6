import module from "node:module";
import type { Engine, Source } from "../../shared/engine.js";
import { withoutWarnings } from "../patch/warnings.js";

/** Returns the code to run in place of a module's: the same, unless it is to be recorded. */
export type Instrument = (source: Source) => string;

/** The part of a load hook's result that matters here. */
export interface Loaded {
  format?: string | null | undefined;
  source?: string | ArrayBuffer | NodeJS.TypedArray | undefined;
}

const decoder = new TextDecoder();
const decode = decoder.decode.bind(decoder);

export function instrumenter(engine: () => Engine): Instrument {
  return (source) => engine().instrument(source, stripTypes);
}

/** Instruments the result of a load hook. CommonJS that Node reads itself is left to _compile. */
export function instrumentLoaded<T extends Loaded>(
  url: string,
  loaded: T,
  instrument: Instrument,
): T {
  const { format, source } = loaded;
  if (source === undefined || source === null || typeof format !== "string") return loaded;
  const code = typeof source === "string" ? source : decode(source);
  const result = instrument({ location: url, code, format, fromLoadHook: true });
  return result === code ? loaded : { ...loaded, source: result };
}

/** JavaScript from TypeScript, as Node itself would make it. */
function stripTypes(code: string, sourceUrl: string): string {
  const transforms = process.features.typescript === "transform";
  const options = transforms ? { mode: "transform" as const, sourceMap: true, sourceUrl } : {};
  return withoutWarnings(() => module.stripTypeScriptTypes(code, options));
}
