import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { whenChanged } from "../../scripts/workspace.js";
import { jarOf, javac, SOURCES } from "./jvm.js";
import { jsonLines, output, ROOT } from "./shell.js";

const FOLDER = join(SOURCES, "spans");

/** The suites and the server of `fixtures/jvm/spans`. */
export const SUITES = join(ROOT, ".cache", "test-suites");

/** The server is compiled twice: as it is, and for `javax.servlet`. */
export function compileSuites() {
  const inputs = [FOLDER, import.meta.filename];
  return whenChanged("test suites", { inputs, outputs: [SUITES] }, () => {
    rmSync(SUITES, { recursive: true, force: true });
    mkdirSync(SUITES);
    const javax = join(SUITES, "Web.java");
    const web = readFileSync(join(FOLDER, "Web.java"), "utf8");
    writeFileSync(javax, web.replaceAll("jakarta", "javax"));
    const compile = (libraries, sources) => {
      const path = [SUITES, ...libraries.map(jarOf)].join(delimiter);
      javac(["--release", "8", "-d", SUITES, "-cp", path, ...sources]);
    };
    const sources = readdirSync(FOLDER).map((name) => join(FOLDER, name));
    compile(["junit6", "testng7", "tomcat10"], sources);
    compile(["junit6", "tomcat9"], [javax]);
  });
}

/** Each test or request as `status: methods`, with the methods in the order of the threads. */
export async function slices(out, kind) {
  const [rows, events] = await Promise.all(
    [`flow-count --by ${kind}`, "flow-cat --marks --names"].map(async (command) =>
      jsonLines(await output(`${command} "${out}"`)),
    ),
  );
  const methods = (isWanted) =>
    events
      .filter((event) => event.e === "enter" && isWanted(event))
      .map(({ name }) => /#(\w+)/.exec(name)[1]);
  const statusOf = ({ name, status }) =>
    status ?? events.find((event) => event.request === name && event.requestRun)?.requestRun.status;
  return {
    events,
    runs: rows.length,
    byName: Object.fromEntries(
      rows.map((row) => [
        row.name,
        [`${statusOf(row)}:`, ...methods((event) => event[kind] === row.name)].join(" "),
      ]),
    ),
    unowned: methods((event) => !event[kind] && !event.overlap),
    overlapping: methods((event) => event.overlap),
  };
}
