import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

export interface Jdk {
  version: number;
  home: string;
  java: string;
}

/** On macOS, a JDK's home is this far down in its directory. */
const BUNDLE = join("Contents", "Home");

/** The JDK on the PATH, then one of each other version that is beside it or in FLOW_JDKS. */
export function findJdks(env: NodeJS.ProcessEnv = process.env): Jdk[] {
  const list = (text = ""): string[] => text.split(delimiter).filter(Boolean);
  const javac = programIn(list(env.PATH), "javac");
  const first = [env.JAVA_HOME, javac && homeOf(javac)].find((home) => home && isHome(home));
  const byVersion = new Map<number, Jdk>();
  for (const home of [...(first ? [first, ...beside(first)] : []), ...list(env.FLOW_JDKS)]) {
    const java = programIn([join(home, "bin")], "java");
    if (!java || !isHome(home)) continue;
    const release = readFileSync(join(home, "release"), "utf8");
    const version = Number(/JAVA_VERSION="(?:1\.)?(\d+)/.exec(release)?.[1]);
    if (!byVersion.has(version)) byVersion.set(version, { version, home, java });
  }
  return [...byVersion.values()];
}

function programIn(directories: string[], name: string): string | undefined {
  return directories
    .flatMap((path) => [join(path, name), join(path, `${name}.exe`)])
    .find(existsSync);
}

const isHome = (path: string): boolean => existsSync(join(path, "release"));

/** A stub, as macOS and version managers have, is not in its JDK, so it is asked. */
function homeOf(javac: string): string | undefined {
  const home = dirname(dirname(realpathSync(javac)));
  if (isHome(home)) return home;
  const { stderr } = spawnSync(javac, ["-J-XshowSettings:properties", "-version"]);
  return /java\.home = (.*?)([\\/]jre)?\r?$/m.exec(`${stderr}`)?.[1];
}

function beside(home: string): string[] {
  const inner = home.endsWith(BUNDLE) ? BUNDLE : "";
  const parent = dirname(home.slice(0, home.length - inner.length));
  return readdirSync(parent).map((name) => join(parent, name, inner));
}
