import {
  type Arguments,
  inputsOf,
  isTerminal,
  main,
  NoInput,
  print,
  progress,
  READ_OPTIONS,
  UsageError,
} from "flow-cli";
import { type Column, tableOf } from "flow-cli/internal";
import { Labels, Lines } from "flow-format";
import { formatTime, toJson } from "flow-format/internal";
import { type Impact, impact, untested } from "./index.js";
import { RUNNERS } from "./runners/args.js";

main({
  name: "flow-impact",
  directory: import.meta.dirname,
  usage: "[options] DIR... < DIFF",
  summary: "List the tests that a unified diff can affect, by a recording from before it.",
  options: {
    args: {
      value: "RUNNER",
      help: `write arguments, each ended by NUL, for ${RUNNERS.join(", ")}`,
    },
    untested: {
      help: "list the changed functions that no test called, in a recording from after the change",
    },
    ignore: { value: "GLOB", help: "pass over changes to these files; may repeat" },
    table: { help: "write a table for people instead of JSONL" },
    diff: { value: "FILE", help: "read the diff from FILE, so that the recording can be on stdin" },
    ids: READ_OPTIONS.ids,
  },
  examples: [
    "git diff main | flow-impact --table flow-out",
    "git diff main | flow-impact --args maven flow-out | xargs -0 -r mvn test",
    "git diff main | flow-impact --untested after",
  ],
  async run(args, messages) {
    const [runner, isTable] = [args.choice("args", RUNNERS), args.flag("table")];
    if (runner && (isTable || args.flag("untested")))
      throw new UsageError("--args goes with neither --table nor --untested");
    const [diff, inputs] = operandsOf(args);
    const lines = new Lines();
    const options = {
      ignore: args.all("ignore"),
      ids: args.text("ids"),
      lines,
      warn: messages.say,
      onBytes: progress(inputs, messages),
    };
    const labels = new Labels(false, lines);
    const show = <Row>(rows: Row[], keyOf: (row: Row) => string, columns: Column<Row>[]): void => {
      messages.clearProgress();
      labels.expect(rows.map(keyOf).filter((key) => lines.get(key)));
      print(isTable ? tableOf(rows, columns) : rows.map((row) => `${toJson(row)}\n`));
    };
    const labelOf = (key: string): string => (lines.get(key) ? labels.of(key) : key);

    if (args.flag("untested")) {
      const rows = await untested(diff, inputs, options);
      show(rows, ({ name }) => name, [
        { header: "name", holds: "names", cell: ({ name }) => labelOf(name) },
        { header: "place", holds: "names", cell: ({ file, line }) => `${file}:${line}` },
      ]);
      messages.say(
        `${rows.length} changed ${rows.length === 1 ? "function was" : "functions were"} never called`,
      );
      return rows.length > 0 ? 1 : 0;
    }
    const result = await impact(diff, inputs, options);
    if (runner) print(result.argsFor(runner).map((each) => `${each}\0`));
    else {
      show(result.rows, ({ because }) => because, [
        { header: "name", holds: "names", cell: ({ name }) => name },
        { header: "because", holds: "names", cell: ({ because }) => labelOf(because) },
      ]);
    }
    messages.say(summaryOf(result));
    return 0;
  },
});

function operandsOf(args: Arguments): [diff: string, inputs: string[]] {
  const diff = args.text("diff") ?? "-";
  if (diff === "-" && isTerminal(0)) {
    throw args.operands.length === 0
      ? new NoInput()
      : new UsageError("pipe a diff in, or name one with --diff");
  }
  const inputs = inputsOf(args);
  if (diff === "-" && inputs.includes("-"))
    throw new UsageError("the diff is on stdin, so name the recording, such as flow-out");
  return [diff, inputs];
}

function summaryOf({ rows, selected, suite }: Impact): string {
  const share = Math.round((100 * selected.time) / suite.time);
  const time =
    suite.time > 0 && selected.tests > 0
      ? `, ${formatTime(selected.time)} of ${formatTime(suite.time)} (${share}%)`
      : "";
  const files = rows.length - selected.tests;
  const more =
    files > 0 ? `, and any new ones in ${files} changed ${files === 1 ? "file" : "files"}` : "";
  return `selected ${selected.tests} of ${suite.tests} ${suite.tests === 1 ? "test" : "tests"}${time}${more}`;
}
