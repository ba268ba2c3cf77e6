import {
  inputsOf,
  isTerminal,
  main,
  progress,
  READ_OPTIONS,
  readOptionsOf,
  STDOUT,
  UsageError,
  write,
} from "flow-cli";
import { DEFAULT_TOP, FORMATS, graph } from "./index.js";
import { MAX_STACKS } from "./stacks.js";

main({
  name: "flow-graph",
  directory: import.meta.dirname,
  usage: "[options] [FILE|DIR]...",
  summary: "Draw a flame graph or a call graph. With no FILE, or with -, read stdin.",
  options: {
    format: { value: "F", help: "html (the default), folded, dot, mermaid or moose" },
    by: { value: "WHAT", help: "dot and mermaid: method (the default), class or package" },
    top: { value: "N", help: `dot and mermaid: keep the N heaviest nodes (${DEFAULT_TOP})` },
    "max-stacks": { value: "N", help: `html and folded: distinct stacks to keep (${MAX_STACKS})` },
    ...READ_OPTIONS,
  },
  examples: [
    "flow-graph flow-out > flame.html",
    "flow-graph --format dot --by class --top 20 flow-out | dot -Tsvg > calls.svg",
  ],
  async run(args, messages) {
    const format = args.choice("format", FORMATS) ?? "html";
    const by = args.choice("by", ["method", "class", "package"]);
    const top = args.count("top");
    if ((by || top) && format !== "dot" && format !== "mermaid") {
      throw new UsageError("--by and --top go with --format dot or mermaid");
    }
    const inputs = inputsOf(args);
    if (format === "html" && isTerminal(STDOUT)) {
      throw new UsageError("the output is a web page, so redirect it to a file such as flame.html");
    }
    const options = { ...readOptionsOf(args, messages), onBytes: progress(inputs, messages) };
    const maxStacks = args.count("max-stacks");
    for await (const piece of graph(inputs, { ...options, format, by, top, maxStacks })) {
      messages.clearProgress();
      write(STDOUT, piece);
    }
  },
});
