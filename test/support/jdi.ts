import { readJournal } from "flow-format";
import { BRIEF, JDKS, unrecorded } from "./jvm.js";
import { load } from "./recordings.js";
import { jsonLines, output } from "./shell.js";

// An event is its thread's name and a tab, then an entry's key, or "!" and the class of a throw.

const byThread = (lines) =>
  lines.toSorted((a, b) => a.split("\t")[0].localeCompare(b.split("\t")[0]));

/** What JDI sees of a program that runs with no agent. See `oracle.Debugger` for its `flags`. */
export async function debuggedEvents(main, { jdk = JDKS[0], flags = [] } = {}) {
  const { stdout } = await unrecorded(["oracle.Debugger", main], {
    jdk,
    flags: [...BRIEF, "-Dfile.encoding=UTF-8", ...flags],
  });
  return byThread(stdout.split("\n").filter(Boolean));
}

export async function recordedEvents(out) {
  const { threads } = await load(out);
  const names = Object.fromEntries(threads.map(({ label, name }) => [label, name]));
  const marks = readJournal(out).extras ? "--marks" : "";
  return byThread(
    jsonLines(await output(`flow-cat -n ${marks} ${out}`)).map(
      ({ e, thread, name, threw }) =>
        `${names[thread]}\t${e === "enter" ? name : threw ? `!${threw}` : ""}`,
    ),
  );
}
