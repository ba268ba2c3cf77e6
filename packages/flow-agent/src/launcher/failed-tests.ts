import { readJournal } from "flow-format";
import { ProcessMarks } from "flow-format/internal";
import { asArgument } from "./shell-word.js";

/** Says how many tests failed in the processes' `directories`, and what to run on `out`. It reads no trace. */
export function describeFailedTests(directories: string[], out: string, status: number): string[] {
  const names = new Set<string>();
  for (const directory of directories) {
    const journal = readJournal(directory);
    // Tests share a file with requests, of which a server has millions.
    if (!journal || (status === 0 && journal.extras?.includes("requests"))) continue;
    for (const test of new ProcessMarks(journal, "").spans("tests"))
      if (test.status === "failed") names.add(test.name);
  }
  if (names.size === 0) return [];
  const tests = names.size === 1 ? "1 test" : `${names.size} tests`;
  return [`${tests} failed, so try: flow-suspect --table ${asArgument(out)}`];
}
