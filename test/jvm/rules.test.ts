import * as fs from "node:fs";
import { join, relative } from "node:path";
import * as format from "flow-format";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { FLAGS, parseFlags } from "../../packages/flow-agent/src/launcher/flags.js";
import { Arguments } from "../../packages/flow-cli/src/index.js";
import { HAS_JVM, JAR, record } from "../support/jvm.js";
import { RULES } from "../support/rules.js";
import { directory, start } from "../support/shell.js";

const ROWS = Object.entries(RULES).flatMap(([kind, rows]) =>
  rows.map(([what, input, result]) => ({ kind, what, input, result })),
);

const inputOf = (at) => fs.readFileSync(join(at, "input"), "utf8");
const date = (file, time) => fs.utimesSync(file, time / 1000, time / 1000);

/** What oracle.Rules does with the Java. */
const TYPESCRIPT = {
  mapping: (at) => `${format.readIds(join(at, "input"))}`,
  async recording(at) {
    const warnings = [];
    const warn = (message) => warnings.push(message);
    const { byName } = await format.countCalls([at], { needsNames: true, warn });
    return `${format.rank(byName)}${warnings.join().includes("cut short") ? "cut short" : ""}`;
  },
  message: (at) => format.printable(inputOf(at)),
  key: (at) => format.storableKey(inputOf(at)),
  size(at) {
    return `${parseFlags(new Arguments([`--limit=${inputOf(at)}`], FLAGS)).limit}`;
  },
  journal(at) {
    const file = join(at, "recording.jsonl");
    const { mtimeMs } = fs.statSync(file);
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace('"OWN"', process.pid));
    date(file, mtimeMs);
    return format.isInUse(at) ? "live" : "over";
  },
  out: (at) =>
    format.whileLocked(at, () => {
      if (!format.isInUse(at)) format.clearRecording(at);
      return relative(at, format.nextDirectory(at));
    }),
  lock(at) {
    const lock = join(at, ".flow-lock");
    fs.writeFileSync(lock, "held");
    if (inputOf(at) !== "-1") date(lock, Number(inputOf(at)));
    let answer = "taken over";
    const pause = vi.spyOn(Atomics, "wait").mockImplementation(() => {
      if (fs.existsSync(lock)) answer = "waited for";
      fs.rmSync(lock, { force: true });
    });
    format.whileLocked(at, () => pause.mockRestore());
    return answer;
  },
};

let parent;
let zombie;

beforeAll(async () => {
  // Once the shell has become sleep, nothing reaps its child.
  parent = start(["sh", "-c", "sleep 600 & echo $!; exec sleep 600"], { timeout: 600_000 });
  zombie = Number(await parent.printed("\n"));
  const until = (pid, text) =>
    vi.waitUntil(() => fs.readFileSync(`/proc/${pid}/stat`, "utf8").includes(text), 60_000);
  await until(parent.child.pid, "(sleep)");
  process.kill(zombie, "SIGKILL");
  await until(zombie, ") Z ");
});

afterAll(() => parent.child.kill());

function layOut({ kind, input }) {
  if (kind === "journal") {
    const at = directory({ "recording.jsonl": input[0].replace('"ZOMBIE"', zombie) });
    date(join(at, "recording.jsonl"), input[1]);
    return at;
  }
  const files = Object.entries(kind === "recording" || kind === "out" ? input : { input });
  const isLink = ([, content]) => typeof content.link === "string";
  const at = directory(Object.fromEntries(files.filter((file) => !isLink(file))));
  for (const [name, { link }] of files.filter(isLink)) fs.symlinkSync(link, join(at, name));
  return at;
}

function check({ kind, result }, at, answer, language) {
  const left = fs.readdirSync(at, { recursive: true }).filter((name) => !/recording/.test(name));
  expect(left).not.toContain(".flow-lock");
  if (result instanceof RegExp) expect(answer).toMatch(new RegExp(`^error: .*${result.source}`));
  else if (kind === "out") expect(`${answer}: ${left.sort().join(" ")}`).toBe(result);
  else expect(answer).toBe(result[language] ?? result);
}

describe("TypeScript", () => {
  test.each(ROWS)("$kind: $what", async (row) => {
    const at = layOut(row);
    const answer = await Promise.resolve(at)
      .then(TYPESCRIPT[row.kind])
      .catch((error) => `error: ${error.message}`);
    check(row, at, answer, "typescript");
  });
});

describe.skipIf(!HAS_JVM)("Java", () => {
  const places = new Map();

  beforeAll(async () => {
    for (const row of ROWS) places.set(row, layOut(row));
    const pairs = ROWS.flatMap((row) => [row.kind, places.get(row)]);
    // The agent records nothing here, but defines its classes: with io, the optional ones too.
    const { status, stderr } = await record(["oracle.Rules", ...pairs], "target=nothing.,io=true", {
      libraries: [JAR],
    });
    expect(status, stderr).toBe(0);
  });

  test.each(ROWS)("$kind: $what", (row) => {
    const at = places.get(row);
    check(row, at, fs.readFileSync(`${at}.answer`, "utf8"), "java");
  });
});
