import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { HAS_JVM, JDKS, jarOf, record, SOURCES, unrecorded } from "../support/jvm.js";
import { counts, load, openCalls } from "../support/recordings.js";
import { ALL, directory, jsonLines } from "../support/shell.js";

const EVERYTHING = "constructors=true,lambdas=true,throws=true,catches=true";
const CLOJURE = ["clojure", "clojureSpec", "clojureCoreSpecs"];

const keys = (out) => readFileSync(join(out, "ids.properties"), "utf8").match(/^.*(?==\d+$)/gm);

/** The methods that only the second recording gave probes, without package and descriptor. */
function addedMethods(first, second) {
  const known = new Set(keys(first));
  return keys(second)
    .filter((key) => !known.has(key))
    .map((key) => /([^.]+)\(/.exec(key)[1])
    .sort();
}

describe.each(JDKS.filter(({ version }) => version >= JDKS[0].version))(
  "on JDK $version",
  (jdk) => {
    let plain;
    // Without constructors, most classes take the fast path and not ASM.
    test.each([EVERYTHING, "lambdas=true,throws=true"])(
      "every class of other projects' jars passes the verifier, with %s",
      async (options) => {
        const heavy = ["h2", "rhino", "scala", "groovy", ...CLOJURE];
        const names = ["junit3", "kotlin", "kotlinCoroutines", ...(ALL ? heavy : [])];
        const libraries = names.map(jarOf);
        const main = ["oracle.Verifier", ...libraries];
        const target = "org.+junit.+kotlin+scala.+groovy+clojure.";
        const settings = { jdk, libraries, flags: ["-XX:TieredStopAtLevel=1"] };
        const recorded = await record(main, `target=${target},${options}`, settings);
        plain ??= await unrecorded(main, settings);
        // Some classes do not link even so, for want of an optional library.
        expect(recorded.stdout).toBe(plain.stdout);
        expect(recorded.stdout).not.toContain("VerifyError");
        expect(recorded.stdout.match(/^linked /gm).length).toBeGreaterThan(ALL ? 12_000 : 1_500);
        expect(
          readFileSync(join(recorded.out, "ids.properties"), "utf8").split("\n").length,
        ).toBeGreaterThan(ALL ? 90_000 : 10_000);
        const journal = jsonLines(readFileSync(join(recorded.out, "recording.jsonl"), "utf8"));
        expect(journal.filter(({ type }) => type === "skipped")).toEqual([]);
      },
    );
  },
);

describe.skipIf(!HAS_JVM)("real programs print what they would, and their traces balance", () => {
  const cwd = directory({
    "h2.sql":
      "create table t(id int primary key); insert into t select x from system_range(1,2000); select sum(id) from t;",
    "run.groovy": `class Spec { def "adds two = numbers"() { [1, 2].collect { it * 2 }.sum() } }
      println new Spec()."adds two = numbers"()`,
  });

  const programs = [
    [
      "H2",
      ["h2"],
      "org.h2.",
      [
        "org.h2.tools.RunScript",
        "-url",
        "jdbc:h2:mem:x",
        "-showResults",
        "-script",
        `${cwd}/h2.sql`,
      ],
      "2001000",
      "Parser.parseInsert",
    ],
    [
      "Rhino",
      ["rhino"],
      "org.mozilla.",
      [
        "org.mozilla.javascript.tools.shell.Main",
        "-e",
        "function f(n){return n<2?n:f(n-1)+f(n-2)} print(f(15))",
      ],
      "610",
      "ScriptRuntime.add",
    ],
    [
      "Groovy",
      ["groovy"],
      "Spec+groovy.lang.",
      ["groovy.ui.GroovyMain", `${cwd}/run.groovy`],
      "6",
      "Spec.adds two = numbers",
    ],
    [
      "Clojure",
      CLOJURE,
      "clojure.+user",
      ["clojure.main", "-e", '(defn twice [x] (locking x (str x x))) (twice "ab")'],
      "abab",
      "user$twice.invokeStatic",
    ],
    [
      "JUnit 3.8, which has JSR and RET",
      ["junit3"],
      "junit.+app.",
      ["junit.textui.TestRunner", "app.OldTest"],
      "Failures: 1",
      "TestCase.runBare",
    ],
  ];
  const isLight = ([name]) => /^(Rhino|JUnit)/.test(name);

  test.each(ALL ? programs : programs.filter(isLight))(
    "%s",
    async (name, jars, target, main, printed, method) => {
      const libraries = jars.map(jarOf);
      const timeless = ({ status, stdout, stderr }) => ({
        status,
        stderr,
        stdout: stdout.replace(/Time: .*/, ""),
      });
      const recorded = await record(main, `target=${target}`, { libraries });
      const plain = timeless(await unrecorded(main, { libraries }));
      expect(timeless(recorded)).toEqual(plain);
      expect(timeless(await record(main, `target=${target},${EVERYTHING}`, { libraries }))).toEqual(
        plain,
      );
      expect(recorded.stdout).toContain(printed);
      expect((await counts(recorded.out))[method]).toBeGreaterThan(0);
      // JUnit's main calls System.exit.
      expect(Math.max(...(await openCalls(recorded.out)))).toBe(name.startsWith("JUnit") ? 1 : 0);
    },
  );

  test("Scala's collections", async () => {
    const { out, stdout, stderr } = await record("app.Collections", `target=scala.,${EVERYTHING}`, {
      libraries: [jarOf("scala")],
    });
    expect({ stdout, stderr }).toEqual({ stdout: "1-2-3\n", stderr: "" });
    expect((await counts(out))["Range.iterator"]).toBe(1);
    // Synthetic, but only a trait's forwarders and the ways to super and outer.
    expect(
      keys(out).filter((key) =>
        /#((?!specInstance)\w+\$|.*\$\$super\$\w+|.*\$\$\$outer)\(/.test(key),
      ),
    ).toEqual([]);
    expect(await openCalls(out)).toEqual([0]);
  });

  test.runIf(ALL)(
    "Kotlin, with a coroutine whose name has spaces, and bodies in synthetic methods",
    async () => {
      const runtime = ["kotlin", "kotlinCoroutines"].map(jarOf);
      const compiler = ["kotlinCompiler", "kotlinAnnotations", "kotlinReflect", "kotlinScript"].map(
        jarOf,
      );
      const built = directory();
      const kotlinc = [
        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
        "-no-stdlib",
        "-no-reflect",
        "-cp",
        runtime.join(delimiter),
      ];
      const settings = { libraries: [...compiler, ...runtime], flags: ["-XX:TieredStopAtLevel=1"] };
      const sources = ["Coroutines.kt", "Bodies.kt", "Uses.kt"].map((name) => join(SOURCES, name));
      expect(await unrecorded([...kotlinc, "-d", built, ...sources], settings)).toMatchObject({
        status: 0,
      });

      const { out, stdout, stderr } = await record(
        "app.CoroutinesKt",
        `target=app.+kotlin,${EVERYTHING}`,
        { libraries: [built, ...runtime] },
      );
      expect({ stdout, stderr }).toEqual({ stdout: "2\n", stderr: "" });
      // The JVM enters a suspending function again to resume it.
      expect((await counts(out))["Spec.adds one = two"]).toBe(2);
      expect(await openCalls(out)).toEqual([0]);

      // The handler that `use` leaves in its caller is no catch. That of runCatching is one.
      const uses = await record("app.UsesKt", "target=app.,catches=true", {
        libraries: [built, ...runtime],
      });
      expect(uses.stdout).toBe("1\ntrue\n");
      expect((await load(uses.out)).threads[0].tree.match(/java\.\S+/g)).toEqual([
        "java.io.IOException",
        "java.lang.NumberFormatException",
      ]);

      const bodies = async (options) =>
        (await record("app.BodiesKt", `target=app.,${options}`, { libraries: [built, ...runtime] }))
          .out;
      const [without, within] = await Promise.all(["", "lambdas=true"].map(bodies));
      expect(addedMethods(without, within)).toEqual([
        "BodiesKt#fixed$default",
        "BodiesKt#named",
        "BodiesKt#padded$default",
        "Face#fetch$suspendImpl",
        "Face#sized$default",
        "Open#load$suspendImpl",
        "Priced#hidden",
        "Priced#over$default",
        "Priced#unseen",
        "Priced#unseenEmpty",
      ]);
      expect((await load(within)).threads[0].tree).toMatch(
        /Open.load\$suspendImpl\n +BodiesKt.work/,
      );
    },
  );
});
