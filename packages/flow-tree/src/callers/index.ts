import { type Extra, type Input, Labels, Lines, type ReadOptions } from "flow-format";
import { formatSampled, isTestCode, printable, TestPlaces, withOwn } from "flow-format/internal";
import type { PrinterOptions } from "../printer.js";
import { gather } from "./gather.js";
import { Branch, partsOf, pickScreen } from "./outline.js";
import { LOST } from "./paths.js";

const TIME_WIDTH = 8;
const MAX_INDENT = 100;

/**
 * One tree of all threads, from the methods that match out to their callers. Each line counts the
 * method's calls that came that way:
 *
 *     52  Owner.getPets()
 *     50    OwnerController.list(int)
 *      2    … 2 in test code
 */
export async function* callerTree(
  inputs: readonly Input[],
  wanted: readonly string[],
  options: ReadOptions & PrinterOptions,
): AsyncGenerator<string> {
  const { raw, time, withLines, colour, warn } = options;
  const { depth, ...filter } = options.filter ?? {};
  const lines = raw ? new Lines() : new Lines().followEdits();
  const tests = new TestPlaces();
  const needs: Extra[] = withLines ? ["lines"] : [];
  if (time) needs.push("time");
  let interval: number | undefined;
  const reading = withOwn(options, {
    filter,
    needs,
    onMarks(process) {
      tests.add(process.spans("tests"));
      if (process.interval) interval = Math.max(process.interval, interval ?? 0);
    },
  });
  const { paths, keys } = await gather(inputs, wanted, { ...reading, lines });

  const root = Branch.rootOf(paths);
  const ofTests = keys.map((key) => isTestCode(key, lines.get(key), tests));
  const isTest = ({ method, level }: Branch): boolean => level > 0 && !!ofTests[method];
  if (depth === undefined) pickScreen(root, isTest);

  const labels = new Labels(raw, lines).expect(keys);
  const dim = (text: string): string => (colour ? `\x1b[2m${text}\x1b[0m` : text);
  const nameOf = ({ method, hasCallers }: Branch, isLast: boolean): string => {
    if (method === LOST) return dim("(too many paths to tell apart)");
    const place = withLines ? lines.placeOf(keys[method]) : undefined;
    const more = isLast && hasCallers ? dim(" …") : "";
    if (!place) return printable(labels.of(keys[method])) + more;
    return `${printable(labels.beside(keys[method], place))}${more}  ${dim(printable(place))}`;
  };
  const sum = (branches: Branch[], field: "count" | "time"): number =>
    branches.reduce((total, branch) => total + branch[field], 0);
  const width = String(sum(root.callers, "count")).length;
  const lineOf = (branches: Branch[], text: string): string => {
    const took = time
      ? `${formatSampled(sum(branches, "time"), interval).padStart(TIME_WIDTH)}  `
      : "";
    const indent = "  ".repeat(Math.min(branches[0].level, MAX_INDENT) + 1);
    return `${took}${String(sum(branches, "count")).padStart(width)}${indent}${text}\n`;
  };

  let isCut = false;
  /** What is still to be printed, last first. */
  const due: (Branch | string)[] = [root];
  for (let next = due.pop(); next !== undefined; next = due.pop()) {
    if (typeof next === "string") {
      yield next;
      continue;
    }
    const { shown, groups } =
      depth === undefined
        ? partsOf(next, isTest)
        : { shown: next.level < depth ? [...next.callers] : [], groups: [] };
    isCut ||= depth === undefined && shown.length < next.callers.length;
    if (next !== root) yield lineOf([next], nameOf(next, shown.length + groups.length === 0));
    for (const group of groups.reverse()) {
      const others = dim(`… ${group.length} ${isTest(group[0]) ? "in test code" : "more"}`);
      due.push(lineOf(group, group.length > 1 ? others : nameOf(group[0], true)));
    }
    for (const branch of shown.reverse()) due.push(branch);
  }
  if (isCut) warn?.("some callers are left out; --depth N shows all, to N levels");
}
