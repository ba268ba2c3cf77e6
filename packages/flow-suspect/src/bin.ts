import { inputsOf, main, print, progress, READ_OPTIONS, readOptionsOf } from "flow-cli";
import { Lines } from "flow-format";
import { toJson } from "flow-format/internal";
import { suspects } from "./index.js";
import { table } from "./table.js";

const TABLE_ROWS = 10;

main({
  name: "flow-suspect",
  directory: import.meta.dirname,
  usage: "[options] [FILE|DIR]...",
  summary:
    "Rank the methods by how likely they hold the fault of the failed tests. With no FILE, or with -, read stdin.",
  options: {
    table: { help: "write a table for people instead of JSONL" },
    top: { value: "N", help: `write only the first N (default: all, or ${TABLE_ROWS} in a table)` },
    ...READ_OPTIONS,
    test: { ...READ_OPTIONS.test, help: "explain only this failure; the passed tests still count" },
    status: { ...READ_OPTIONS.status, help: "the same by status, where only failed picks any" },
    slowest: { ...READ_OPTIONS.slowest, help: "the same, for the N longest failures" },
    id: { ...READ_OPTIONS.id, help: "the same, by the test's number in flow-tree" },
  },
  examples: [
    "flow-suspect --table flow-out",
    "flow-suspect --test CartTest --top 3 flow-out",
    "flow-cat -n --lines --marks flow-out | flow-suspect",
  ],
  async run(args, messages) {
    const isTable = args.flag("table");
    const top = args.count("top") ?? (isTable ? TABLE_ROWS : undefined);
    const options = readOptionsOf(args, messages);
    const inputs = inputsOf(args);
    const lines = new Lines();
    const all = await suspects(inputs, { ...options, lines, onBytes: progress(inputs, messages) });
    const rows = all.slice(0, top);
    messages.clearProgress();
    await print(isTable ? table(rows, lines) : rows.map((row) => `${toJson(row)}\n`));
  },
});
