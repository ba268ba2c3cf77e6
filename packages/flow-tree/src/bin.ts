import {
  inputsOf,
  LINES_OPTION,
  main,
  READ_OPTIONS,
  readOptionsOf,
  stream,
  wantsColour,
} from "flow-cli";
import { tree } from "./index.js";

main({
  name: "flow-tree",
  directory: import.meta.dirname,
  usage: "[options] [FILE|DIR]...",
  summary:
    "Show each thread's call tree, with repeats folded. With no FILE, or with -, read stdin.",
  options: {
    callers: { value: "PATTERN", help: "show who calls this method, as one tree with counts" },
    raw: { help: "show full keys, as in ids.properties, instead of short names" },
    time: { help: "add how long each call took" },
    min: { value: "TIME", help: "keep the calls that took at least so long, such as 10ms" },
    lines: LINES_OPTION,
    ...READ_OPTIONS,
  },
  examples: [
    "flow-tree flow-out | less",
    "flow-tree --to Cart.add --lines flow-out",
    "flow-tree --test addsALine --depth 3 flow-out",
    "flow-tree --callers Cart.add flow-out",
    "flow-tree --time --min 10ms flow-out",
  ],
  run(args, messages) {
    const reading = readOptionsOf(args, messages);
    const options = {
      ...reading,
      filter: { ...reading.filter, min: args.duration("min") },
      callers: args.all("callers"),
      time: args.flag("time"),
      raw: args.flag("raw"),
      withLines: args.flag("lines"),
    };
    return stream(tree(inputsOf(args), { ...options, colour: wantsColour() }));
  },
});
