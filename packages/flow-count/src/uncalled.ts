import { UsageError } from "flow-cli";
import {
  countCalls,
  FlowError,
  findTraces,
  groupOf,
  type Input,
  isGenerated,
  Lines,
  type Names,
  Patterns,
  type ReadOptions,
  readJournal,
} from "flow-format";

/**
 * The calls of each method of which it can be asked whether it was called. Here `focus`, `hide` and
 * `generated` pick methods and not calls, since a call that they dropped was still made.
 */
export async function countCandidates(
  inputs: readonly Input[],
  by: string,
  options: ReadOptions,
): Promise<Map<string, number>> {
  const { focus = [], hide = [], generated = true, ...filter } = options.filter ?? {};
  if (!["method", "class", "package"].includes(by))
    throw new UsageError("--uncalled lists methods, classes or packages, so drop --by");
  if (filter.to?.length || (filter.depth ?? filter.min) !== undefined)
    throw new UsageError("--uncalled needs every call, so narrow it with --focus or --hide");

  const skipped = skippedIn(inputs, options);
  const lines = options.lines ?? new Lines();
  const { byName } = await countCalls(inputs, { ...options, filter, lines, needsNames: true });
  const patterns = new Patterns({ focus, hide });
  for (const key of byName.keys()) patterns.learnKey(key);
  const calls = new Map<string, number>();
  let unknown = 0;
  for (const [key, count] of byName) {
    // A function that never came back from an `await` was still called.
    if (key.endsWith("@resume")) continue;
    const source = lines.get(key);
    const isFocused = focus.length === 0 || patterns.match(patterns.focus, key, source?.label);
    if (patterns.match(patterns.hide, key, source?.label) || !isFocused) continue;
    if ((!generated && isGenerated(key, source)) || (count === 0 && source?.inherited)) continue;
    if (count === 0 && (skipped.has(key) || skipped.has(groupOf(key, "class")))) unknown++;
    else calls.set(key, count);
  }
  patterns.report(options.warn);
  if (unknown > 0) {
    const methods = unknown === 1 ? "1 method is" : `${unknown} methods are`;
    options.warn?.(`${methods} left out, since the recorder skipped what may have been calls`);
  }
  return calls;
}

/** The methods, classes and modules that ran unrecorded. Throws if no input has a mapping. */
function skippedIn(inputs: readonly Input[], { ids }: ReadOptions): Set<string> {
  const skipped = new Set<string>();
  let hasMapping = false;
  const onNames = (names: Names): void => {
    const { directory } = names.origin;
    hasMapping ||= names.available;
    const journal = directory === undefined ? undefined : readJournal(directory);
    for (const { name } of journal?.skipped ?? []) skipped.add(name);
  };
  for (const _ of findTraces(inputs, { ids, onNames }));
  if (hasMapping) return skipped;
  throw new FlowError(
    "only a mapping has the methods that were not called; give the recording's directory, or --ids",
  );
}
