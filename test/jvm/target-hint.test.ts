import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { HAS_JVM, JAR, JDKS, javac } from "../support/jvm.js";
import { startForTest } from "../support/jvm-windows.js";
import { ALL, directory, run } from "../support/shell.js";

/** More than are shown, and all more like the target than the main class is. */
const LIBRARIES = Array.from({ length: 80 }, (_, i) => `com.shop${i}`);
const OF_JDK = [
  "javax.sql.DataSource",
  "org.jcp.xml.dsig.internal.dom.XMLDSigRI",
  "com.sun.tools.javac.Main",
];
const NAMES = [...OF_JDK, ...LIBRARIES.map((name) => `${name}.Library`)];
const MAIN = `package se.acme.app;
  public class Main {
    public static void main(String[] args) throws Exception {
      for (String name : "${NAMES.join(" ")}".split(" ")) Class.forName(name, false, Main.class.getClassLoader());
      System.out.println("ready");
      while (args.length > 0) Thread.sleep(1000);
    }
  }`;

function build() {
  const sources = Object.fromEntries([
    ["Main.java", MAIN],
    ...LIBRARIES.map((name) => [`${name}.java`, `package ${name}; class Library {}`]),
  ]);
  const cwd = directory(sources);
  javac(["-d", cwd, ...Object.keys(sources).map((name) => join(cwd, name))]);
  const jar = ["cfe", "my app.jar", "se.acme.app.Main", "se", "com"];
  execFileSync(join(JDKS[0].home, "bin", "jar"), jar, { cwd });
  return cwd;
}

function expectHint({ stderr }) {
  expect(stderr).toMatch(/starts? with se\.acme\.( com\.shop\d+\.){7,}\n/);
}

describe.runIf(ALL && HAS_JVM)("a wrong target's hint has the main class first, and no JDK", () => {
  test("after a run", async () => {
    const cwd = build();
    const main = ["-cp", ".", "se.acme.app.Main"];
    expectHint(await run(["flow-agent", "--target", "com.shop.", "--", "java", ...main], { cwd }));
    const agent = `-javaagent:${JAR}=target=com.shop.,out=out`;
    expectHint(await run(["java", agent, "-jar", "my app.jar"], { cwd }));
  });

  test("after a window", async () => {
    const cwd = build();
    const program = startForTest(["java", "-jar", "my app.jar", "wait"], { cwd });
    await program.printed("ready");
    const pid = `${program.pid}`;
    expectHint(
      await run(["flow-agent", "--pid", pid, "--target", "com.shop.", "--duration", "10ms"], {
        cwd,
      }),
    );
    const alone = await run(["java", "-jar", JAR, pid, "target=com.shop.,duration=10ms"], { cwd });
    expectHint(alone);
  });
});
