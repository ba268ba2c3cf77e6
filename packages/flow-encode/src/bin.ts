import {
  formatSize,
  inputsOf,
  isTerminal,
  main,
  progress,
  STDOUT,
  UsageError,
  write,
} from "flow-cli";
import { isDirectory, recordingSize } from "flow-format/internal";
import { encode, encodeRecording } from "./index.js";
import { formatChange, wholeSize } from "./sizes.js";

main({
  name: "flow-encode",
  directory: import.meta.dirname,
  usage: "[options] [FILE]\n       flow-encode [options] --out DIR2 DIR",
  summary:
    "Re-encode a trace, or a whole recording, as binary with new IDs.\nWith no FILE, or with -, read stdin.",
  options: {
    ids: { value: "NEW", help: "the mapping to encode with; without it the IDs stay" },
    from: { value: "OLD", help: "the input's mapping, if not the ids.properties beside it" },
    out: { value: "DIR2", help: "write a whole recording there, mapping included" },
    compress: { value: "gzip", help: "compress the output" },
  },
  examples: [
    "flow-encode --ids ids.properties --compress gzip --out smaller flow-out",
    "flow-cat -n flow-out/thread-1.flow | flow-encode --ids ids.properties > t.flow",
  ],
  async run(args, messages) {
    const compress =
      args.choice("compress", ["gzip", "none"]) === "gzip" ? ("gzip" as const) : undefined;
    const out = args.text("out");
    const [input, ...others] = inputsOf(args);
    if (others.length > 0) throw new UsageError("give one trace or one recording");
    if (out === undefined && isDirectory(input)) {
      throw new UsageError(`${input} is a directory, so say where to write with --out`);
    }
    if (out === undefined && isTerminal(STDOUT)) {
      throw new UsageError("the output is binary, so redirect it to a file or use --out");
    }
    const show = progress([input], messages);
    let before = 0;
    let after = 0;
    const onBytes = (count: number): void => {
      before += count;
      show(count);
    };
    const [ids, from] = [args.text("ids"), args.text("from")];
    const options = { ids, from, compress, onBytes, warn: messages.say };
    if (out === undefined) {
      for await (const bytes of encode(input, options)) {
        write(STDOUT, bytes);
        after += bytes.length;
      }
      messages.say(`traces: ${formatChange(before, after)}`);
      return;
    }
    await encodeRecording(input, out, options);
    const whole = formatChange(isDirectory(input) ? wholeSize(input) : before, wholeSize(out));
    messages.say(`${whole} in ${out}, of which ${formatSize(recordingSize(out))} are traces`);
  },
});
