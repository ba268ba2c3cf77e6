import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { JAR, JDKS, record, SOURCES, unrecorded } from "../support/jvm.js";
import { counts, expectedTree, load } from "../support/recordings.js";
import { directory, output } from "../support/shell.js";

const TREE = expectedTree(readFileSync(join(SOURCES, "programs", "Proxies.java"), "utf8"));
const PRINTED = "step 1\nstoredstoredstep 1\nstep 1step 1\nnote\n";
const OPTIONS = "target=app.,exclude=app.Proxies#main+app.Proxies#proxy+app.Proxies$1";

describe.each(JDKS)("on JDK $version", (jdk) => {
  test("calls through a proxy are recorded under its target interfaces", async () => {
    const options = `${OPTIONS},proxies=true,lines=true`;
    const { out, stdout, stderr } = await record("app.Proxies", options, { jdk });
    expect({ stdout, stderr }).toEqual({ stdout: PRINTED, stderr: "" });
    expect((await load(out)).threads[0].tree).toBe(TREE);
    expect(
      await output(`flow-count --uncalled --hide Work --no-generated --lines --tsv ${out}`),
    ).toBe("0\tapp.Proxies$Owners#unused()V\tapp/Proxies.java\n");
    expect(await output(`flow-tree --no-generated --lines --to accept ${out}`)).toMatch(
      /^ {4}Proxies\$Owners.accept\(Object\) {2}app\/Proxies.java$/m,
    );
  });

  test.runIf(jdk.version > 8)("so are those that were loaded before an attach", async () => {
    const out = join(directory(), "out");
    const options = `"${OPTIONS},proxies=true,lines=true,constructors=true,out=${out}"`;
    const attach = [join(jdk.home, "bin", "jcmd"), JAR, options];
    expect((await unrecorded(["app.Proxies", ...attach], { jdk })).stdout).toBe(PRINTED);
    expect((await load(out)).threads[0].tree).toBe(TREE);
    expect(readFileSync(join(out, "lines.jsonl"), "utf8")).toContain(
      '{"name":"app.Proxies$Named#name()Ljava/lang/String;","file":"app/Proxies.java"}\n',
    );
  });

  test("without the option, only a proxy in a target package is recorded, by its own name", async () => {
    const { out } = await record("app.Proxies", OPTIONS, { jdk });
    expect(
      Object.keys(await counts(out))
        .filter((name) => !/^(Work|Proxies)\./.test(name))
        .sort(),
    ).toEqual([
      expect.stringMatching(/^\$Proxy\d+\.run$/),
      "Proxies$Owners.first",
      "Proxies$Stored.find",
    ]);
  });
});
