import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { count } from "flow-count";
import { parseKey, readIds } from "flow-format";
import { expect, test } from "vitest";
import { classes, JAR, jarOf, javac, jdksFrom, record, SOURCES } from "../support/jvm.js";
import { directory, jsonLines, output, run } from "../support/shell.js";

const PLACES = join(SOURCES, "methods", "Places.java");
const rowsIn = (out) => jsonLines(readFileSync(join(out, "lines.jsonl"), "utf8"));

test.each(jdksFrom(17))(
  "JDK $version gives each method's line, and tells generated code",
  async (jdk) => {
    const cwd = directory({
      "Generated.java": "package org.hibernate.annotations; public @interface Generated {}",
      "Bare.java": "package app; class Bare { void a() {} static class Nested { void b() {} } }",
    });
    const libraries = ["mockito", "mockitoByteBuddy", "mockitoByteBuddyAgent", "mockitoObjenesis"];
    const path = [cwd, ...libraries.map(jarOf)].join(delimiter);
    javac(["-d", cwd, "-cp", path, PLACES, join(cwd, "Generated.java")], jdk);
    javac(["-g:none", "-d", cwd, join(cwd, "Bare.java")], jdk);
    const agent = `-javaagent:${JAR}=target=app.,out=out,lines=true,lambdas=true,constructors=true`;
    const { status } = await run([jdk.java, agent, "-cp", path, "app.Places"], { cwd });
    expect(status).toBe(0);

    const rows = rowsIn(join(cwd, "out"));
    const keys = Array.from(readIds(join(cwd, "out", "ids.properties")).entries(), ([key]) => key);
    expect(rows.map(({ name }) => name).sort()).toEqual(keys.sort());
    const places = rows
      .filter(({ file }) => file === "app/Places.java")
      .map(
        ({ name, line, generated }) => `${line} ${name.split("(")[0]}${generated ? " made" : ""}`,
      );
    const noted = readFileSync(PLACES, "utf8")
      .split("\n")
      .flatMap((text, i) =>
        (text.match(/Places\S*#[^ ,]+( made)?/g) ?? []).map((note) => `${i + 1} app.${note}`),
      );
    expect(noted).toHaveLength(19);
    expect(places).toEqual(expect.arrayContaining(noted));

    const kinds = (pattern) => [
      ...new Set(
        rows
          .filter(({ name }) => pattern.test(name))
          .map(({ name, ...rest }) => JSON.stringify(rest)),
      ),
    ];
    expect(kinds(/^app\.Bare/)).toEqual(["{}"]);
    expect(kinds(/^app\.\$Proxy/)).toEqual(['{"generated":true}']);
    expect(kinds(/\$MockitoMock\$/)).toEqual(['{"generated":true}']);
  },
);

test.each(jdksFrom(17).slice(0, 1))(
  "the launcher finds each process's own source files",
  async (jdk) => {
    const main = (name, body = "") =>
      `package app;\npublic class Main {\n  public static void main(String[] a) { ${name}(); ${body} }\n  static void ${name}() {}\n}\n`;
    const cwd = directory({
      "one/src/main/java/app/Main.java": main("one", "lib.Main.run();"),
      "two/src/main/java/app/Main.java": main("two", "lib.Main.run();"),
      "two/target/app/Main.java": main("two"),
      "flat/Main.java": "package lib; public class Main { public static void run() {} }",
    });
    for (const module of ["one", "two"]) {
      const sources = [`${module}/src/main/java/app/Main.java`, "flat/Main.java"];
      javac(
        ["-d", join(cwd, module, "target", "classes"), ...sources.map((each) => join(cwd, each))],
        jdk,
      );
    }
    const java = (module) => `${jdk.java} -cp ${module}/target/classes app.Main`;
    await output(`flow-agent --target app.+lib. -- sh -c '${java("one")}; ${java("two")}'`, {
      cwd,
    });
    expect(await output("flow-count --tsv --lines --hide Main.main flow-out", { cwd })).toContain(
      `2\tlib.Main#run()V\tflat/Main.java:1
1\tapp.Main#one()V\tone/src/main/java/app/Main.java:4
1\tapp.Main#two()V\ttwo/src/main/java/app/Main.java:4
`,
    );
  },
);

/** Each comment names the innermost method that holds its line, and `-` says that none does. */
const HELD = `package app;
import java.util.function.Supplier;
public class Held {
  static int first = one(); // <clinit>
  Held() {
    one(); // <init>
  }
  // -
  int below = one(); // -
  // -
  static int one() { // one
    int a = 1;
    return a; // one
  }
  // -
  static int last = one(); // <clinit>
  static Supplier<Integer> later() {
    one();
    return () -> { // later
      one();
      return 2; // later
    };
  }
  public static void main(String[] a) {
    new Held();
    new Runnable() {
      public void run() {
        one();
        later(); // run
      }
    }.run(); // main
  }
}
`;

test.each(jdksFrom(8).slice(0, 1))("a line means the innermost method around it", async (jdk) => {
  const cwd = directory({ "Held.java": HELD });
  javac(["-d", cwd, join(cwd, "Held.java")], jdk);
  const agent = `-javaagent:${JAR}=target=app.,out=out,lines=true,constructors=true`;
  await run([jdk.java, agent, "app.Held"], { cwd });
  for (const [i, text] of HELD.split("\n").entries()) {
    const wanted = /\/\/ (.*)/.exec(text)?.[1];
    if (!wanted) continue;
    const filter = { hide: [`Held.java:${i + 1}`] };
    const rows = await count([join(cwd, "out")], { filter });
    const hidden = rows.filter((row) => row.count === 0).map(({ name }) => parseKey(name).method);
    expect(hidden.join() || "-", text).toBe(wanted);
  }
});

test.each(jdksFrom(8).slice(0, 1))("what Kotlin and CGLIB write is generated", async (jdk) => {
  const cwd = directory();
  const work = readFileSync(join(classes(), "app", "Work.class"), "latin1");
  writeFileSync(
    join(cwd, "Work.class"),
    work.replace("\0\tWork.java", "\0\v<generated>"),
    "latin1",
  );
  const scan = `scan=${join(cwd, "Work.class")}+${jarOf("kotlin")}`;
  const options = `target=app.Work+kotlin.Pair+kotlin.text.StringsKt__Indent,lines=true,${scan}`;
  const { out } = await record("-version", options, { jdk });
  const rows = new Map(rowsIn(out).map(({ name, ...place }) => [name.split("(")[0], place]));
  expect(rows.get("app.Work#step")).toEqual({
    line: 6,
    lastLine: expect.any(Number),
    generated: true,
  });
  expect(rows.get("kotlin.Pair#component1")).toEqual({ file: "kotlin/Tuples.kt", generated: true });
  const inFile = expect.toSatisfy((line) => line < 125);
  const written = (file) => ({ file, line: inFile, lastLine: inFile });
  expect(rows.get("kotlin.Pair#toString")).toEqual(written("kotlin/Tuples.kt"));
  // It has inlined code, whose lines follow the file's last.
  expect(rows.get("kotlin.text.StringsKt__IndentKt#replaceIndent")).toEqual(
    written("kotlin/text/Indent.kt"),
  );
});
