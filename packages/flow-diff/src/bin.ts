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

main({
  name: "flow-diff",
  directory: import.meta.dirname,
  usage: "[options] A B",
  summary:
    "Show where the calls of two runs first differ, and which counts do. A or B may be -.\nThe exit status is 0 if they are the same, 1 if they differ and 2 on trouble.",
  options: {
    by: { value: "WHAT", help: "compare thread by thread (the default), or test by test" },
    counts: { help: "compare only counts, for runs whose scheduling differs" },
    all: { help: "show the later differences too, and not only the first" },
    lines: LINES_OPTION,
    json: { help: "write one JSON object per difference" },
    raw: { help: "show full keys, as in ids.properties, instead of short names" },
    ...READ_OPTIONS,
  },
  examples: [
    "flow-diff --by test passing failing",
    "flow-diff before after",
    "flow-diff --counts --json before after | jq .name",
  ],
  failureStatus: 2,
  async run(args, messages) {
    if (args.operands.length === 0) throw new NoInput();
    if (args.operands.length !== 2) throw new UsageError("give two recordings or traces");
    const [a, b] = inputsOf(args);
    const by = args.choice("by", ["thread", "test"]);
    const withLines = args.flag("lines");
    const lines: [Lines, Lines] = [new Lines(), new Lines()];
    const differences = await diff(a, b, {
      ...readOptionsOf(args, messages),
      by,
      counts: args.flag("counts"),
      all: args.flag("all"),
      linesOfSides: lines,
      needs: withLines ? ["lines"] : [],
      onBytes: progress([], messages),
    });
    if (differences.length === 0) return 0;
    // Set first, so that it holds even if the reader closes the pipe.
    process.exitCode = 1;
    messages.clearProgress();
    const style = {
      raw: args.flag("raw"),
      colour: wantsColour(),
      withLines: withLines || by === "test",
    };
    if (args.flag("json"))
      print(
        differences.map(
          (difference) => `${toJson(rowOf(difference, withLines ? lines : undefined))}\n`,
        ),
      );
    else print(new Report(lines, style).of(differences, [inputName(a), inputName(b)]));
    return 1;
  },
});
