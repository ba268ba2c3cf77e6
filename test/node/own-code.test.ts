import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findOwnCode } from "../../packages/flow-agent/src/launcher/project/own-code.js";
import { counts } from "../support/recordings.js";
import { ALL, directory, output, ROOT, run, sh } from "../support/shell.js";

/** Sources in the directories of their packages: `com.shop.Cart` as `ROOT/com/shop/Cart.java`. */
const java = (root, ...classes) =>
  Object.fromEntries(
    classes.map((name) => {
      const [, inPackage, simple] = /^(?:(.*)\.)?(.*)$/.exec(name);
      const clause = inPackage ? `package ${inPackage};` : "";
      return [`${root}/${name.replaceAll(".", "/")}.java`, `${clause} class ${simple} {}`];
    }),
  );
const many = (name) => [..."ABCDEFGH"].map((letter) => `${name}.${letter}`);
const pom = (...modules) =>
  `<project>${modules.map((name) => `<module>${name}</module>`).join("")}</project>`;
const [MAIN, TEST] = ["src/main/java", "src/test/java"];

async function targetIn(files, command, where = ".") {
  const root = directory({ ".git/HEAD": "", ...files });
  return (await findOwnCode(command.split(" "), undefined, join(root, where)))?.target.join(" ");
}

describe("the packages of a build", () => {
  test.each([
    [
      "are the outermost that it declares, and nothing above them",
      java(MAIN, ...many("org.apache.csv"), "org.apache.csv.io.In", "org.apache.csvx.X"),
      "org.apache.csv. org.apache.csvx.X",
    ],
    [
      "are not joined at a package that it does not declare",
      java(MAIN, ...many("com.acme.cart.x"), "com.acme.bill.B"),
      "com.acme.bill. com.acme.cart.x.",
    ],
    [
      "give way to classes where others have classes too",
      java(MAIN, ...many("org.apache"), "org.apache.shop.Cart", "org.Top", "Main"),
      `Main org.Top ${many("org.apache").join(" ")} org.apache.shop.`,
    ],
    [
      "do not take in a library whose package a test reaches into",
      { ...java(MAIN, "shop.Cart"), ...java(TEST, "org.hibernate.Peek", "org.hibernate.Poke") },
      "org.hibernate.Peek org.hibernate.Poke shop.",
    ],
    [
      "leave out output, data and the build's own code",
      Object.assign(
        ...["target/generated", "src/test/resources", "buildSrc/src", ".mvn", "node_modules/x"].map(
          (root) => java(root, "no.where.X"),
        ),
        java(MAIN, "shop.target.build.Cart", "module-info"),
      ),
      "shop.target.build.",
    ],
    [
      "are read from Kotlin, Groovy and Scala, wherever the files are",
      {
        "src/a.kt":
          '\ufeff/*\r\npackage old\r\n*/\r\n@file:Suppress("{")\r\npackage shop.`in`.kt\r\nfun f() {}',
        "src/b.kt": "// package old\npackage shop.other",
        "src/C.groovy": "package shop.groovy\nclass C { def s = '''\npackage text''' }",
        "src/D.scala": "package shop\npackage scala\n\nimport x.y\nclass D",
        "src/package.scala": "package shop\npackage object things {}",
      },
      "shop.groovy. shop.in.kt. shop.other. shop.scala. shop.things.",
    ],
    ["are none without sources", {}, undefined],
  ])("%s", async (_, files, target) => {
    expect(await targetIn({ "pom.xml": pom(), ...files }, "mvn test")).toBe(target);
  });

  const BUILDS = {
    "maven/pom.xml": pom("a", "build", "../beside/pom.xml"),
    "maven/a/pom.xml": pom(),
    ...java(`maven/a/${MAIN}`, "shop.a.A"),
    ...java(`maven/build/${MAIN}`, "shop.b.B"),
    ...java(`beside/${MAIN}`, "shop.c.C"),
    "maven/package.json": "{}",
    "maven/ui/package.json": "{}",
    "maven/a/target/a.jar": "",
    "gradle/settings.gradle.kts": "",
    "gradle/x/build.gradle.kts": "",
    ...java(`gradle/x/${MAIN}`, "mill.x.X"),
    ...java(`gradle/y/${MAIN}`, "mill.y.Y"),
  };
  const SHOP = "shop.a. shop.b. shop.c.";
  test.each([
    ["maven", "./mvnw -pl a test", SHOP],
    ["maven/a/src", "mvn test", SHOP],
    ["gradle", "env A=1 mvn -f ../maven/pom.xml test", SHOP],
    [".", "mvn.cmd --file=maven test", SHOP],
    [".", "java -jar maven/a/target/a.jar", SHOP],
    ["maven", "java -cp classes shop.a.A", SHOP],
    ["maven", "npm test", `. ${SHOP}`],
    ["maven", "make test", `. ${SHOP}`],
    ["maven/ui", "npm test", "."],
    ["gradle/x", "../gradlew test", "mill.x. mill.y."],
    [".", "gradle -p gradle test", "mill.x. mill.y."],
    [".", "mvn test", undefined],
    ["maven", "java -jar missing.jar", undefined],
    ["maven", "java -jar pom.xml", undefined],
  ])("in %s, for %s", async (where, command, target) => {
    expect(await targetIn(BUILDS, command, where)).toBe(target);
  });
});

