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
import { TIMELINE_CALLS } from "./perfetto/index.js";
import { SEQUENCE_CALLS } from "./sequence/index.js";
import { MAX_STACKS } from "./stacks.js";

main({
  name: "flow-graph",
  directory: import.meta.dirname,
  usage: "[options] [FILE|DIR]...",
  summary: "Make a page to explore calls in, or draw them. With no FILE, or with -, read stdin.",
  options: {
    format: {
      value: "F",
      help: "html (the default), folded, dot, mermaid, sequence, perfetto or moose",
    },
    time: { help: "weigh by time instead of by calls" },
    by: { value: "WHAT", help: "dot and mermaid: a node is a method, class or package" },
    top: {
      value: "N",
      help: `draw so many nodes (${DEFAULT_TOP}), or calls for sequence (${SEQUENCE_CALLS}) and perfetto (${TIMELINE_CALLS})`,
    },
    "max-stacks": {
      value: "N",
      help: `html and folded: keep so many distinct stacks in memory (${MAX_STACKS})`,
    },
    ...READ_OPTIONS,
  },
  examples: [
    "flow-graph flow-out > calls.html",
    "flow-graph --format dot flow-out | dot -Tsvg > calls.svg",
    "flow-graph --format sequence --request 'POST /owners' flow-out",
    "flow-graph --format perfetto --since 2s --until 3s flow-out > run.pftrace",
  ],
  async run(args, messages) {
    const format = args.choice("format", FORMATS) ?? "html";
    const by = args.choice("by", ["method", "class", "package"]);
    const top = args.count("top");
    const time = args.flag("time");
    const isGraph = format === "dot" || format === "mermaid";
    if (by && !isGraph) throw new UsageError("--by goes with --format dot or mermaid");
    if (top && !isGraph && format !== "sequence" && format !== "perfetto") {
      throw new UsageError("--top goes with --format dot, mermaid, sequence or perfetto");
    }
    if (time && format === "moose")
      throw new UsageError("a Moose model has no time, so drop --time");
    const inputs = inputsOf(args);
    if (format === "html" && isTerminal(STDOUT)) {
      throw new UsageError("the output is a web page, so redirect it to a file such as calls.html");
    }
    if (format === "perfetto" && isTerminal(STDOUT)) {
      throw new UsageError("the output is binary, so redirect it to a file such as run.pftrace");
    }
    const options = { ...readOptionsOf(args, messages), onBytes: progress(inputs, messages) };
    const maxStacks = args.count("max-stacks");
    for await (const piece of graph(inputs, { ...options, format, by, top, time, maxStacks })) {
      messages.clearProgress();
      write(STDOUT, piece);
    }
  },
});
