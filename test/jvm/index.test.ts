import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectExactIndex } from "../support/checkpoints.js";
import { BRIEF, HAS_JVM, jarOf, record } from "../support/jvm.js";
import { ALL } from "../support/shell.js";
import { SUITES } from "../support/suites.js";

const CORE = "org.junit.runner.JUnitCore";

test.runIf(HAS_JVM).for(ALL ? ["", ",compress=gzip", ",time=true"] : [""])(
  "the index leads to a late test, and the next run clears it%s",
  async (more) => {
    const settings = { libraries: [SUITES, jarOf("junit6")], flags: BRIEF };
    const options = `target=suite.,tests=true,throws=true${more}`;
    const { out, status } = await record([CORE, "suite.Lengthy"], options, settings);
    expect(status).toBe(0);
    expect(await expectExactIndex(out, "second")).toMatch(/second.*\n.*down.*IllegalArgument/);
    if (more) return;
    await record([CORE, "suite.Four"], options, { ...settings, out });
    expect(existsSync(join(out, "index.tsv"))).toBe(false);
  },
);
