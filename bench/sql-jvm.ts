import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import { JAR } from "../scripts/build.js";
import { fetchJars, jarOf } from "../scripts/maven.js";
import { DEFAULTS } from "./jvm.js";
import {
  type Bench,
  execute,
  interleave,
  median,
  printTable,
  remove,
  spread,
  WORKLOADS,
} from "./measure.js";

const LIBRARIES = ["h2", "hikari", "slf4j"] as const;
const PAGES = ["/owners", "/owners/1", "/owners/6", "/owners?page=2", "/owners/3/pets/new"];

export function benchJvmSql({ scratch, runs, wants }: Bench, queries = 300_000): void {
  if (!wants("JVM SQL")) return;
  fetchJars([...LIBRARIES]);
  const [classes, out] = [join(scratch, "queries"), join(scratch, "out")];
  const path = [classes, ...LIBRARIES.map(jarOf)].join(delimiter);
  execute(["javac", "-d", classes, "-cp", path, join(WORKLOADS, "Queries.java")]);
  const rows = ["run", "prepare and run"].map((way) => {
    const microseconds = (io: boolean): number => {
      const agent = `-javaagent:${JAR}=target=demo.,out=${out},io=${io}${DEFAULTS}`;
      const argv = ["java", agent, "-cp", path, "demo.Queries", way, `${queries}`];
      return Number(execute(argv, true).stdout) / 1000;
    };
    const { off, on } = interleave(runs, {
      off: () => microseconds(false),
      on: () => microseconds(true),
    });
    return {
      "a prepared statement": way,
      "recorded µs": spread(off),
      "with io µs": spread(on),
      "added µs": (median(on) - median(off)).toFixed(2),
    };
  });
  remove(out);
  printTable("JVM SQL", rows);
}

/** Starts spring-petclinic on loopback. It takes its database from the environment, or uses H2. */
function startPetclinic(jar: string, flags: string[]) {
  const settings = ["--server.address=127.0.0.1", "--server.port=0"];
  const child = spawn("java", [...flags, "-jar", jar, ...settings], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(child, "close");
  const origin = new Promise<string>((resolve, reject) => {
    let log = "";
    child.stdout.on("data", (chunk) => {
      log = log.slice(-2000) + chunk;
      const port = /started on port (\d+) /.exec(log)?.[1];
      if (port) resolve(`http://127.0.0.1:${port}`);
    });
    ended.then(() => reject(new Error(`petclinic ended: ${log}`)), reject);
  });
  return { origin, stop: () => child.kill() && ended };
}

async function millisecondsPerRequest(origin: string, requests: number): Promise<number> {
  const start = performance.now();
  for (let i = 0; i < requests; i++) {
    const response = await fetch(origin + PAGES[i % PAGES.length]);
    await response.arrayBuffer();
    if (!response.ok) throw new Error(`${response.url} gave ${response.status}`);
  }
  return (performance.now() - start) / requests;
}

/**
 * The servers run side by side, and take short turns, each going first in turn. The first half of those is a
 * warm-up. They still get faster after it, so each turn is compared with the others of its round.
 */
export async function benchPetclinic(bench: Bench, requests = 50): Promise<void> {
  const { scratch, runs, wants, petclinic } = bench;
  if (!wants("petclinic") || !petclinic) return;
  const agent = (io: boolean) => [
    `-javaagent:${JAR}=target=org.springframework.samples.,out=${join(scratch, `io-${io}`)},requests=true,io=${io}${DEFAULTS}`,
  ];
  const servers = [];
  try {
    for (const flags of [[], agent(false), agent(true)]) {
      servers.push(startPetclinic(petclinic, flags));
      await servers[servers.length - 1].origin;
    }
    const samples: number[][] = servers.map(() => []);
    for (let round = -24 * runs; round < 24 * runs; round++) {
      for (let turn = 0; turn < servers.length; turn++) {
        const index = (Math.abs(round) + turn) % servers.length;
        const time = await millisecondsPerRequest(await servers[index].origin, requests);
        if (round >= 0) samples[index].push(time);
      }
    }
    const [plain, off, on] = samples;
    const over = (base: number[]) => median(on.map((time, i) => time / base[i])).toFixed(2);
    printTable("petclinic's requests", [
      {
        "unrecorded ms": spread(plain),
        "recorded ms": spread(off),
        "with io ms": spread(on),
        "over recorded": over(off),
        "over unrecorded": over(plain),
      },
    ]);
  } finally {
    await Promise.all(servers.map(({ stop }) => stop()));
  }
}
