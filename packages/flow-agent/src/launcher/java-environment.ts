import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Warn } from "flow-format";
import { loadableJar, openable, openableDirectory } from "./java-paths.js";
import type { RecordOptions } from "./options.js";
import type { RunFiles } from "./run-files.js";

export const JAR_NAME = "flow-agent.jar";

/** Java 8 ignores all of a longer JAVA_TOOL_OPTIONS, the user's own options included. */
const JAVA_8_LIMIT = 1023;

/** The variables with which every JVM records itself. */
export async function javaEnvironment(
  options: RecordOptions,
  files: RunFiles,
  warn?: Warn,
): Promise<NodeJS.ProcessEnv> {
  if (!existsSync(join(files.dist, JAR_NAME))) return {};
  const jar = await loadableJar(join(files.dist, JAR_NAME), files.scratch);
  const out = await openableDirectory(files.out, files.scratch);
  const scan = await Promise.all((options.scan ?? []).map((path) => openable(path, files.scratch)));
  const own = process.env.JAVA_TOOL_OPTIONS;
  const variable = (pairs: string): string =>
    quoted(`-javaagent:${jar}=${pairs}`) + (own ? ` ${own}` : "");
  const fits = (text: string): boolean => Buffer.byteLength(text) <= JAVA_8_LIMIT;

  const pairs = agentOptions({ ...options, scan }, { ...files, out });
  if (fits(variable(pairs))) return { JAVA_TOOL_OPTIONS: variable(pairs) };
  const file = join(files.scratch, "options");
  writeFileSync(file, pairs);
  const short = variable(`@${file}`);
  if (!fits(short)) {
    warn?.(
      `with the agent, JAVA_TOOL_OPTIONS is over ${JAVA_8_LIMIT} bytes, and Java 8 may ignore all of it`,
    );
  }
  return { JAVA_TOOL_OPTIONS: short };
}

type Values = Record<string, string | number | boolean | string[] | undefined>;

function agentOptions(options: RecordOptions, { out, ids, report }: RunFiles): string {
  // Under a command, each JVM adds to what the launcher has cleared. A window clears for itself.
  const append = !options.paused || options.append;
  const values = Object.entries({ ...optionValues(options), out, ids, report, append });
  return optionText(Object.fromEntries(values.filter(([, value]) => value !== false)));
}

/** The jar's options, but for those that differ between a run and a window. */
export function optionValues(options: RecordOptions): Values {
  const { format, compress, pack, limit, constructors, lambdas, debug, paused, duration } = options;
  const { lines, throws, tests, requests, time, interval, proxies, scan } = options;
  return {
    target: options.target.map(classPrefix),
    exclude: options.exclude?.map(classPrefix),
    ...{ format, compress, pack, limit, constructors, lambdas, debug },
    ...{ lines, throws, tests, requests, time, interval, proxies, scan },
    paused: paused || undefined,
    duration: duration && `${duration}ms`,
  };
}

export function optionText(values: Values): string {
  return Object.entries<Values[string]>({ ...values, encoded: true })
    .map(([key, value]) => [key, [value ?? []].flat().map(encode).join("+")])
    .filter(([, text]) => text !== "")
    .map(([key, text]) => `${key}=${text}`)
    .join(",");
}

/** `com/shop/` as `com.shop.`. The slashes after a `#` are a descriptor's. */
function classPrefix(prefix: string): string {
  return prefix.replace(/^[^#]*/, (name) => name.replaceAll("/", "."));
}

function encode(value: string | number | boolean): string {
  return encodeURIComponent(value).replaceAll("%2F", "/").replaceAll("'", "%27");
}

/** The JVM knows quotes and no escapes, so a quote goes inside the other kind. */
function quoted(option: string): string {
  return /[\s"']/.test(option) ? `"${option.replaceAll('"', `"'"'"`)}"` : option;
}
