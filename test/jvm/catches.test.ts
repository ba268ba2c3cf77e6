import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BRIEF, JDKS, jarOf, javac, jdksFrom, record, SOURCES } from "../support/jvm.js";
import { counts, load } from "../support/recordings.js";
import { ALL, directory, output } from "../support/shell.js";

// fixtures/jvm/trees/Catches.java has the ordinary cases.

const OPTIONS = "target=app.,catches=true";

test.each(JDKS)("on JDK $version, a full stack or heap is caught as before", async (jdk) => {
  const flags = [...BRIEF, "-Xmx24m", "-Xss256k"];
  const { out, stdout, stderr } = await record("app.Recovers", OPTIONS, { jdk, flags });
  expect({ stdout, stderr }).toEqual({ stdout: "505 true\n", stderr: "" });
  const [{ tree, open }] = (await load(out)).threads;
  expect(open).toBe(0);
  expect(tree.match(/^ {2}\S+/gm).join("")).toBe(
    "  Recovers.dive  Recovers.leaf  Recovers.fill  Recovers.letsGo",
  );
  expect(tree).toMatch(/letsGo\n {4}java.lang.IllegalStateException\n$/);
  // The deepest have no room to be recorded.
  const overflows = (await counts(out))["java.lang.StackOverflowError"];
  expect(overflows).toBeGreaterThan(250);
  expect(overflows).toBeLessThanOrEqual(500);
});

describe.runIf(ALL).each(jdksFrom(21).slice(0, 1))("handlers that javac $version adds", (jdk) => {
  const jacoco = [`-javaagent:${jarOf("jacocoAgent")}=output=none`];
  const byHand = "    java.io.IOException\n    Added.close\n    java.lang.ArithmeticException\n";

  test.each([
    ["-g", byHand],
    ["-g:none", "    Added.close\n"],
  ])("are no catches with %s, also after JaCoCo", async (debug, spelledOut) => {
    // Under its own name, it would stop a formatter that runs on an older JDK.
    const built = directory({ "Added.java": readFileSync(join(SOURCES, "Added.java21"), "utf8") });
    javac([debug, "-d", built, join(built, "Added.java")], jdk);
    for (const before of [[], jacoco]) {
      const settings = { jdk, before, flags: BRIEF, libraries: [built] };
      const { out } = await record("app.Added", OPTIONS, settings);
      expect((await load(out)).threads[0].tree).toBe(`Added.main
  Added.resources
    Added.close
    Added.close
  java.io.IOException
  Added.pattern
    Added$Box.content
  java.lang.MatchException
  Added.spelledOut
${spelledOut}  java.io.IOException
`);
    }
  });
});

test.runIf(ALL).each(JDKS.slice(0, 1))("a catch follows the throw that it takes", async (jdk) => {
  const options = `${OPTIONS},throws=true,constructors=true`;
  const { out } = await record("app.Catches", options, { jdk });
  expect(await output(`flow-tree ${out}`)).toMatch(
    / {6}Catches.fail\S* \(threw IOException\)\n {6}catch IOException\n/,
  );
});
