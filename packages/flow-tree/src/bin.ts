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
    raw: { help: "show keys instead of readable signatures" },
    lines: LINES_OPTION,
    ...READ_OPTIONS,
  },
  examples: [
    "flow-tree flow-out | less",
    "flow-tree --to Cart.add --lines flow-out",
    "flow-tree --test addsALine --depth 3 flow-out",
  ],
  run(args, messages) {
    const options = {
      ...readOptionsOf(args, messages),
      raw: args.flag("raw"),
      withLines: args.flag("lines"),
    };
    return stream(tree(inputsOf(args), { ...options, colour: wantsColour() }));
  },
});
