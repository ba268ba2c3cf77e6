import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { JAR, JDKS, javac, SOURCES, unrecorded } from "../support/jvm.js";
import { counts } from "../support/recordings.js";
import { ALL, directory, jsonLines, start } from "../support/shell.js";

describe.each(JDKS.filter(({ version }) => version >= 17))("on JDK $version", (jdk) => {
  test.runIf(ALL)("a debugger stops at the same lines, and sees the same variables", async () => {
    const cwd = directory();
    javac(["-g", "-d", cwd, join(SOURCES, "metadata", "Stepped.java")], jdk);
    const stops = async (agent) =>
      (await unrecorded(["oracle.Stepper", "app.Stepped", `-cp ${cwd} ${agent}`], { jdk })).stdout;
    const agent = (name) => `-javaagent:${JAR}=target=app.,out=${cwd}/${name}`;
    const [plain, spliced, rewritten] = await Promise.all(
      ["", agent("spliced"), `${agent("asm")},constructors=true`].map(stops),
    );
    expect(plain).toContain("break size:18 extra=3 items=Ljava/util/List<Ljava/lang/String;>;\n");
    expect(plain.match(/break countDown:23/g)).toHaveLength(3);
    expect(spliced).toBe(plain);
    expect(rewritten).toBe(plain);
    for (const name of ["spliced", "asm"])
      expect(await counts(join(cwd, name))).toMatchObject({ "Stepped.countDown": 1 });
  });

  test.runIf(ALL)(
    "reflection sees the same after an attach, and a class may be transformed again",
    async () => {
      const cwd = directory({
        manifest:
          "Premain-Class: app.Attached\nCan-Retransform-Classes: true\nCan-Redefine-Classes: true\n",
      });
      javac(["-parameters", "-d", cwd, join(SOURCES, "metadata", "Attached.java")], jdk);
      rmSync(join(cwd, "app", "Attached$Absent.class"));
      execFileSync(join(jdk.home, "bin", "jar"), ["cfm", "second.jar", "manifest"], { cwd });
      const out = join(cwd, "out");
      const options = `"target=app.,out=${out}"`;
      const argv = [jdk.java, "-javaagent:second.jar", "-cp", ".", "app.Attached", JAR, options];
      const { status, stdout } = await start(argv, { cwd }).done;
      expect(status).toBe(0);

      const [before, attached, retransformed, swapped, again, loadedUnused] = stdout
        .trim()
        .split("\n");
      expect(before).toMatch(/call kept 0.*find owner 0.*list page 0.*list sort 16/);
      expect(attached).toBe(before);
      expect(retransformed).toBe(before);
      expect(swapped).toBe(before.replace("page", "leaf"));
      // JDK 17 goes back to the bytes from before the swap.
      expect([before, swapped]).toContain(again);
      expect(loadedUnused).toBe("false");
      expect(await counts(out)).toMatchObject({
        "Attached$Needy.call": 1,
        "Attached$Point.x": 1,
        "Attached$Sale.fill": 3,
      });
      const skipped = jsonLines(readFileSync(join(out, "recording.jsonl"), "utf8"))
        .filter(({ type }) => type === "skipped")
        .map(({ name }) => name);
      expect(skipped).toEqual([]);
    },
  );
});
