import { pipeline } from "node:stream/promises";
import {
  inputsOf,
  LINES_OPTION,
  main,
  print,
  progress,
  READ_OPTIONS,
  readOptionsOf,
  stdout,
  UsageError,
} from "flow-cli";
import { Lines } from "flow-format";
import { isNarrowing, isSpanKind, SPAN_KINDS } from "flow-format/internal";
import { objectTransform } from "through2";
import { count, formatRow, type Row } from "./index.js";
import { table } from "./table.js";

const BY = ["method", "class", "package", "edge", ...SPAN_KINDS, "route"] as const;

main({
  name: "flow-count",
  directory: import.meta.dirname,
  usage: "[options] [FILE|DIR]...",
  summary: "Count calls, most called first. With no FILE, or with -, read stdin.",
  options: {
    uncalled: { help: "list the methods, classes or packages that were never called" },
    by: {
      value: "WHAT",
      help: `count by method (the default), ${BY.slice(1, -1).join(", ")} or ${BY.at(-1)}`,
    },
    table: { help: "write a table for people instead of JSONL" },
    tsv: { help: "write tab-separated values instead of JSONL" },
    time: { help: "add own, total and awaited time in ms, and sort by own time" },
    lines: LINES_OPTION,
    ...READ_OPTIONS,
  },
  examples: [
    "flow-count --table flow-out | head",
    "flow-count --by route --time --table flow-out",
    "flow-count --by test --to Cart.add flow-out",
    "flow-count flow-out | flow-remap > ids.properties",
  ],
  async run(args, messages) {
    const by = args.choice("by", BY);
    const withLines = args.flag("lines");
    const kind = by === "route" ? "request" : by;
    const [tsv, isTable] = [args.flag("tsv"), args.flag("table")];
    if (tsv && isTable) throw new UsageError("give --table or --tsv, not both");
    if (withLines && (by === "package" || isSpanKind(kind))) {
      throw new UsageError(`a ${by} has no line, so drop --lines`);
    }
    const time = args.flag("time");
    const uncalled = args.flag("uncalled");
    if (uncalled && time) throw new UsageError("what was never called has no time, so drop --time");
    const inputs = inputsOf(args);
    const onBytes = progress(inputs, messages);
    const options = { ...readOptionsOf(args, messages), by, time, withLines, uncalled, onBytes };
    const lines = isTable ? new Lines() : undefined;
    const rows = await count(inputs, { ...options, lines, withIds: isTable });
    messages.clearProgress();
    if (rows.length === 0 && uncalled)
      messages.say(`every ${by ?? "method"} that is known was called`);
    else if (rows.length === 0 && isSpanKind(kind) && !options.filter?.[kind]?.length)
      messages.say(`no ${kind} ${isNarrowing(options.filter) ? "has such calls" : "was found"}`);
    if (lines) return print(table(rows, options, lines));
    await pipeline(
      rows,
      objectTransform(async (row: Row) => formatRow(row, tsv)),
      stdout(),
    );
  },
});
