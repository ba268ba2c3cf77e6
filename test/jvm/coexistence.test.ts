import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  classes,
  HAS_JVM,
  JAR,
  JDKS,
  jarOf,
  javac,
  record,
  SOURCES,
  startRecording,
  unrecorded,
} from "../support/jvm.js";
import { counts, load } from "../support/recordings.js";
import { ALL, directory, output } from "../support/shell.js";

/** The class path of a program that needs libraries of its own. */
function compiled(source, libraries) {
  const folder = directory();
  javac(["-d", folder, "-cp", [classes(), ...libraries].join(delimiter), join(SOURCES, source)]);
  return [folder, ...libraries];
}

describe.runIf(ALL && HAS_JVM)("a program that fakes", () => {
  const jars = ["mockitoByteBuddy", "mockitoByteBuddyAgent"].map(jarOf);
  let libraries;
  beforeAll(() => {
    libraries = compiled("Fakes.java", jars);
  });
  const faking = (method) =>
    record(["app.Fakes", ...method.split("#")], "target=app.Work,compress=gzip", {
      libraries,
      flags: [`-javaagent:${jars[1]}`],
    });

  test.each([
    "java.lang.Thread#isAlive",
    "java.util.concurrent.locks.LockSupport#unpark",
    "java.io.File#length",
    "java.io.FileOutputStream#write",
    "java.util.zip.Deflater#deflate",
  ])("%s is recorded whole", async (method) => {
    const { out, status } = await faking(method);
    expect(status).toBe(0);
    expect((await counts(out))["Work.step"]).toBe(2_000_000);
  });

  test.each([
    "java.io.RandomAccessFile#write",
    "java.util.zip.CRC32#update",
    "java.util.zip.CRC32#reset",
  ])("%s is told that the recording stopped", async (method) => {
    const { out, status, stderr } = await faking(method);
    expect(status).toBe(0);
    expect(stderr).toContain("recording stopped");
    expect(await output(`cat ${out}/recording.jsonl || true`)).not.toContain('"exit"');
  });
});

