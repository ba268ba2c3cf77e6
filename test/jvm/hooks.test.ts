import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { HAS_JVM, JAR, JDKS, javac, record, SOURCES } from "../support/jvm.js";
import { counts } from "../support/recordings.js";
import { ALL, directory } from "../support/shell.js";

/** What the handlers print, and after `=` what the program does. */
const PRINTED = `first <init> null Long:1
first got Hooked
first <init> null Long:-1
= refused
first mixes Hooked Boolean:true Character:c Byte:1 Short:2 Long:3 Float:4.5 Double:6.0 Integer:7 null
first got Double:20.5
= 20.5
first halves null Long:40
first got Long:5
= 5
first isOdd null Integer:3
first got Boolean:true
= true
first fails null Boolean:false
second fails null Boolean:false
second got Error
first got Error
first fails null Boolean:true
second fails null Boolean:true
second caught IllegalStateException
first caught IllegalStateException
= thrown
first open Hooked
first got null
second open Other
second got null
second shut Hooked
second got null
first toOctalString null Integer:8
first got String:10
= 10
first setName Thread String:renamed
first got null
first map HashMap String:x
first got Boolean:false
= false
`;

const UNRECOGNISED =
  "flow-agent: this version of outdated is not recognised; its calls are not marked\n";

describe.runIf(HAS_JVM && ALL)("hooks on methods of every shape", () => {
  let jar;
  let built;

  beforeAll(() => {
    built = directory();
    jar = join(built, "flow-agent.jar");
    const sources = ["Frameworks", "Hooked"].map((name) => join(SOURCES, "hooks", `${name}.java`));
    javac(["--release", "8", "-cp", JAR, "-d", built, ...sources]);
    copyFileSync(JAR, jar);
    execFileSync(join(JDKS[0].home, "bin", "jar"), ["uf", jar, "-C", built, "flowtools"]);
  });

  describe.each(JDKS)("on JDK $version", (jdk) => {
    const run = (options) =>
      record("app.Hooked", options, { jdk, jar, libraries: [built], flags: ["-Xverify:all"] });

    test("around probes", async () => {
      const { out, ...ended } = await run("target=app.,constructors=true,throws=true");
      expect(ended).toMatchObject({ status: 0, stdout: PRINTED, stderr: UNRECOGNISED });
      expect(await counts(out)).toMatchObject({ "Hooked.<init>": 2, "Hooked.fails": 2 });
    });

    test("alone, in a recording that can end", async () => {
      const ended = await run("target=app.Hooked$Other,duration=1h");
      expect(ended).toMatchObject({ status: 0, stdout: PRINTED, stderr: UNRECOGNISED });
    });
  });
});
