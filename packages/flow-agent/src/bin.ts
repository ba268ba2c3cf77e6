import { main, NoInput, print } from "flow-cli";
import { jarPath, record } from "./index.js";
import { RECORD_OPTIONS, recordOptionsOf } from "./launcher/options.js";
import { mirror } from "./launcher/run.js";

main({
  name: "flow-agent",
  directory: import.meta.dirname,
  usage: "--target PREFIX [options] -- COMMAND...",
  summary: "Run a command, and record the method calls of every JVM and Node process under it.",
  options: { ...RECORD_OPTIONS, jar: { help: "print the path of flow-agent.jar, for -javaagent" } },
  examples: [
    "flow-agent --target com.shop. -- java -jar app.jar",
    "flow-agent --target com.shop. --compress gzip -- mvn test",
    "flow-agent --target src/ -- npm test",
  ],
  wrapsCommand: true,
  async run(args, messages) {
    if (process.argv.length === 2) throw new NoInput();
    if (args.flag("jar")) {
      print([`${jarPath()}\n`]);
      return 0;
    }
    const outcome = await record(args.operands, recordOptionsOf(args), messages.say);
    messages.say(outcome.summary);
    mirror(outcome);
    return outcome.status;
  },
});
