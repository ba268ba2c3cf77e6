import { inputsOf, LINES_OPTION, main, READ_OPTIONS, readOptionsOf, stream } from "flow-cli";
import { cat } from "./index.js";

main({
  name: "flow-cat",
  directory: import.meta.dirname,
  usage: "[options] [FILE|DIR]...",
  summary: "Decode traces to JSONL, one event per line. With no FILE, or with -, read stdin.",
  options: {
    names: { short: "n", help: "add each call's depth and name" },
    marks: { help: "add what is known of each call's test, request, time, throw and links" },
    lines: LINES_OPTION,
    ...READ_OPTIONS,
  },
  examples: [
    "flow-cat flow-out/thread-1.flow | jq .",
    "flow-cat -n --focus Cart.add flow-out | head",
  ],
  run: (args, messages) =>
    stream(
      cat(inputsOf(args), {
        ...readOptionsOf(args, messages),
        names: args.flag("names"),
        withMarks: args.flag("marks"),
        withLines: args.flag("lines"),
      }),
    ),
});