describe("the application in a jar", async () => {
  const { zipSync } = await import(
    join(ROOT, "packages/flow-agent/node_modules/fflate/esm/index.mjs")
  );
  test.each([
    ["org.springframework.boot.loader.JarLauncher", "BOOT-INF/classes/shop/App", ["shop."], []],
    ["", "WEB-INF/classes/shop/a/A WEB-INF/classes/mill/B", ["mill.", "shop.a."], []],
    [
      "org.apache.shop.c\r\n li.Main",
      "org/apache/shop/cli/Main org/apache/shop/Cart org/apache/shop/shaded/gson/G org/apache/log/L",
      ["org.apache.shop."],
      ["org.apache.shop.shaded."],
    ],
    ["Main", "Main Main$1 Cart module-info", ["Cart", "Main"], []],
  ])("with the main class %j", async (main, classes, target, exclude) => {
    const cwd = directory();
    const names = [...classes.split(" "), "org/springframework/boot/loader/JarLauncher"];
    const jar = zipSync({
      "META-INF/MANIFEST.MF": Buffer.from(`Main-Class: ${main}\r\n`),
      ...Object.fromEntries(names.map((name) => [`${name}.class`, Buffer.alloc(0)])),
    });
    writeFileSync(join(cwd, "app.jar"), jar);
    const found = await findOwnCode(["java", "-Xmx1g", "-jar", "app.jar"], undefined, cwd);
    expect(found).toMatchObject({ target, exclude });
  });
});

test.runIf(ALL)(
  "a JVM is recorded with the target of its build, and Gradle gets no daemon",
  async () => {
    const cwd = directory({
      "build.gradle": "",
      "package.json": "{}",
      "src/shop/Main.java": "package shop; class Main { public static void main(String[] a) {} }",
      "step.js": "(function step() {})();",
      gradlew: `#!/bin/sh\necho "$GRADLE_OPTS"; node step.js; java -cp build shop.Main`,
    });
    const printed = await output(
      `javac -d build src/shop/Main.java; chmod +x gradlew
     GRADLE_OPTS=-Da=b flow-agent -- ./gradlew test`,
      { cwd },
    );
    expect(printed).toBe("-Da=b -Dorg.gradle.daemon=false\n");
    expect(await counts(join(cwd, "flow-out"), (key) => key)).toEqual({
      "shop.Main#main([Ljava/lang/String;)V": 1,
    });
  },
);

