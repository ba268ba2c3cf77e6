import { main, print } from "flow-cli";
import { toJson } from "flow-format/internal";
import { readDiff } from "./diff/read.js";

main({
  name: "flow-impact",
  directory: import.meta.dirname,
  usage: "< DIFF",
  summary: "Write the changes of a unified diff.",
  options: {},
  examples: ["git diff main | flow-impact"],
  async run() {
    print((await readDiff(process.stdin)).map((change) => `${toJson(change)}\n`));
  },
});
