import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { HAS_JVM, JDKS, jarOf, record } from "../support/jvm.js";
import { counts } from "../support/recordings.js";
import { ALL, jsonLines, output } from "../support/shell.js";
import { SUITES, slices } from "../support/suites.js";

const OPTIONS = "target=app.,tests=true";
const CONSOLE = "org.junit.platform.console.ConsoleLauncher";
const CORE = "org.junit.runner.JUnitCore";
const TESTNG = ["org.testng.TestNG", "-usedefaultlisteners", "false", "-testclass", "suite.Ng"];
const QUICK = ["-XX:TieredStopAtLevel=1"];
const FOUR = ["suite.Four", "suite.Four$Rows", "suite.Four$Three"];

const using = (...names) => ({ libraries: [SUITES, ...names.map(jarOf)], flags: QUICK });
const selecting = (...classes) => classes.flatMap((name) => ["-c", name]);
const timeless = ({ status, stdout, stderr }) => ({
  status,
  stderr,
  stdout: stdout.replace(/(Time: |after )[\d.,]+/, "$1"),
});

const FOUR_TESTS = {
  "suite.Four#passes": "passed: setUp tearDown add",
  "suite.Four#fails": "failed: setUp tearDown",
  "suite.Four#givesUp": "skipped: setUp tearDown",
  "suite.Four$Rows#adds [0: f(a)]": "passed: add",
  "suite.Four$Rows#adds [1: f(b)]": "passed: add",
  "suite.Four$Three#testRemoves": "passed: remove",
};

const JUPITER_TESTS = {
  "suite.Jupiter#passes": "passed: setUp add tearDown",
  "suite.Jupiter#fails": "failed: setUp remove tearDown",
  "suite.Jupiter#givesUp": "skipped: setUp tearDown",
  "suite.Jupiter#usesThreads": "passed: setUp tearDown deliver deliver",
  "suite.Jupiter#runsAFramework": "passed: setUp add add tearDown",
  "suite.Jupiter#takes [1] java.lang.Object@*": "passed: setUp tearDown",
  "suite.Jupiter#takes [2] suite.Jupiter$$Lambda*": "passed: setUp tearDown",
  "suite.Jupiter#takes [3] *": "passed: setUp tearDown",
  "suite.Jupiter#takes [4] *Z": "passed: setUp tearDown",
  "suite.Jupiter#takes [5] a@facade.org": "passed: setUp tearDown",
  "suite.Jupiter#takes [6] Optional[hashCode: * A$MockitoMock$* /tmp/junit-*]":
    "passed: setUp tearDown",
  "suite.Jupiter#hides round 1": "passed: setUp tearDown",
  "suite.Jupiter#repeats repetition 1 of 2": "passed: setUp tearDown",
  "suite.Jupiter#repeats repetition 2 of 2": "passed: setUp tearDown",
  'suite.Jupiter#makes "one" </script> größer': "passed: add",
  "suite.Jupiter#makes box > two": "passed: remove",
  "suite.Jupiter$Inner#nests": "passed: setUp add tearDown",
};

async function expectTests(out, expected) {
  const found = await slices(out, "test");
  expect(found.byName).toEqual(expected);
  expect(found.runs).toBe(Object.keys(expected).length);
  expect(readFileSync(join(out, "spans.bin"), "latin1")).not.toContain("secret");
  return found;
}

