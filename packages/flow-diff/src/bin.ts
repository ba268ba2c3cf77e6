import {
  inputsOf,
  LINES_OPTION,
  main,
  NoInput,
  print,
  progress,
  READ_OPTIONS,
  readOptionsOf,
  UsageError,
  wantsColour,
} from "flow-cli";
import { Lines } from "flow-format";
import { inputName, toJson } from "flow-format/internal";
import { diff } from "./index.js";
import { Report } from "./report.js";
import { rowOf } from "./rows.js";
import { TwoSpans } from "./two-spans.js";

main({
  name: "flow-diff",
  directory: import.meta.dirname,
  usage: "[options] A B, or flow-diff [options] --id A --id B DIR",
  summary:
    "Show where the calls of two runs first differ, and which counts do. A or B may be -.\nThe exit status is 0 if they are the same, 1 if they differ and 2 on trouble.",
  options: {
    by: { value: "WHAT", help: "compare thread by thread (the default), or test by test" },
    counts: { help: "compare only counts, for runs whose scheduling differs" },
    all: { help: "show the later differences too, and all that is summed up" },
    lines: LINES_OPTION,
    json: { help: "write one JSON object per difference" },
    raw: { help: "show full keys, as in ids.properties, instead of short names" },
    ...READ_OPTIONS,
  },
  examples: [
    "flow-diff --by test passing failing",
    "flow-diff before after",
    "flow-diff --id 4 --id 9 flow-out",
    "flow-diff --counts --json before after | jq .name",
  ],
  failureStatus: 2,
  async run(args, messages) {
    if (args.operands.length === 0) throw new NoInput();
    const ids = args.operands.length === 1 ? args.all("id") : undefined;
    if ((ids ?? args.operands).length !== 2)
      throw new UsageError("give two recordings or traces, or one recording and --id twice");
    const [a, b = a] = inputsOf(args);
    const by = args.choice("by", ["thread", "test"]);
    if (ids && by === "test") throw new UsageError("--id twice names the pair, so drop --by");
    const withLines = args.flag("lines");
    const lines: [Lines, Lines] = [new Lines(), new Lines()];
    const reading = readOptionsOf(args, messages);
    const spans = ids && new TwoSpans(a, ids);
    const differences = await diff(a, b, {
      ...reading,
      by,
      counts: args.flag("counts"),
      all: args.flag("all"),
      linesOfSides: lines,
      idsOfSides: ids,
      needs: withLines ? ["lines"] : [],
      onBytes: progress([], messages),
    });
    const status = differences.length === 0 ? 0 : 1;
    // Set first, so that it holds even if the reader closes the pipe.
    process.exitCode = status;
    messages.clearProgress();
    const report = new Report(lines, {
      raw: args.flag("raw"),
      colour: wantsColour(),
      withLines: withLines || by === "test",
      isBrief: !args.flag("all"),
    });
    if (args.flag("json"))
      print(
        differences.map(
          (difference) => `${toJson(rowOf(difference, withLines ? lines : undefined))}\n`,
        ),
      );
    else if (spans)
      print(report.ofSpans(differences, await spans.timeChanges(reading), spans.titles));
    else if (status === 1) print(report.of(differences, [inputName(a), inputName(b)]));
    return status;
  },
});
