import { expect, test } from "vitest";
import { MAIN_NODES, record } from "../support/node.js";
import { ALL, directory, output, run } from "../support/shell.js";
import { LIBRARY, throwingPrograms } from "../support/throwing-programs.js";

const isResult = (line) => line.startsWith("=");

/** The probes of `--catches` stand among those for throws, and must change nothing for them. */
const CASES = MAIN_NODES.map((each, i) => ({ ...each, more: i % 2 === 1 ? ["--catches"] : [] }));

test.each(CASES)(
  "throws are those that catch clauses see, on Node $version $more",
  async ({ node, more }) => {
    const { plain, oracle } = throwingPrograms(ALL ? 600 : 150);
    const cwd = directory({ "plain.cjs": plain, "oracle.cjs": oracle, "library.cjs": LIBRARY });
    const told = (await run([node, "oracle.cjs"], { cwd })).stdout.trim().split("\n");
    const { out, stdout, stderr } = await record([node, "plain.cjs"], {
      cwd,
      options: ["--target", "plain.cjs", ...more],
    });
    expect(stderr).toBe("");
    expect(stdout.trim().split("\n")).toEqual(told.filter(isResult));

    const open = [];
    const found = [];
    for (const line of (await output(`flow-cat -n --marks ${out}`)).trim().split("\n")) {
      const { e, name, threw } = JSON.parse(line);
      if (e === "enter") open.push(/p\d+f\d|^catch#/.exec(name)[0]);
      if (e === "enter" && !/@resume$|^catch#/.test(name)) found.push(open.at(-1));
      if (threw) found.push(`${open.at(-1)} ${threw}`);
      if (e === "exit") open.pop();
    }
    // A class may be unknown, and never wrong.
    const expected = told
      .filter((line) => !isResult(line))
      .map((line, i) => (found[i]?.endsWith(" true") ? line.replace(/ .*/, " true") : line));
    const at = expected.findIndex((line, i) => line !== found[i]);
    const source = at < 0 ? "" : plain.split("// program")[Number(/\d+/.exec(expected[at])) + 1];
    expect(found.slice(Math.max(at, 0)).slice(0, 5), source).toEqual(
      expected.slice(Math.max(at, 0)).slice(0, 5),
    );
    expect(found).toEqual(expected);
    for (const name of [
      "TypeError",
      "ReferenceError",
      "RangeError",
      "SyntaxError",
      "Custom",
      "true",
    ])
      expect(
        found.some((line) => line.endsWith(` ${name}`)),
        name,
      ).toBe(true);
  },
);