describe.runIf(HAS_JVM).each(JDKS)("on JDK $version", (jdk) => {
  test.runIf(jdk.version >= 17)("JUnit 6, with vintage tests, in a child loader", async () => {
    const path = [SUITES, jarOf("junit6")].join(delimiter);
    const classes = selecting("suite.Jupiter", "suite.Rounds", ...FOUR);
    const main = ["suite.InChild", path, CONSOLE, "execute", "--details=summary", ...classes];
    const { out, status, stdout, stderr } = await record(main, OPTIONS, { jdk, ...using() });
    expect(status).toBe(1);
    expect(stderr).not.toContain("flow-agent:");
    expect(stdout).toMatch(/\b25 tests started/);
    const { unowned } = await expectTests(out, {
      ...JUPITER_TESTS,
      ...FOUR_TESTS,
      "suite.Rounds#adds size 1": "passed: add",
      "suite.Rounds#adds size 2": "passed: add",
    });
    expect(unowned.sort()).toEqual(["open", "open", "open", "setUp", "tearDown"]);
  });

  test.runIf(jdk.version >= 17)("what fails outside a test is a failed test too", async () => {
    const classes = ["$All", "$Memory", "$Disk", "$Old"].map((inner) => `suite.Containers${inner}`);
    const main = [CONSOLE, "execute", ...selecting(...classes)];
    const { out } = await record(main, OPTIONS, { jdk, ...using("junit6") });
    await expectTests(out, {
      "suite.Containers": "failed:",
      "suite.Containers#makes": "failed:",
      "suite.Containers$All": "failed:",
      "suite.Containers$Old": "failed:",
      "suite.Containers$Contract$Empty#adds in suite.Containers$Memory": "passed: add",
      "suite.Containers$Contract$Empty#adds in suite.Containers$Disk": "passed: add",
    });
  });

  test("JUnit 4 prints and calls what it does without marks", async () => {
    // How often methods are compared follows their order in reflection, which is chance.
    const targets = "target=app.+org.junit.,exclude=org.junit.internal.MethodSorter";
    const [marked, plain] = await Promise.all(
      ["true", "false"].map((tests) =>
        record([CORE, ...FOUR], `${targets},tests=${tests}`, { jdk, ...using("junit6") }),
      ),
    );
    expect(timeless(marked)).toEqual(timeless(plain));
    expect(await counts(marked.out)).toEqual(await counts(plain.out));
    expect(Object.keys((await slices(marked.out, "test")).byName).sort()).toEqual(
      Object.keys(FOUR_TESTS).sort(),
    );
  });

  const testNgs = [jdk.version >= 11 && "testng7", ALL && "testng6"].filter(Boolean);
  test.each(testNgs)("%s", async (version) => {
    const settings = { jdk, ...using(version, "jcommander", "slf4j") };
    const { out, status, stdout } = await record(TESTNG, OPTIONS, settings);
    expect(stdout).toMatch(/run: 5, (Passes: 3, )?Failures: 1, Skips: 1/);
    expect(status).toBe(3);
    const { unowned } = await expectTests(out, {
      "suite.Ng#passes": "passed: setUp add tearDown",
      "suite.Ng#fails": "failed: setUp tearDown",
      "suite.Ng#givesUp": "skipped: setUp tearDown",
      "suite.Ng#takes [0]": "passed: setUp remove tearDown",
      "suite.Ng#takes [1]": "passed: setUp remove tearDown",
    });
    expect(unowned).toEqual(["open"]);
  });

  test.runIf(ALL).each(testNgs)("an attempt that %s retries has failed", async (version) => {
    const main = [...TESTNG.slice(0, -1), "suite.Retried"];
    const { out } = await record(main, OPTIONS, { jdk, ...using(version, "jcommander", "slf4j") });
    const rows = jsonLines(await output(`flow-count --by test ${out}`));
    expect(rows.map(({ name, status }) => `${name.split("#")[1]} ${status}`).sort()).toEqual([
      "broken failed",
      "broken failed",
      "flaky failed",
      "flaky passed",
      "givesUp skipped",
      "takes [0] skipped",
      "takes [1] failed",
      "takes [1] passed",
    ]);
  });

  test("other threads' calls are a test's only while it runs alone", async () => {
    const { out } = await record("suite.Overlap", OPTIONS, { jdk, ...using("junit6") });
    const { byName, overlapping, unowned } = await slices(out, "test");
    expect(byName["suite.Overlap#brief"]).toBe("passed: add");
    expect(byName["suite.Overlap#lasting"].split(" ").sort()).toEqual([
      "deliver",
      "guard",
      "passed:",
      "remove",
    ]);
    expect(overlapping).toEqual(["apologize"]);
    expect(unowned).toEqual(Array(1101).fill("open"));
    // Those of the two tests, the pool, and the one idle thread that woke.
    expect(readdirSync(out).filter((name) => name.startsWith("marks-"))).toHaveLength(4);
  });
});

describe.runIf(HAS_JVM)("tests", () => {
  test("are marked before the first target class loads, and alone write nothing", async () => {
    const main = [CORE, "suite.Four$Empty", "suite.Four$Three"];
    const [early, none] = await Promise.all(
      [main, main.slice(0, 2)].map((argv) => record(argv, OPTIONS, using("junit6"))),
    );
    await expectTests(early.out, {
      "suite.Four$Empty#callsNothing": "passed:",
      "suite.Four$Three#testRemoves": "passed: remove",
    });
    expect([none.status, existsSync(none.out)]).toEqual([0, false]);
  });

  test("of a version that is not recognised run as they are, with one line", async () => {
    const { out, status, stderr } = await record(
      [CORE, "suite.Four$Three"],
      OPTIONS,
      using("junit44"),
    );
    expect([status, stderr]).toEqual([
      0,
      "flow-agent: this version of JUnit 4 is not recognised; its tests are not marked\n",
    ]);
    expect(await counts(out)).toEqual({ "Shop.remove": 1 });
  });

  test.runIf(ALL)("that TestNG only pretends to run are not marked", async () => {
    const { out, stdout } = await record(TESTNG, "target=suite.,tests=true", {
      ...using("testng7", "jcommander", "slf4j"),
      before: ["-Dtestng.mode.dryrun=true"],
    });
    expect(stdout).toContain("run: 5");
    expect((await slices(out, "test")).byName).toEqual({});
  });

  test.runIf(ALL)("of an early JUnit 5 have the same names", async () => {
    const main = [CONSOLE, ...selecting("suite.Jupiter", ...FOUR), "-n", ".*"];
    const { out } = await record(main, OPTIONS, using("junit5"));
    await expectTests(out, { ...JUPITER_TESTS, ...FOUR_TESTS });
  });

  test.runIf(ALL)("that Jupiter runs at once keep their own calls", async () => {
    const parallel = [
      "enabled=true",
      "mode.default=concurrent",
      "config.strategy=fixed",
      "config.fixed.parallelism=3",
    ].map((setting) => `--config=junit.jupiter.execution.parallel.${setting}`);
    const main = [CONSOLE, "execute", ...parallel, ...selecting("suite.Meeting")];
    const { out } = await record(main, OPTIONS, using("junit6"));
    await expectTests(out, {
      "suite.Meeting#adds": "passed: add",
      "suite.Meeting#removes": "passed: remove",
    });
  });
});
