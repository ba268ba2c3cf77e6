import { inputsOf, main, print } from "flow-cli";
import { FlowError } from "flow-format";
import { inputName } from "flow-format/internal";
import { remap } from "./index.js";
import { replaceFile } from "./replace-file.js";

main({
  name: "flow-remap",
  directory: import.meta.dirname,
  usage: "[-o FILE] [FILE]...",
  summary:
    "Rank count rows into ids.properties, so that the most called methods get the shortest IDs.\nWith no FILE, or with -, read stdin.",
  options: {
    output: {
      short: "o",
      value: "FILE",
      help: "replace FILE atomically instead of writing stdout",
    },
  },
  examples: [
    "flow-count flow-out | flow-remap > ids.properties",
    "flow-remap -o ids.properties monday.jsonl tuesday.tsv",
  ],
  async run(args) {
    const output = args.text("output") ?? "-";
    const inputs = inputsOf(args);
    const mapping = await remap(inputs);
    if (mapping.size === 0) {
      throw new FlowError(
        `${inputs.map(inputName).join(", ")}: no count rows, so nothing was written`,
      );
    }
    if (output === "-") print([mapping.toString()]);
    else await replaceFile(output, mapping.toString());
  },
});
