import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BRIEF, jarOf } from "../support/jvm.js";
import { jestOf, MOCHA, NODES, VITEST } from "../support/node.js";
import { ALL, directory, output, ROOT } from "../support/shell.js";

const COMMIT =
  "git -c user.name=test -c user.email=test@example.com -c commit.gpgSign=false commit -qm first";

const quoted = (argv) => argv.map((each) => `'${each}'`).join(" ");

/**
 * Records a suite whose tests each log an ID, through `hit` or `miss`. Returns a function that
 * writes some files, runs what their diff selects, and gives the IDs that were logged.
 */
async function recorded(runner, files, { whole, target = ".", env = {} }) {
  const cwd = directory(files);
  const log = join(directory(), "log");
  const options = { cwd, env: { ...env, LOG: log } };
  await output(
    `git init -q && git add -A && ${COMMIT} && flow-agent --target ${target} -- ${whole}`,
    options,
  );
  return async (edits) => {
    writeFileSync(log, "");
    for (const [file, text] of Object.entries(edits)) writeFileSync(join(cwd, file), text);
    const paths = quoted(Object.keys(edits));
    await output(
      `git add -N -- ${paths} && git diff | flow-impact --args ${runner} flow-out | xargs -0 -r ${whole}`,
      options,
    );
    await output("git reset -q --hard", options);
    return readFileSync(log, "utf8").split("\n").filter(Boolean).sort();
  };
}

const lib = (edit = "") => `const { appendFileSync } = require("node:fs");
exports.hit = function hit(id) {
  appendFileSync(process.env.LOG, id + "\\n");${edit}
};
exports.miss = function miss(id) {
  appendFileSync(process.env.LOG, id + "\\n");
};
`;

const TITLES = [
  `says "it's" \`so\``,
  "a.b* (c|d) [e]+ ^f$ \\g {1} /h/i",
  "a > b",
  "two\nlines",
  "größer 😀",
  " spaced ",
  "-x, --y=%z",
];

function nodeSuite(runner, folder = "test") {
  const head = `const { hit, miss } = require("../src/lib.js");
${runner === "node" ? 'const { describe, it } = require("node:test");' : ""}\n`;
  const subtests = `it("parent", async (t) => {
  await t.test("child", () => hit("child"));
  await t.test("other child", () => miss("sibling"));
});
it("other parent", (t) => t.test("its child", () => miss("no")));`;
  const files = {
    "package.json": "{}",
    "src/lib.js": lib(),
    [`${folder}/a.test.js`]: `${head}const titles = ${JSON.stringify(TITLES)};
titles.forEach((title, i) => {
  describe("in " + title, () => {
    describe("deep", () => {
      it(title, () => hit("title" + i));
      it(title + " not", () => miss("no"));
    });
  });
});
it("twice", () => hit("first"));
it("twice", () => miss("duplicate"));
describe("x", () => { it("y z", () => hit("joined")); });
describe("x y", () => { it("z", () => miss("alike")); });
it("Case", () => hit("upper"));
it("case", () => miss("alike"));
it("at " + process.pid, () => hit("unsteady"));
it("long".repeat(1100), () => hit("cut"));
it("plain", () => miss("no"));
${runner === "node" ? subtests : ""}`,
    [`${folder}/[id] (b).test.js`]: `${head}it("other", () => hit("second file"));`,
    [`${folder}/c.test.js`]: `${head}it("third", () => miss("third file"));`,
  };
  const hits = [
    ...TITLES.map((_, i) => `title${i}`),
    ...["first", "joined", "upper", "unsteady", "cut", "second file"],
    ...(runner === "node" ? ["child"] : []),
  ].sort();
  return {
    files,
    hits,
    added: { [`${folder}/new.test.js`]: `${head}it("plain", () => miss("new"));` },
  };
}

const CHANGE = { "src/lib.js": lib(" id = null;") };
const UNKNOWN = { "data.bin": "\0" };

/** Leaves out the tests that a runner cannot tell from a selected one. */
const distinct = (ids) => [...new Set(ids)].filter((id) => !/^(duplicate|alike|sibling)$/.test(id));

