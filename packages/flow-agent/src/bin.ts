import { main, NoInput, print, UsageError } from "flow-cli";
import { jarPath, record, recordWindow } from "./index.js";
import { FLAGS, parseFlags } from "./launcher/flags.js";
import { mirror } from "./launcher/run.js";
import { atTerminal } from "./launcher/windows/terminal.js";

main({
  name: "flow-agent",
  directory: import.meta.dirname,
  usage: "[options] -- COMMAND...\n       flow-agent --pid PID [options]",
  summary: "Run a command, and record the method calls of every JVM and Node process under it.",
  options: { ...FLAGS, jar: { help: "print the path of flow-agent.jar, for -javaagent" } },
  examples: [
    "flow-agent --full -- npm test",
    "flow-agent --full --no-time -- mvn test",
    "flow-agent --target com.shop. --compress gzip -- java -jar app.jar",
    "flow-agent --pid 4242 --target com.shop. --duration 10s",
    "flow-agent --paused --target src/ -- node server.js",
  ],
  wrapsCommand: true,
  async run(args, messages) {
    if (process.argv.length === 2) throw new NoInput();
    if (args.flag("jar")) {
      print([`${jarPath()}\n`]);
      return 0;
    }
    const { pid, target = [], ...rest } = parseFlags(args);
    const options = { target, ...rest };
    if (pid !== undefined) {
      if (args.operands.length > 0 || options.paused)
        throw new UsageError("--pid takes neither a command nor --paused");
      const watched = { ...options, ...atTerminal(pid, options.duration, messages) };
      const { summary, status } = await recordWindow(pid, watched, messages.say);
      messages.say(summary);
      return status;
    }
    const outcome = await record(args.operands, options, messages.say);
    messages.say(outcome.summary);
    mirror(outcome);
    return outcome.status;
  },
});
