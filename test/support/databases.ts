import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { output, start } from "./shell.js";

// Database servers on loopback, from Debian's packages. Each logs every statement that it runs.

const RELEASES = "/usr/lib/postgresql";
const PATH = [
  process.env.PATH,
  "/usr/sbin",
  ...(existsSync(RELEASES) ? readdirSync(RELEASES) : []).map((name) => join(RELEASES, name, "bin")),
].join(delimiter);

const ACCOUNT = { user: "flow", password: "flow", database: "flow" };

const isInstalled = (name) => PATH.split(delimiter).some((path) => existsSync(join(path, name)));

/** With CI=true, a server that is missing is a failure. */
export const HAS_POSTGRES = isInstalled("initdb") || process.env.CI === "true";
export const HAS_MARIADB = isInstalled("mariadbd") || process.env.CI === "true";

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** Runs a server's script in a new directory, until it says `ready`. A server refuses to be root. */
async function serve(script, ready, stopSignal) {
  const cwd = mkdtempSync(join(tmpdir(), "flow-database-"));
  const isRoot = process.getuid() === 0;
  const [uid, gid] = (await output("id -u nobody; id -g nobody")).split("\n").map(Number);
  if (isRoot) chownSync(cwd, uid, gid);
  const prefix = isRoot ? ["setpriv", `--reuid=${uid}`, `--regid=${gid}`, "--clear-groups"] : [];
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    const env = { PATH, PORT: `${port}`, HOME: cwd, LC_ALL: "C" };
    const server = start([...prefix, "bash", "-ec", `exec 2>&1; ${script}`], { cwd, env });
    const isReady = await server.printed(ready).catch(() => false);
    if (isReady) {
      const stop = async () => {
        server.child.kill(stopSignal);
        await server.done;
        rmSync(cwd, { recursive: true, force: true });
      };
      return { ...ACCOUNT, port, cwd, stop };
    }
    // Another test may have taken the port meanwhile.
    const { stdout } = await server.done;
    if (attempt === 5 || !stdout.includes("already in use")) throw new Error(stdout);
  }
}

/** `statements()` gives the text of each statement that was run, in order, failed ones too. */
export async function startPostgres() {
  const settings = [
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    "fsync=off",
    "log_statement=all",
    "logging_collector=on",
    "log_destination=jsonlog",
    "log_filename=server",
  ];
  const server = await serve(
    `[ -d data ] || {
       initdb --no-sync --auth=trust --encoding=UTF8 --username=flow data
       echo 'create database flow' | postgres --single -F -D data postgres
     }
     postgres -D data -p $PORT ${settings.map((setting) => `-c ${setting}`).join(" ")} &
     trap "kill -INT $!; wait" TERM
     until pg_isready -h 127.0.0.1 -p $PORT -U flow; do kill -0 $!; sleep 0.05; done
     wait`,
    "accepting connections",
    "SIGTERM",
  );
  let marks = 0;
  // A process of its own writes the log, so this waits for a statement of its own to arrive there.
  async function statements() {
    const mark = `select 'mark ${++marks}'`;
    const psql = `psql -X -h 127.0.0.1 -p ${server.port} -U flow -c "${mark}"`;
    await output(`${psql}; until grep -qF "${mark}" data/log/server.json; do sleep 0.02; done`, {
      cwd: server.cwd,
      env: { PATH },
    });
    return readFileSync(join(server.cwd, "data", "log", "server.json"), "utf8")
      .split("\n")
      .slice(0, -1)
      .map((line) => /^(?:statement|execute [^:]*): (.*)/s.exec(JSON.parse(line).message)?.[1])
      .filter((text) => text !== undefined && !text.startsWith("select 'mark "));
  }
  return { ...server, statements };
}

/** `statements()` gives the text of each statement that was run, in order, failed ones too. */
export async function startMariaDb() {
  const common = `--no-defaults --datadir=$PWD/data --innodb-log-file-size=4M --innodb-buffer-pool-size=16M --innodb-flush-method=nosync`;
  const server = await serve(
    `[ -d data ] || mariadb-install-db ${common} --skip-test-db
     echo "create database if not exists flow;" > init.sql
     echo "grant all on *.* to flow@'127.0.0.1' identified by 'flow';" >> init.sql
     exec mariadbd ${common} --bind-address=127.0.0.1 --port=$PORT --socket=$PWD/socket \
       --skip-name-resolve --init-file=$PWD/init.sql --general-log --general-log-file=$PWD/log`,
    "ready for connections",
    "SIGKILL",
  );
  async function statements() {
    const log = readFileSync(join(server.cwd, "log"), "utf8");
    const parts = log.split(/^(?:\d{6} +[\d:]+|\t)\t *\d+ ([A-Za-z ]+)\t/m);
    const texts = [];
    for (let i = 1; i < parts.length; i += 2) {
      if (parts[i] === "Query" || parts[i] === "Execute") texts.push(parts[i + 1].slice(0, -1));
    }
    return texts.filter(
      (text) => !/^(create database if not exists flow|grant all)/.test(text.trim()),
    );
  }
  return { ...server, statements };
}
