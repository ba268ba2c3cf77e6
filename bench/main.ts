import { mkdtempSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import mri from "mri";
import { benchJvmAsync } from "./async-jvm.js";
import { benchNodeAsync } from "./async-node.js";
import {
  benchFlightRecorder,
  benchJvm,
  benchProcessorTime,
  benchRewriters,
  jvmWorkloads,
} from "./jvm.js";
import { benchReadingLinks } from "./links-reading.js";
import { type Bench, CACHE, execute, remove } from "./measure.js";
import { benchNode, benchNodePeers, benchNodeSuite } from "./node.js";
import { benchSeeking } from "./seeking.js";
import { benchJvmRequests, benchJvmTests } from "./spans.js";
import { benchNodeRequests, benchNodeTests } from "./spans-node.js";
import { benchJvmSql, benchPetclinic } from "./sql-jvm.js";
import { benchStart } from "./start.js";
import { benchNodeStatements } from "./statements-node.js";
import { benchSuspects } from "./suspects.js";
import { benchThreads } from "./threads.js";
import { benchJvmThrows } from "./throws-jvm.js";
import { benchJvmTime } from "./time-jvm.js";
import { benchNodeTime } from "./time-node.js";
import { benchTools } from "./tools.js";
import { benchWarm, benchWarmFlightRecorder } from "./warm.js";
import { benchWindows } from "./windows.js";
import { benchNodeWindows } from "./windows-node.js";

const { original, petclinic, runs, only } = mri(process.argv.slice(2), {
  string: ["original", "petclinic", "only"],
  default: { original: "", petclinic: "", only: "", runs: 5 },
  unknown() {
    console.error(
      "Usage: npm run bench -- [--original JAR] [--petclinic JAR] [--runs N] [--only REGEX]",
    );
    process.exit(2);
  },
});
// npm runs scripts in the project's root, and says here where the user was.
const given = (path: string) => (path ? resolve(process.env.INIT_CWD ?? ".", path) : undefined);
const bench: Bench = {
  scratch: mkdtempSync(join(tmpdir(), "flow-bench-")),
  runs,
  original: given(original),
  petclinic: given(petclinic),
  wants: (name) => new RegExp(only, "i").test(name),
};

try {
  const java = execute(["java", "-version"]).stderr.split("\n")[0];
  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}; ${java}; Node ${process.version}; ${runs} runs.`,
  );
  const workloads = jvmWorkloads(bench.scratch);
  benchJvm(bench, workloads);
  benchWarm(bench);
  benchWarmFlightRecorder(bench);
  benchProcessorTime(bench, workloads);
  benchRewriters(bench, workloads);
  benchJvmThrows(bench, workloads);
  benchFlightRecorder(bench, workloads);
  benchThreads(bench);
  benchJvmTests(bench);
  benchJvmRequests(bench);
  benchJvmSql(bench);
  await benchPetclinic(bench);
  benchJvmTime(bench, workloads);
  await benchWindows(bench);
  benchNode(bench);
  benchNodeSuite(bench);
  benchNodeTime(bench);
  benchNodeWindows(bench);
  benchStart(bench);
  benchNodePeers(bench);
  benchNodeTests(bench);
  benchNodeRequests(bench);
  benchNodeStatements(bench);
  benchJvmAsync(bench);
  benchNodeAsync(bench);
  benchTools(bench, workloads);
  benchReadingLinks(bench);
  benchSuspects(bench);
  benchSeeking(bench);
} finally {
  remove(bench.scratch);
  remove(CACHE);
}
