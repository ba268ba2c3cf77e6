import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ALL_ARTIFACTS, fetchJars } from "../../scripts/maven.js";
import { compileFixtures, HAS_JVM } from "./jvm.js";
import { compileSuites } from "./suites.js";

export default async function setup() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "flow-tests-")));
  process.env.FLOW_TEST_SCRATCH = scratch;
  process.env.FLOW_AGENT_CACHE = scratch;
  if (HAS_JVM) {
    fetchJars(ALL_ARTIFACTS);
    await compileFixtures();
    await compileSuites();
  }
  return () => rmSync(scratch, { recursive: true, force: true });
}
