import { rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { jdksFrom } from "../support/jvm.js";
import { control, startRunning } from "../support/jvm-windows.js";
import { ALL, directory } from "../support/shell.js";

const OFF = "-XX:+DisableAttachMechanism";
const ON = "-XX:-DisableAttachMechanism";
/** Without its counters, only a JVM's options tell. */
const UNSHARED = "-XX:+PerfDisableSharedMem";
const FILES = {
  args: `# ${ON}\n-Da="b c" "-XX:+Disable\\\n   AttachMechanism"\n`,
  commented: `-cp . # ${OFF}\n"-Da=b ${OFF}"\n`,
  flags: "# -DisableAttachMechanism\n+DisableAttachMechanism\n",
  "vm options": `-Xss1m '${OFF}'`,
  nested: '"-XX:VMOptionsFile=vm options"',
  main: `-cp . app.Running 0 ${OFF}`,
};
const DISABLED = `attach is disabled in process PID by ${OFF}`;
const UNKNOWN = "cannot tell whether attach is disabled in process PID, since its options in";
const RECORDED = "recorded 0 threads";
const deleted = (file) => rmSync(file);
const emptied = (file) => {
  writeFileSync(file, "");
  // A file's own time is coarse, and may be that of the JVM's start.
  const soon = new Date(Date.now() + 1000);
  utimesSync(file, soon, soon);
};

/** `later` is what happens to the last flag's file after the start. */
const CASES = [
  { flags: [UNSHARED, "@args"], says: DISABLED },
  { flags: [UNSHARED, "-XX:Flags=flags"], says: DISABLED },
  { flags: [UNSHARED, "@nested"], says: DISABLED },
  { flags: [UNSHARED, "-Xrs", "@args"], says: DISABLED },
  { flags: [UNSHARED], variable: "JDK_JAVA_OPTIONS=@args", says: DISABLED },
  { flags: [UNSHARED], variable: "JAVA_TOOL_OPTIONS=-XX:Flags=flags", says: DISABLED },
  {
    flags: [UNSHARED, ON],
    variable: "_JAVA_OPTIONS=-XX:VMOptionsFile='vm options'",
    says: DISABLED,
  },
  { flags: ["@args"], later: deleted, says: DISABLED },
  { flags: [UNSHARED, "@args"], later: deleted, says: `${UNKNOWN} args` },
  { flags: [UNSHARED, "@args"], later: emptied, says: `${UNKNOWN} args` },
  { flags: ["@commented"], later: deleted, says: RECORDED },
  { flags: [UNSHARED, "-Xrs", "@commented"], later: deleted, says: RECORDED },
  { flags: [UNSHARED, "@commented"], says: RECORDED },
  { flags: [UNSHARED, "@args", ON], says: RECORDED },
  { flags: [UNSHARED, ON, "-XX:Flags=flags"], says: RECORDED },
  { flags: [UNSHARED, "@main"], says: RECORDED },
];

const titleOf = ({ flags, variable, later }) =>
  [variable, ...flags, later?.name].filter(Boolean).join(" ");

describe.each(jdksFrom(9))("on JDK $version, an attach prints no thread dump", (jdk) => {
  test.for(CASES.slice(0, ALL ? undefined : 1).map((each) => [titleOf(each), each]))(
    "with %s",
    async ([, { flags, variable, later, says }]) => {
      const cwd = directory(FILES);
      const prefix = variable ? ["env", variable] : [];
      const program = await startRunning({ jdk, flags, prefix, cwd });
      later?.(join(cwd, flags.at(-1).slice(1)));
      const { stderr } = await control(program, "target=app.Running$Bank,duration=10ms").done;
      expect(stderr).toContain(says.replace("PID", program.pid));
      expect((await program.exit()).stdout).not.toContain("thread dump");
    },
  );
});