describe("--args", () => {
  const { node } = NODES.at(-1);
  const projects = `export default { test: { projects: ["one", "two"].map((name) => ({ test: { name, globals: true, isolate: false, pool: "threads", testTimeout: 0 } })) } };`;
  const mocha = quoted([node, ...MOCHA]);
  test.each([
    ["mocha", "with its default files", { whole: mocha }],
    ...(ALL
      ? [
          [
            "mocha",
            "with a configured spec",
            { whole: mocha, folder: "spec" },
            { ".mocharc.json": '{"spec":"./spec/*.js","grep":"slow","invert":true}' },
          ],
          ["jest", "", { whole: quoted([node, ...jestOf(), "-i", "--transform={}"]) }],
          [
            "vitest",
            "with projects",
            { whole: quoted([node, ...VITEST]) },
            { "vitest.config.mjs": projects },
          ],
        ]
      : []),
  ])("has %s run the selected tests %s", async (runner, _, settings, config) => {
    const { files, hits, added } = nodeSuite(runner, settings.folder);
    const ran = await recorded(runner, { ...files, ...config }, settings);
    expect(distinct(await ran(CHANGE))).toEqual(hits);
    if (!ALL) return;
    expect(distinct(await ran({ ...CHANGE, ...added }))).toEqual([...hits, "new", "no"].sort());
    expect(distinct(await ran(UNKNOWN))).toEqual([...hits, "no", "third file"].sort());
  });

  test.runIf(ALL).each(NODES.filter(({ version }) => version !== "22.18.0"))(
    "has node:test of Node $version run the selected tests",
    async ({ node }) => {
      const { files, hits, added } = nodeSuite("node");
      const PATH = [join(node, ".."), join(ROOT, "node_modules", ".bin"), process.env.PATH].join(
        ":",
      );
      const ran = await recorded("node", files, { whole: "node --test", env: { PATH } });
      expect(distinct(await ran(CHANGE))).toEqual(hits);
      expect(await ran(added)).toEqual(["new"]);
      expect(distinct(await ran(UNKNOWN))).toEqual([...hits, "no", "third file"].sort());
    },
  );

  const javaLib = (name, edit = "") => `package ${name};
public class Lib {
  public static void hit(String id) {
    log(id);${edit}
  }
  public static void miss(String id) {
    log(id);
  }
  static void log(String id) {
    try (java.io.Writer out = new java.io.FileWriter(System.getenv("LOG"), true)) {
      out.write(id + "\\n");
    } catch (java.io.IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
`;
  const JUPITER =
    "org.junit.jupiter.api.*; import org.junit.jupiter.params.*; import org.junit.jupiter.params.provider.*";
  const MODULES = {
    jupiter: [
      JUPITER,
      {
        Contract: `abstract class Contract {
  @Test void inherited() { Lib.hit("inherited"); }
  @Nested class Empty { @Test void adds() { Lib.hit("inherited nested"); } }
}`,
        DiskTest: 'class DiskTest extends Contract { @Test void own() { Lib.miss("heir"); } }',
        CartTest: `class CartTest {
  @Test @DisplayName("says \\"a, b\\" #1+") void plain() { Lib.hit("plain"); }
  @Test void plainer() { Lib.miss("no"); }
  @ParameterizedTest @ValueSource(strings = {"a,b", "c#*"}) void each(String s) { Lib.hit("each " + s); }
  @TestFactory DynamicTest makes() { return DynamicTest.dynamicTest("a > b", () -> Lib.hit("dynamic")); }
  @Nested class Inner {
    @Test void deep() { Lib.hit("nested"); }
    @Test void other() { Lib.miss("no"); }
  }
}`,
      },
    ],
    four: [
      "org.junit.*; import org.junit.runner.*; import org.junit.runners.*",
      {
        RowsTest: `@RunWith(Parameterized.class) public class RowsTest {
  @Parameterized.Parameters(name = "{0} (x)") public static Object[] rows() { return new Object[] {"a", "b"}; }
  @Parameterized.Parameter public String row;
  @Test public void adds() { Lib.hit("row " + row); }
  @Test public void other() { Lib.miss("no"); }
}`,
      },
    ],
    ng: [
      "org.testng.annotations.*",
      {
        DataTest: `public class DataTest {
  @DataProvider public Object[][] rows() { return new Object[][] {{"a"}, {"b"}}; }
  @Test(dataProvider = "rows") public void adds(String row) { Lib.hit("data " + row); }
  @Test public void other() { Lib.miss("no"); }
}`,
      },
    ],
    idle: [
      "org.junit.*",
      { IdleTest: 'public class IdleTest { @Test public void rests() { Lib.miss("no"); } }' },
    ],
  };
  const libOf = (name) => `${name}/src/main/java/shop/${name}/Lib.java`;
  const testOf = (name, type, text) => [
    `${name}/src/test/java/shop/${name}/${type}.java`,
    `package shop.${name};\nimport ${MODULES[name][0]};\n${text}\n`,
  ];
  const sources = Object.fromEntries(
    Object.entries(MODULES).flatMap(([name, [, types]]) => [
      [libOf(name), javaLib(`shop.${name}`)],
      ...Object.entries(types).map(([type, text]) => testOf(name, type, text)),
    ]),
  );
  const edits = Object.fromEntries([
    ...["jupiter", "four", "ng"].map((name) => [
      libOf(name),
      javaLib(`shop.${name}`, " id = null;"),
    ]),
    testOf(
      "jupiter",
      "NewTest",
      'class NewTest { @Nested class In { @Test void t() { Lib.miss("new"); } } }',
    ),
  ]);
  const expected = [
    ...[
      "inherited",
      "inherited nested",
      "heir",
      "plain",
      "each a,b",
      "each c#*",
      "dynamic",
      "nested",
    ],
    ...["row a", "row b", "data a", "data b", "new"],
  ].sort();

  test.runIf(ALL)("has Maven run the selected tests of several modules", async () => {
    const pom = readFileSync(join(ROOT, "test/fixtures/jvm/surefire/pom.xml"), "utf8");
    const libraries = {
      jupiter: "org.junit.jupiter:junit-jupiter:6.0.3",
      ng: "org.testng:testng:7.11.0",
    };
    const poms = Object.keys(MODULES).map((name) => {
      const [group, artifact, version] = (libraries[name] ?? "junit:junit:4.13.2").split(":");
      const text = pom
        .replace("<artifactId>shop<", `<artifactId>${name}<`)
        .replace("<groupId>junit<", `<groupId>${group}<`)
        .replace("<artifactId>junit<", `<artifactId>${artifact}<`)
        .replace("4.13.2", version);
      return [`${name}/pom.xml`, text];
    });
    const modules = Object.keys(MODULES).map((name) => `<module>${name}</module>`);
    const parent = pom.replace(
      /<properties>.*<\/build>/s,
      `<packaging>pom</packaging><modules>${modules.join("")}</modules>`,
    );
    const ran = await recorded(
      "maven",
      { ...sources, ...Object.fromEntries(poms), "pom.xml": parent },
      {
        whole: "mvn --batch-mode --quiet test -DforkCount=0",
        target: "shop.",
        env: { MAVEN_OPTS: `${process.env.MAVEN_OPTS ?? ""} ${BRIEF.join(" ")}` },
      },
    );
    expect(await ran(edits)).toEqual(expected);
  });

  const hasGradle = ALL && spawnSync("sh", ["-c", "command -v gradle"]).status === 0;
  test.runIf(hasGradle)("has Gradle run the selected tests of several projects", async () => {
    const jars = (...names) =>
      `testImplementation files(${quoted(names.map(jarOf)).replaceAll("' '", "', '")})`;
    const build = `subprojects { apply plugin: 'java' }
configure(subprojects - project(':ng')) { dependencies { ${jars("junit6")} } }
project(':jupiter') { test { useJUnitPlatform() } }
project(':ng') { dependencies { ${jars("testng6", "jcommander")} }; test { useTestNG() } }`;
    const settings = `include '${Object.keys(MODULES).join("', '")}'`;
    const ran = await recorded(
      "gradle",
      { ...sources, "build.gradle": build, "settings.gradle": settings },
      { whole: "gradle --no-daemon --offline --quiet test", target: "shop." },
    );
    expect(await ran(edits)).toEqual(expected);
  });
});
