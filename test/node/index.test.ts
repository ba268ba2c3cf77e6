import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectExactIndex } from "../support/checkpoints.js";
import { ALL, directory, output } from "../support/shell.js";

const SUITE = `const { test } = require("node:test");
const leaf = (n) => { if (n === 7) throw new RangeError(); };
const down = (n) => { for (let i = 0; i < 9; i++) n ? down(n - 1) : leaf(0); };
const last = () => { try { leaf(7); } catch {} };
test("long", () => down(6));
test("short", () => last());`;

test.for(ALL ? ["", "--compress gzip", "--time", "--duration 100s"] : [""])(
  "the index leads to a late test, and the next run clears it: %s",
  async (flags) => {
    const cwd = directory({ "suite.cjs": SUITE, "brief.cjs": "(() => {})();" });
    const out = join(cwd, "out");
    await output(`flow-agent --out out --target . ${flags} -- node suite.cjs`, { cwd });
    expect(await expectExactIndex(out, "short")).toMatch(/last.*\n.*leaf.*RangeError/);
    await output("flow-agent --out out --target . -- node brief.cjs", { cwd });
    expect(existsSync(join(out, "index.tsv"))).toBe(false);
  },
);
