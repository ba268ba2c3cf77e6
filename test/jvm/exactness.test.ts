import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { debuggedEvents, recordedEvents } from "../support/jdi.js";
import { HAS_JVM, JDKS, jarOf, record, SOURCES, unrecorded } from "../support/jvm.js";
import { counts, expectedTree, load, openCalls } from "../support/recordings.js";
import { ALL, directory, output } from "../support/shell.js";

const EVERYTHING = "constructors=true,lambdas=true";
const TREES = readdirSync(join(SOURCES, "trees")).map((name) => name.replace(".java", ""));

describe.each(JDKS)("on JDK $version", (jdk) => {
  test.each(TREES)("%s makes the calls that it lists, and prints what it would", async (name) => {
    const source = readFileSync(join(SOURCES, "trees", `${name}.java`), "utf8");
    const options = /options: (.*)/.exec(source)?.[1] ?? "";
    const { out, stdout, stderr } = await record(`app.${name}`, `target=app.,${options}`, { jdk });
    expect(stderr).toBe("");
    expect(stdout).toBe((await unrecorded(`app.${name}`, { jdk })).stdout);
    expect((await load(out)).threads).toMatchObject([
      { name: "main", tree: expectedTree(source), open: 0 },
    ]);
  });
});

test
  .skipIf(!HAS_JVM)
  .each([
    { down: 8191, leaf: 2 ** 18 - 1 },
    { down: 63, leaf: 2 ** 18 },
    ...(ALL ? [{ down: 2 ** 31 - 1, leaf: 8192 }] : []),
  ])("depths and runs of exits past a word's are exact, with IDs $down and $leaf", async (id) => {
  const depths = [63, 64, 65, 767, 768, 1023, 1024, 2048, 2049];
  const [down, leaf] = ["app.Depths#down(IZZ)V", "app.Depths#leaf()V"];
  const ids = join(directory({ ids: `${down}=${id.down}\n${leaf}=${id.leaf}\n` }), "ids");
  const main = ["app.Depths", ...depths.map(String)];
  const { out } = await record(main, `target=app.,throws=true,ids=${ids}`);
  const calls = depths.flatMap((depth) =>
    [[""], [leaf, "", ""], ["!java.lang.IllegalStateException"]]
      .flatMap((wayUp) => [...Array(depth).fill(down), ...Array(depth).fill(wayUp).flat()])
      .concat(leaf, ""),
  );
  expect((await recordedEvents(out)).map((line) => line.split("\t")[1])).toEqual([
    "app.Depths#main([Ljava/lang/String;)V",
    ...calls,
    "",
  ]);
});

describe.skipIf(!HAS_JVM)("beside an oracle", () => {
  test.each((ALL ? TREES : ["Constructors"]).map((name) => `app.${name}`).concat("demo.Shapes"))(
    "JDI reports the events of %s",
    async (main) => {
      const expected = await debuggedEvents(main);
      const options = `target=${main.split(".")[0]}.,${EVERYTHING}`;
      const plain = await record(main, options);
      expect(await recordedEvents(plain.out)).toEqual(expected.map((line) => line.split("!")[0]));
      // No probe sees what a constructor of the JDK's throws to its subclass's.
      const unseen = { "app.Constructors": 3 }[main] ?? 0;
      const marked = await recordedEvents((await record(main, `${options},throws=true`)).out);
      expect(marked.filter((line) => line.endsWith("!true"))).toHaveLength(unseen);
      expect(marked).toEqual(
        expected.map((line, i) =>
          marked[i]?.endsWith("!true") ? line.replace(/!.*/, "!true") : line,
        ),
      );
    },
  );

  test.each(ALL ? ["", "throws=true"] : ["throws=true"])(
    "spliced probes and ASM's give the same trace: %s",
    async (more) => {
      const main = [
        "org.mozilla.javascript.tools.shell.Main",
        "-opt",
        "-1",
        "-e",
        "try { null.x } catch (e) { print([3,1].sort(), /a+/.exec(e)) }",
      ];
      const settings = { libraries: [jarOf("rhino")] };
      const spliced = await record(main, `target=org.mozilla.,${more}`, settings);
      const flags = ["-Dflowtools.asm=true"];
      const rewritten = await record(main, `target=org.mozilla.,${more}`, { ...settings, flags });
      // With IDs this large, every method gets the general probe, even a leaf.
      const ids = join(directory({ ids: "a#b()V=2000000" }), "ids");
      const general = await record(main, `target=org.mozilla.,ids=${ids},${more}`, settings);
      expect(Object.keys(await counts(spliced.out)).length).toBeGreaterThan(500);
      for (const { out } of [rewritten, general])
        expect(await output(`flow-diff ${spliced.out} ${out}`)).toBe("");
    },
  );

  test.runIf(ALL)("JaCoCo covers the methods that we record in a run of Rhino", async () => {
    const cwd = directory();
    const rhino = jarOf("rhino");
    const script =
      "print(JSON.stringify([3,1,2].sort()).replace(/\\d/g, 'x')); try { null.x } catch (e) { print(e) }";
    const main = ["org.mozilla.javascript.tools.shell.Main", "-opt", "-1", "-e", script];
    const flags = [`-javaagent:${jarOf("jacocoAgent")}=destfile=${cwd}/run.exec`];
    const { out } = await record(main, `target=org.mozilla.,${EVERYTHING}`, {
      flags,
      libraries: [rhino],
    });
    await output(
      `java -jar ${jarOf("jacocoCli")} report run.exec --classfiles ${rhino} --xml report.xml`,
      { cwd },
    );

    const covered = new Map();
    let type = "";
    const report = readFileSync(join(cwd, "report.xml"), "utf8")
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">");
    for (const [, name, method, descriptor, count] of report.matchAll(
      /<class name="([^"]+)"|<method name="([^"]+)" desc="([^"]+)".*?"METHOD" missed="\d" covered="(\d)"/g,
    )) {
      type = name?.replaceAll("/", ".") ?? type;
      if (method) covered.set(`${type}#${method}${descriptor}`, count === "1");
    }
    const called = await counts(out, (key) => key);
    const agreed = [...covered].filter(([key, isCovered]) => isCovered && called[key]);
    expect(agreed.length).toBeGreaterThan(1000);
    expect([...covered].filter(([key, isCovered]) => isCovered && !called[key])).toEqual([]);

    // JaCoCo misses a method that throws before it reaches its first probe.
    const threw = Object.keys(called).filter((key) => covered.get(key) === false);
    expect(threw.map((key) => /#(\w+)/.exec(key)[1])).toEqual([]);
    // It leaves out what a compiler generates: enums' methods, synthetic classes, and empty private constructors.
    const generated =
      /#(values\(\)|valueOf\(Ljava\/lang\/String;\)|<init>\(\)V|<init>\(Ljava\/lang\/String;I\)V)|\$\d+#<clinit>/;
    expect(Object.keys(called).filter((key) => !covered.has(key) && !generated.test(key))).toEqual(
      [],
    );
    expect(await openCalls(out)).toEqual([0]);
  });
});