describe("a Node project", () => {
  const calls = (name, ...required) =>
    `module.exports = function ${name}() { ${required.map((each) => `require("${each}")();`).join("")} };`;
  function workspace() {
    const root = directory({
      "outside/tool.js": calls("outside"),
      "outside/node_modules/global/index.js": calls("global"),
      "shop/package.json": JSON.stringify({
        workspaces: ["packages/*"],
        devDependencies: { runner: "1" },
      }),
      "shop/.yarn/releases/yarn.cjs": calls("yarn"),
      "shop/packages/lib/package.json": '{ "name": "lib", "main": "dist/lib.js" }',
      "shop/packages/lib/dist/lib.js": calls("lib"),
      "shop/packages/app/package.json": JSON.stringify({
        dependencies: { dep: "1", lib: "1" },
        scripts: { test: "node test/run.js" },
      }),
      "shop/packages/app/test/package.json": '{ "type": "commonjs" }',
      "shop/packages/app/test/run.js": `${calls(
        "run",
        ...["lib", "dep", "undeclared", "runner", "../../../.yarn/releases/yarn.cjs"],
        ...["tool.js", "node_modules/global"].map((each) => `../../../../outside/${each}`),
      )} module.exports();`,
      "shop/node_modules/dep/package.json": JSON.stringify({
        dependencies: { both: "1" },
        peerDependencies: { runner: "1" },
        peerDependenciesMeta: { runner: { optional: true } },
      }),
      "shop/node_modules/dep/index.js": calls("dep", "both"),
      "shop/node_modules/runner/package.json": '{ "dependencies": { "both": "1", "color": "1" } }',
      "shop/node_modules/runner/index.js": calls("runner", "color"),
      ...Object.fromEntries(
        ["both", "color", "undeclared"].map((name) => [
          `shop/node_modules/${name}/index.js`,
          calls(name),
        ]),
      ),
    });
    symlinkSync("../packages/lib", join(root, "shop/node_modules/lib"));
    return join(root, "shop/packages/app");
  }
  const calledIn = async (cwd) => Object.keys(await counts(join(cwd, "flow-out"))).sort();

  test("has the files of its workspace, and no others", async () => {
    const cwd = workspace();
    const { stderr } = await sh("flow-agent -- node test/run.js", { cwd });
    expect(stderr).toMatch(
      /^flow-agent: recording --target \.\.\/\.\.\/ \(from \.\.\/\.\.\/package\.json\)\n.*of traces\)\n$/,
    );
    expect(await calledIn(cwd)).toEqual(["lib", "run"]);
  });

  test("--dependencies adds all but npm and what only development needs", async () => {
    const cwd = workspace();
    await output("flow-agent --dependencies -- npm test", { cwd });
    expect(await calledIn(cwd)).toEqual(["both", "dep", "lib", "run", "undeclared"]);
  });

  test.runIf(ALL)("--dependencies adds to a target, which may name a tool", async () => {
    const cwd = workspace();
    await output("flow-agent --dependencies --target runner/ -- node test/run.js", { cwd });
    expect(await calledIn(cwd)).toEqual(["both", "dep", "runner", "undeclared"]);
  });

  test.runIf(ALL)("record() needs no options", async () => {
    const cwd = workspace();
    const script = `import { record } from "${join(ROOT, "packages/flow-agent/dist/index.js")}";
      await record(["node", "test/run.js"]);`;
    await run(["node", "--input-type=module", "-e", script], { cwd });
    expect(await calledIn(cwd)).toEqual(["lib", "run"]);
  });

  test("each part of --full can be turned off again", async () => {
    const cwd = workspace();
    const journal = await output(
      `flow-agent --full --no-time --no-requests --io=false --bare --lines -- node test/run.js
       cat flow-out/recording.jsonl`,
      { cwd },
    );
    expect(journal).toContain('"extras":["lines","async"]');
    expect(journal).toContain('"io":false,"catches":true');
  });
});
