import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ALL_ARTIFACTS } from "../../scripts/maven.js";
import { HAS_MARIADB, HAS_POSTGRES, startMariaDb, startPostgres } from "../support/databases.js";
import { BRIEF, HAS_JVM, jarOf, javac, record, SOURCES } from "../support/jvm.js";
import { load } from "../support/recordings.js";
import { ALL, directory } from "../support/shell.js";
import { OPTIONS, RUN, SECRET, shown } from "../support/statements.js";

const LIBRARIES = [
  ...ALL_ARTIFACTS.filter((name) => /^(hibernate|spring)/.test(name)),
  ...["hikari", "slf4j", "mockitoByteBuddy", "postgres", "mariaDb"],
].map(jarOf);

const SERVERS = [
  {
    scheme: "postgresql",
    isInstalled: HAS_POSTGRES,
    start: startPostgres,
    run: RUN,
    texts: [`select $a$${SECRET}$a$, E'\\'${SECRET}', U&'${SECRET}' /* /* */ ${SECRET} */`],
  },
  {
    scheme: "mariadb",
    isInstalled: HAS_MARIADB,
    start: startMariaDb,
    run: RUN.replace('"Name"', "?"),
    texts: [`select "${SECRET}", _utf8'${SECRET}' # ${SECRET}`, `select 'a\\' ${SECRET}'`],
  },
];

/** What a driver sends by other ways than a statement. */
const DRIVERS_OWN = /^(begin|commit|rollback|set |show |select @@|$)/i;

/** Servers show a parameter by its number, or by its value. */
const withoutValues = (text) =>
  text
    .replace(/'[^']*'|\$\d+|\b\d+\b/g, "?")
    .replace(/\?(, ?\?)+/g, "?")
    .replace(/\s+/g, " ")
    .trim();

const ofProgram = (texts) =>
  texts
    .filter((text) => !DRIVERS_OWN.test(text))
    .map(withoutValues)
    .sort();

describe.runIf(HAS_JVM && ALL)("SQL in a server", () => {
  const built = ALL ? directory() : "";
  const settings = { flags: BRIEF, libraries: [built, ...LIBRARIES] };

  beforeAll(() => {
    const source = join(SOURCES, "sql", "Mapped.java");
    javac(["--release", "8", "-cp", LIBRARIES.join(delimiter), "-d", built, source]);
  });

  describe.each(SERVERS.filter((each) => each.isInstalled))("$scheme", (kind) => {
    let server;
    let url;

    beforeAll(async () => {
      server = await kind.start();
      const { port, database, user, password } = server;
      url = `jdbc:${kind.scheme}://127.0.0.1:${port}/${database}?user=${user}&password=${password}`;
    });

    afterAll(() => server?.stop());

    test("Hibernate's and JdbcTemplate's statements are those of the server's log", async () => {
      const before = (await server.statements()).length;
      const { out, status, stderr } = await record(["db.Mapped", url], OPTIONS, settings);
      expect(status, stderr).toBe(0);
      const tree = (await load(out, shown)).threads.map((thread) => thread.tree).join("");
      const recorded = [...tree.matchAll(/sql#(.*)/g)].map(([, text]) => text);
      const logged = (await server.statements()).slice(before);
      expect(ofProgram(recorded)).toEqual(ofProgram(logged));
      expect(tree).toMatch(/( {4}Mapped.animalsOf\n {6}sql#select .* from animal .*\n){5}/);
      expect(tree).toContain(
        `Mapped.count\n${"  sql#select count(*) from animal where id > ?\n".repeat(20)}`,
      );
    });

    test("each statement is one call with no value", async () => {
      const texts = [...kind.texts, `select '${SECRET}`];
      const main = ["db.Statements$Main", url, ...texts];
      const { out, stdout, stderr } = await record(main, OPTIONS, settings);
      expect(stdout, stderr).toBe(`${"refused\n".repeat(3)}refused ${texts.at(-1)}\n`);
      const [{ tree }] = (await load(out, shown)).threads;
      const [runs, planted] = tree.split("Statements.plant\n");
      expect(runs).toBe(kind.run.repeat(3));
      expect(planted.match(/sql#select /g)).toHaveLength(2 * texts.length);
      for (const name of readdirSync(out))
        expect(readFileSync(join(out, name), "latin1")).not.toContain(SECRET);
    });
  });
});
