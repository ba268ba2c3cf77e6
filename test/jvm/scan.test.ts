import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ALONE, JAR, javac, jdksFrom } from "../support/jvm.js";
import { ALL, directory, run, sh } from "../support/shell.js";

const SOURCES = {
  "src/app/Main.java": `package app;
    public class Main {
      public static void main(String[] a) { used(); }
      static void used() {}
      static void unused() { Runnable r = () -> {}; }
    }`,
  "src/app/Never.java": `package app;
    abstract class Never {
      static { System.out.println("loaded"); }
      void run() {}
      abstract void none();
    }`,
  "src/other/Other.java":
    "package other; public class Other { public static void main(String[] a) {} }",
  "lib/Lib.java": "package app.lib; class Lib { void nested() {} }",
  "v9/Never.java": "package app; class Never { void since9() {} }",
  "v999/Never.java": "package app; class Never { void since999() {} }",
  manifest: "Multi-Release: true\n",
};

describe.each(jdksFrom(17))("on JDK $version", (jdk) => {
  let cwd: string;
  const jar = (...args) => execFileSync(join(jdk.home, "bin", "jar"), args, { cwd });
  const compile = (to, ...files) =>
    javac(["-d", join(cwd, to), ...files.map((file) => join(cwd, file))], jdk);
  const scan = async (options, main = "other.Other") => {
    const out = join(directory(), "out");
    const agent = `-javaagent:${JAR}=target=app.,out=${out},${options}`;
    const result = await run([jdk.java, ALONE, agent, "-cp", "classes", main], { cwd });
    return {
      ...result,
      keys: () => readFileSync(join(out, "ids.properties"), "utf8").match(/^.*(?==)/gm),
    };
  };
  beforeAll(() => {
    cwd = directory(SOURCES);
    compile("classes", ...Object.keys(SOURCES).filter((name) => name.startsWith("src/")));
  });

  test("one command lists what is never called, loaded or not", async () => {
    const java = `${jdk.java} -cp classes`;
    const { stdout, stderr } = await sh(
      `flow-agent --target app. --scan classes+src -- sh -c '${java} app.Main; ${java} other.Other'
      flow-count --uncalled --tsv --lines flow-out`,
      { cwd },
    );
    expect(stdout).toBe(
      "0\tapp.Main#unused()V\tsrc/app/Main.java:5\n0\tapp.Never#run()V\tsrc/app/Never.java:4\n",
    );
    expect(stderr).toMatch(
      /recorded 1 thread in flow-out \(.*\); nothing matched in --scan src \(/,
    );
  });

  test("a scan selects what loading would, even if no target is loaded", async () => {
    const options = "constructors=true,lambdas=true,exclude=app.Main#used+app.Never";
    const [scanned, loaded] = await Promise.all([
      scan(`${options},scan=classes`),
      scan(options, "app.Main"),
    ]);
    expect(scanned).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(scanned.keys()).toContain("app.Main#lambda$unused$0()V");
    expect(scanned.keys()).toEqual(loaded.keys());
  });

  test.runIf(ALL)(
    "it reads archives in archives, and the release that this JVM would",
    async () => {
      compile("lib", "lib/Lib.java");
      for (const release of [9, 999])
        compile(`multi/META-INF/versions/${release}`, `v${release}/Never.java`);
      cpSync(join(cwd, "classes/app/Never.class"), join(cwd, "multi/app/Never.class"));
      cpSync(join(cwd, "classes/app"), join(cwd, "boot/BOOT-INF/classes/app"), { recursive: true });
      mkdirSync(join(cwd, "boot/BOOT-INF/lib"));
      jar("cf", "boot/BOOT-INF/lib/lib.jar", "-C", "lib", "app");
      jar("cf", "boot.war", "-C", "boot", ".");
      jar("cfm", "releases.jar", "manifest", "-C", "multi", ".");
      const [boot, releases] = await Promise.all([
        scan("scan=boot.war"),
        scan("scan=releases.jar"),
      ]);
      expect(boot.keys()).toEqual([
        "app.Main#main([Ljava/lang/String;)V",
        "app.Main#used()V",
        "app.Main#unused()V",
        "app.Never#run()V",
        "app.lib.Lib#nested()V",
      ]);
      expect(releases.keys()).toEqual(["app.Never#since9()V"]);
    },
  );

  test("what cannot be scanned is named, and the rest is scanned", async () => {
    cpSync(join(cwd, "classes"), join(cwd, "damaged"), { recursive: true });
    const file = join(cwd, "damaged/app/Main.class");
    writeFileSync(file, readFileSync(file).subarray(0, 100));
    writeFileSync(join(cwd, "damaged/text.jar"), "text");
    const { status, stderr, keys } = await scan("scan=absent+src+damaged");
    expect(status).toBe(0);
    expect(stderr.split("\n")).toEqual([
      "flow-agent: scan=absent: no such file or directory",
      "flow-agent: scan=src: no class file there has a matching method",
      "flow-agent: damaged/app/Main.class: not recorded: scan cannot read it (it is damaged)",
      expect.stringMatching(
        /^flow-agent: damaged\/text.jar: not recorded: scan cannot read it \(.*zip/,
      ),
      "",
    ]);
    expect(keys()).toEqual(["app.Never#run()V"]);
  });

  test.runIf(ALL)(
    "a build tool's JVM lists the classes that it made, and not those that it found",
    async () => {
      const cwd = directory({
        "Main.java": "package app; class Main { void fresh() {} }",
        "old/Main.java": "package app; class Main { void stale() {} }",
      });
      javac(["-d", join(cwd, "built"), join(cwd, "old", "Main.java")], jdk);
      const record = `flow-agent --target app. --scan built -- ${jdk.home}/bin/javac -d built Main.java`;
      expect((await sh(`${record}; flow-count --uncalled --tsv flow-out`, { cwd })).stdout).toBe(
        "0\tapp.Main#fresh()V\n",
      );
      const first = await sh(`rm -r built; ${record}; flow-count --uncalled --tsv flow-out`, {
        cwd,
      });
      expect(first.stdout).toBe("0\tapp.Main#fresh()V\n");
      expect(first.stderr).not.toContain("no such file");
    },
  );
});
