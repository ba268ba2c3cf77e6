import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { MARKS } from "../../packages/flow-format/src/bytes/kinds.js";
import { CallStack } from "../../packages/flow-format/src/events/call-stack.js";
import { read, walkAll } from "../../packages/flow-format/src/index.js";
import { treesByCause } from "../support/causes.js";
import { HAS_MARIADB, HAS_POSTGRES, startMariaDb, startPostgres } from "../support/databases.js";
import { jestOf, MAIN_NODES, MODULES, NODES, PROGRAMS, record, VITEST } from "../support/node.js";
import { ALL, directory, ROOT, run } from "../support/shell.js";

const SQL = join(PROGRAMS, "sql");
const BETTER_SQLITE = join(MODULES, "better-sqlite3");
const newest = NODES.at(-1);

function expectNoSecret(out) {
  for (const file of readdirSync(out))
    expect(readFileSync(join(out, file), "latin1"), file).not.toMatch(/secret|736563726574/);
}

/** Each statement in the tree by cause, with the calls that it stands under. */
async function queriesOf(out) {
  const queries = [];
  await walkAll(read([out], { marks: MARKS }), ({ names }) => {
    const describe = ({ id, context }) => ({
      name: names.of(id).replace(/^.*?#/, ""),
      span: (context.request ?? context.test)?.name,
    });
    const exit = (frame, threw, { frames }) => {
      if (!names.of(frame.id).startsWith("sql#")) return;
      queries.push({
        ...describe(frame),
        threw,
        under: frames.slice(0, frame.depth).map(describe),
      });
    };
    return new CallStack({ enter() {}, exit });
  });
  return queries;
}

describe.each(MAIN_NODES.filter(({ major }) => major >= 22))("Node $version", ({ node, major }) => {
  test.each([
    ["node:sqlite", "node:sqlite"],
    ["better-sqlite3", BETTER_SQLITE],
  ])(
    "each statement that %s runs is a call, and the program sees no change",
    async (name, path) => {
      const command = [node, "sqlite.cjs", path];
      const plain = await run(command, { cwd: SQL });
      const { out, ...recorded } = await record(command, {
        cwd: SQL,
        options: ["--target", "sqlite.cjs", "--io"],
      });
      const seen = ({ status, stdout, stderr }) => [status, stdout, stderr.replace(/node:\d+/, "")];
      expect(plain.status).toBe(0);
      expect(seen(recorded)).toEqual(seen(plain));
      const isNodes = name === "node:sqlite";
      const failure = isNodes ? "Error" : "SqliteError";
      const insert = "insert into pet values (?)";
      const own = isNodes
        ? [...(major >= 24 ? ["delete from pet where name = ?"] : []), "select ? as quoted"]
        : ["BEGIN", "delete from pet", "COMMIT"];
      expect(await treesByCause(out)).toEqual([
        "create(create table pet (id integer primary key, name text))",
        `fill(${insert} ${insert} ${insert})`,
        'read(select "name" from pet where name <> ? select id from pet where name <> ? select * from pet)',
        `fail(select json(name) from pet!${failure} select ?!${failure} ${insert}!${failure})`,
        "callBack(select twice(?) as n(twice))",
        `own(${own.join(" ")})`,
      ]);
      expectNoSecret(out);
    },
  );
});

test("a driver whose pool is not recognised runs as it is, with one line that says so", async () => {
  const cwd = directory({
    "node_modules/pg/lib/client.js": `exports.connect = function(callback) {};
      exports.query = function (config, readTimeout) {
        const query = { text: config };
        if (readTimeout) {}
        return query.text;
      };`,
    "node_modules/pg-pool/index.js": "",
    "app.js": `require("pg-pool");
      (function ask() { console.log(require("pg/lib/client").query("select 1")); })();`,
  });
  const options = ["--target", "app.js", "--io"];
  const { out, stdout, stderr } = await record([process.execPath, "app.js"], { cwd, options });
  expect(stdout).toBe("select 1\n");
  expect(stderr).toBe(
    "flow-agent: this version of pg is not recognised, so its statements are not recorded\n",
  );
  expect(await treesByCause(out)).toEqual(["ask"]);
});

test.runIf(ALL && newest.major >= 22).each([
  ["jest", "a.test.js", jestOf()],
  ["vitest", "a.test.mjs", VITEST],
])("under %s, a statement of a test's own code is that test's", async (runner, file, args) => {
  const load = (name, from) =>
    runner === "jest" ? `const ${name} = require("${from}");` : `import ${name} from "${from}";`;
  const source = (table) => `${load("sqlite", "node:sqlite")} ${load("Better", "better-sqlite3")}
    test("own", () => { new sqlite.DatabaseSync(":memory:").prepare("select 1 as ${table}").get(); });
    test("better", () => { new Better(":memory:").prepare("select 2 as ${table}").get(); });`;
  const other = file.replace("a", "b");
  const cwd = directory({ "package.json": "{}", [file]: source("a"), [other]: source("b") });
  symlinkSync(MODULES, join(cwd, "node_modules"));
  const options = ["--target", "src/", "--io"];
  const command = [newest.node, ...args, ...(runner === "jest" ? ["-i", "--transform={}"] : [])];
  const { out, status, stderr } = await record(command, { cwd, options });
  expect(status, stderr).toBe(0);
  expect((await queriesOf(out)).map(({ name, span }) => `${span}: ${name}`).sort()).toEqual([
    `${file} > better: select ? as a`,
    `${file} > own: select ? as a`,
    `${other} > better: select ? as b`,
    `${other} > own: select ? as b`,
  ]);
});

describe.runIf(ALL && HAS_POSTGRES)("PostgreSQL", () => testServer(startPostgres, ["pg"]));
describe.runIf(ALL && HAS_MARIADB)("MariaDB", () => testServer(startMariaDb, ["mysql2", "mysql"]));

function testServer(startServer, drivers) {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer();
  });
  afterAll(() => server?.stop());

  const tagOf = (text) => /\b[a-zA-Z]+_[123]\b/.exec(text)?.[0];
  const tagsOf = (texts) => texts.map(tagOf).filter(Boolean).sort();

  test.each(drivers)("%s gives each query to its asker, on a pool of one", async (driver) => {
    const { port, user, password, database } = server;
    const env = {
      DATABASE: JSON.stringify({ port, user, password, database }),
      TOOLCHAINS: join(ROOT, "test", "toolchains"),
    };
    const command = [newest.node, "serve.cjs", driver];
    const plain = await run(command, { cwd: SQL, env });
    expect(plain.status, plain.stderr).toBe(0);

    for (const isAsync of [true, false]) {
      const before = (await server.statements()).length;
      const options = [
        "--target",
        "forms.cjs",
        "--io",
        "--requests",
        ...(isAsync ? ["--async"] : []),
      ];
      const { out, stdout, stderr } = await record(command, { cwd: SQL, env, options });
      expect([stdout, stderr]).toEqual([plain.stdout, plain.stderr]);
      const logged = (await server.statements()).slice(before);
      const queries = await queriesOf(out);
      const tagged = queries.filter(({ name }) => tagOf(name));
      expect(tagsOf(tagged.map(({ name }) => name))).toEqual(tagsOf(logged));
      const commits = (texts) => texts.filter((text) => /^commit/i.test(text)).length;
      expect(commits(queries.map(({ name }) => name))).toBe(commits(logged));
      expect(new Set(tagged.map(({ span }) => span)).size).toBe(stdout.match(/^\w+_\d /gm).length);

      for (const { name, span, threw, under } of tagged) {
        const tag = tagOf(name);
        const form = tag.split("_")[0];
        expect(span, name).toBe(`GET /${tag}`);
        expect(Boolean(threw), name).toBe(isAsync && form.startsWith("fails"));
        if (isAsync) {
          expect(under[0]?.name, name).toMatch(new RegExp(`\\b${form}$`));
          expect(new Set(under.map((call) => call.span)), name).toEqual(new Set([span]));
        } else if (under.length > 0 || /^(promised|executed|fails)$/.test(form)) {
          expect(under.at(-1)?.name, name).toContain(form);
          expect(under.at(-1).span, name).toBe(span);
        }
      }
      expectNoSecret(out);
    }
  });
}
