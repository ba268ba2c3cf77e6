import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

export interface Jdk {
  version: number;
  home: string;
  java: string;
}

/** The JDK on the PATH, then one of each other version that is beside it or in FLOW_JDKS. */
export function findJdks(): Jdk[] {
  const list = (text = ""): string[] => text.split(delimiter).filter(Boolean);
  const javac = list(process.env.PATH)
    .map((path) => join(path, "javac"))
    .find(existsSync);
  if (javac === undefined) return [];
  const first = process.env.JAVA_HOME ?? dirname(dirname(realpathSync(javac)));
  const beside = readdirSync(dirname(first)).map((name) => join(dirname(first), name));
  const byVersion = new Map<number, Jdk>();
  for (const home of [first, ...beside, ...list(process.env.FLOW_JDKS)]) {
    const [release, java] = [join(home, "release"), join(home, "bin", "java")];
    if (!existsSync(release) || !existsSync(java)) continue;
    const version = Number(/JAVA_VERSION="(?:1\.)?(\d+)/.exec(readFileSync(release, "utf8"))?.[1]);
    if (!byVersion.has(version)) byVersion.set(version, { version, home, java });
  }
  return [...byVersion.values()];
}