describe.each(JDKS)("on JDK $version", (jdk) => {
  const modular = jdk.version >= 11;

  test("a class from a loader with no parent is recorded", async () => {
    const { out, stdout } = await record(["app.Loaders", "plain", classes()], "target=app.Work", {
      jdk,
    });
    expect(stdout).toBe("own copy true\n");
    expect(await counts(out)).toEqual({ "Work.run": 1, "Work.step": 1 });
  });

  test("a bundle in Apache Felix with default settings is recorded", async () => {
    const cwd = directory({ manifest: "Bundle-ManifestVersion: 2\nBundle-SymbolicName: work\n" });
    await output(`jar cfm work.jar manifest -C ${classes()} app/Work.class`, { cwd });
    const main = ["app.Loaders", "osgi", join(cwd, "work.jar")];
    const { out, stdout } = await record(main, "target=app.Work", {
      jdk,
      libraries: [jarOf("felix")],
    });
    expect(stdout).toBe("own copy true\n");
    expect(await counts(out)).toEqual({ "Work.run": 1, "Work.step": 1 });
  });

  test.runIf(modular)("a named module is recorded", async () => {
    const cwd = directory({ "module-info.java": "module work {}" });
    javac([
      "--release",
      "11",
      "-d",
      `${cwd}/work`,
      `${cwd}/module-info.java`,
      join(SOURCES, "programs", "Work.java"),
    ]);
    const { out } = await record(["-p", `${cwd}/work`, "-m", "work/app.Work"], "target=app.", {
      jdk,
    });
    expect((await counts(out))["Work.step"]).toBe(3);
  });

  test("reflection, serialVersionUID, properties and module access see no change", async () => {
    const recorded = await record(
      "app.Introspection",
      "target=app.,constructors=true,lambdas=true",
      { jdk },
    );
    const plain = await unrecorded("app.Introspection", { jdk });
    // The JVM sets this for any agent.
    expect(recorded.stdout.replace(/jdk\.module\.\S+ /g, "")).toBe(plain.stdout);
    if (jdk.version >= 17) expect(recorded.stdout).not.toContain("is open");
  });

  test("the premain starts neither logging nor JMX", async () => {
    const { stdout } = await record("app.Work", "target=app.", { jdk, flags: ["-verbose:class"] });
    expect(stdout).toContain("java.lang.FlowProbe");
    expect(stdout).not.toMatch(/java\.util\.logging|\.management\./);
  });

  test("a method with synchronized blocks reaches both compilers", async () => {
    const flags = ["-Xbatch", "-XX:+PrintCompilation"];
    const { stdout } = await record("app.Locks", "target=app.,constructors=true,throws=true", {
      jdk,
      flags,
    });
    const lines = stdout
      .split("\n")
      .filter((line) => line.includes("Locks::nested"))
      .join("\n");
    expect(lines).toMatch(/ 3 +app.Locks::nested[\s\S]* 4 +app.Locks::nested/);
    expect(lines).not.toMatch(/SKIPPED|not compilable/i);
  });

  test.each(["before", "flags"])(
    "JaCoCo's agent works on either side of ours: %s",
    async (side) => {
      const cwd = directory();
      const agent = `-javaagent:${jarOf("jacocoAgent")}=destfile=${cwd}/run.exec`;
      const { out, stderr } = await record("app.Work", "target=app.+org.", {
        jdk,
        [side]: [agent],
      });
      expect(stderr).toBe("");
      expect(await counts(out)).toMatchObject({ "Work.main": 1, "Work.steps": 1, "Work.step": 3 });
      const report = `report run.exec --classfiles ${classes()}/app/Work.class --csv /dev/stdout --quiet`;
      // Of its five methods, two are missed and three are covered.
      expect(await output(`java -jar ${jarOf("jacocoCli")} ${report} | cat`, { cwd })).toMatch(
        /,2,3\n$/,
      );
    },
  );

  test.runIf(modular)(
    "Mockito's inline mocks work and see no call of ours, and what they stub is not recorded",
    async () => {
      const libraries = [
        "mockito",
        "mockitoByteBuddy",
        "mockitoByteBuddyAgent",
        "mockitoObjenesis",
      ].map(jarOf);
      const flags = [`-javaagent:${libraries[0]}`];
      const { out, stdout } = await record("app.Mocks", "target=app.", { jdk, libraries, flags });
      expect(stdout).toMatch(/11 2\n$/);
      expect(await counts(out)).toEqual({
        "Mocks.main": 1,
        "Mocks$Price.gross": 2,
        "Mocks$Price.net": 1,
        "Work.steps": 1,
        "Work.step": 1_000_001,
      });
    },
  );

  test.runIf(ALL && jdk.version === 17)(
    "BlockHound sees no blocking call, messages included",
    async () => {
      const { out, stdout, stderr } = await record(
        "app.NonBlocking",
        "target=app.,format=jsonl,compress=gzip,debug=true",
        {
          jdk,
          libraries: compiled("NonBlocking.java", [jarOf("blockHound")]),
          flags: ["-XX:+AllowRedefinitionToAddDeleteMethods"],
        },
      );
      expect(stdout).toBe("blocked in [sleep]\n");
      expect(stderr).toContain("instrumented app.Work");
      expect((await counts(out))["Work.step"]).toBe(3_000_000);
    },
  );

  test("the widest targets neither recurse nor crash", async () => {
    const main = [
      "org.h2.tools.Shell",
      "-url",
      "jdbc:h2:mem:x",
      "-sql",
      "select xmltext('<'), hash('SHA-256', 'a')",
    ];
    const options = "target=java+jdk.+sun.+com.+org.+flowtools.,constructors=true,lambdas=true";
    const { status, stdout, stderr } = await record(main, options, {
      jdk,
      libraries: [jarOf("h2")],
    });
    expect({ status, printed: stdout.includes("&lt;") }).toEqual({ status: 0, printed: true });
    expect(stderr).toBe(
      "flow-agent: classes under java. jdk. sun. flowtools.agent. are never instrumented\n",
    );
  });

  describe.runIf(jdk.version < 24)("under a security manager", () => {
    const flags = jdk.version >= 12 ? ["-Djava.security.manager=allow"] : [];
    const guarded = (kind) => record(["app.Guarded", kind], "target=app.", { jdk, flags });

    test.each(["default", "recorded"])(
      "that is the %s one, the recording is whole",
      async (kind) => {
        const { out, stdout } = await guarded(kind);
        expect(stdout).toBe("done\n");
        expect((await counts(out))["Work.step"]).toBe(2_000_000);
      },
    );

    test.each(["refusing", "locking"])(
      "that is %s, the recording stops and the program runs on",
      async (kind) => {
        const { status, stdout, stderr } = await guarded(kind);
        expect({ status, stdout }).toEqual({ status: 0, stdout: "done\n" });
        expect(stderr.replace(/^WARNING.*\n/gm, "")).toMatch(
          /^flow-agent: .*recording stopped.*\n$/,
        );
      },
    );
  });

  test.runIf(modular)(
    "loading into a running JVM instruments the classes that it has, and later ones",
    async () => {
      const { out, child, done, printed } = startRecording(["app.Server", "go"], null, { jdk });
      await printed("ready");
      await output(`jcmd ${child.pid} JVMTI.agent_load ${JAR} '"target=app.,out=${out}"'`);
      writeFileSync(join(out, "..", "go"), "");
      await done;
      expect((await load(out)).threads).toMatchObject([
        { name: "main", tree: `Work.steps\n${"  Work.step\n".repeat(5)}Leaves.get\n`, open: 0 },
      ]);
    },
  );
});
