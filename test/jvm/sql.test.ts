import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { BRIEF, HAS_JVM, JDKS, jarOf, record, startRecording } from "../support/jvm.js";
import { openWindow } from "../support/jvm-windows.js";
import { counts, load } from "../support/recordings.js";
import { ALL, output } from "../support/shell.js";
import { isSql, OPTIONS, RUN, SECRET, shown } from "../support/statements.js";

const H2 = { flags: BRIEF, libraries: ["h2", "hikari", "slf4j"].map(jarOf) };
const LIMITS = "db.StatementLimits";

const statements = (options, settings, texts = []) =>
  record(["db.Statements$Main", "jdbc:h2:mem:pets", ...texts], `${OPTIONS}${options}`, {
    ...H2,
    ...settings,
  });

const treeOf = async (out) => (await load(out, shown)).threads.map(({ tree }) => tree).join("");

const sqlCounts = async (out) =>
  Object.fromEntries(Object.entries(await counts(out, shown)).filter(([key]) => isSql(key)));

describe.runIf(HAS_JVM)("SQL in H2", () => {
  test.each(JDKS)("each statement is one call with no value, on JDK $version", async (jdk) => {
    const texts = [
      `select '${SECRET}', $$${SECRET}$$, U&'${SECRET}' /* ${SECRET} */ // ${SECRET}`,
      `select 'a\\', '${SECRET}'`,
      `select '${SECRET}`,
    ];
    const { out, status, stdout, stderr } = await statements("", { jdk }, texts);
    expect([status, stdout]).toEqual([0, `${"refused\n".repeat(3)}refused ${texts[2]}\n`]);
    expect(stderr).not.toContain("flow-agent");

    // Directly, through HikariCP and through a proxy. A mock runs nothing.
    const planted = "Statements.plant\n(  sql#select .*\n){6}Statements.pretend\n";
    const tree = await treeOf(out);
    expect(tree.slice(0, 3 * RUN.length)).toBe(RUN.repeat(3));
    expect(tree.slice(3 * RUN.length)).toMatch(new RegExp(`^${planted}$`));
    const thrown = (await output(`flow-tree ${out} --focus Statements.failing`)).match(/.*sql.*/g);
    expect(thrown[0]).toMatch(/select id from missing .*JdbcSQLSyntaxErrorException/);
    for (const name of readdirSync(out))
      expect(readFileSync(join(out, name), "latin1")).not.toContain(SECRET);
    expect(readFileSync(join(out, "recording.jsonl"), "utf8")).toContain('"io":true');
  });

  describe.runIf(ALL)("also", () => {
    const whole = `${RUN.repeat(3)}Statements.plant\nStatements.pretend\n`;

    test("with gzip, a pack, JSONL, and the IDs of an earlier recording", async () => {
      const gzip = await statements(",compress=gzip");
      const pack = await statements(`,pack=true,optimize=${gzip.out}`);
      const jsonl = await statements(`,format=jsonl,ids=${join(pack.out, "ids.properties")}`);
      for (const { out } of [gzip, pack, jsonl]) expect(await treeOf(out)).toBe(whole);
    });

    test("when the driver is a target, its calls stand under the statement", async () => {
      const options = OPTIONS.replace("target=", "target=org.h2.jdbc.+");
      const { out } = await record(["db.Statements$Main", "jdbc:h2:mem:pets"], options, H2);
      const lines = (await treeOf(out)).split("\n");
      expect(lines.filter(isSql).map((line) => line.trim())).toEqual(whole.match(/sql#.*/g));
      expect(lines[lines.findIndex(isSql) + 1]).toBe("      JdbcStatement.executeQuery");
    });

    test.each([
      ["tests", { "sql#select ? as in_test": 1, "sql#select ? as in_task": 1 }],
      ["async", { "sql#select ? as in_task": 1 }],
    ])("with %s, a statement needs no call on its stack", async (option, expected) => {
      const { out } = await record(
        ["org.junit.runner.JUnitCore", `${LIMITS}$Checks`],
        `target=db.,exclude=${LIMITS}$Checks#test,io=true,${option}=true`,
        { flags: BRIEF, libraries: ["h2", "junit6"].map(jarOf) },
      );
      expect(await sqlCounts(out)).toEqual(expected);
    });

    test("a statement of 100 MB takes no more memory than its key", async () => {
      const flags = ["-Xmx1g"];
      const { out, stdout } = await record([LIMITS, "huge"], OPTIONS, { ...H2, flags });
      expect(await sqlCounts(out)).toEqual({ "sql#select length(?) as size": 2 });
      expect(Number.parseInt(stdout, 10)).toBeLessThan(1_000_000);
    });

    test("keys are limited in length and in number", async () => {
      const { out, stderr } = await record([LIMITS, "keys"], OPTIONS, H2);
      expect(stderr).toBe(
        "flow-agent: there are over 10000 sql keys; later ones are sql#<other>\n",
      );
      const found = await sqlCounts(out);
      expect(Object.keys(found)).toHaveLength(10_001);
      expect(found).toMatchObject({ "sql#<other>": 10, "sql#select ? as c0": 2 });
      const batch = Object.keys(found).find((key) => key.includes("table_0"));
      expect(batch).toMatch(/^sql#create table table_0 \(id int\); create .*\); …$/);
      expect(batch.length).toBeLessThanOrEqual(1000);
    });

    test("statements that are never closed are not kept", async () => {
      const flags = [...BRIEF, "-Xmx24m"];
      const { out, stderr } = await record([LIMITS, "unclosed"], OPTIONS, { ...H2, flags });
      expect([stderr, await sqlCounts(out)]).toEqual(["", { "sql#select ?": 1 }]);
    });

    test("a driver's class loader is not kept", async () => {
      const { out, stdout } = await record([LIMITS, "unload", jarOf("h2")], OPTIONS);
      expect([stdout, await sqlCounts(out)]).toEqual(["unloaded\n", { "sql#select ?": 1 }]);
    });

    test("Mockito's mocks run no statement", async () => {
      const mockito = ["mockito", "mockitoByteBuddy", "mockitoByteBuddyAgent", "mockitoObjenesis"];
      const libraries = ["h2", ...mockito].map(jarOf);
      const { out, status } = await record([LIMITS, "mocks"], OPTIONS, { flags: BRIEF, libraries });
      expect([status, await sqlCounts(out)]).toEqual([0, { "sql#select ?": 1 }]);
    });

    test("a window does not know the texts that statements were given before it", async () => {
      const program = startRecording([LIMITS, "window"], null, { libraries: H2.libraries });
      const signal = (name) => writeFileSync(join(dirname(program.out), name), "");
      await program.printed("ready");
      const window = await openWindow({ pid: program.child.pid }, "target=db.,io=true");
      signal("go");
      await program.printed("ran");
      await window.stop();
      signal("end");
      expect((await program.done).stdout).toBe("ready\nran\nafter\n");
      expect(await treeOf(window.out)).toContain(`StatementLimits.inWindow
  sql#<unknown>
  sql#select ? as plain
  sql#<unknown>
  sql#select ? as later
`);
    });
  });
});
