import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import which from "which";

const ARCHIVING = /-XX:(ArchiveClassesAtExit|AOTCacheOutput|AOTMode=(create|record))|-Xshare:dump/;

export const OPTION_VARIABLES = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

/** Why a JVM that the command starts would refuse an agent, and the way out, where that shows. */
export function knownRefusal(command: readonly string[]): string | undefined {
  const options = [...command, ...OPTION_VARIABLES.map((name) => process.env[name])].join(" ");
  const flag = ARCHIVING.exec(options)?.[0];
  if (flag) {
    return `a JVM refuses agents while it writes an archive (${flag}); record a run without that option, or add -XX:+UnlockDiagnosticVMOptions -XX:+AllowArchivingWithJavaAgent`;
  }
  const image = command.find(lacksInstrumentModule);
  return (
    image &&
    `${image} refuses agents, since its image lacks the java.instrument module; add that to jlink's --add-modules, or use a full JDK`
  );
}

function lacksInstrumentModule(word: string): boolean {
  const java = /^javaw?(\.exe)?$/.test(basename(word)) && which.sync(word, { nothrow: true });
  const release = java && join(dirname(realpathSync(java)), "..", "release");
  if (!release || !existsSync(release)) return false;
  const modules = /^MODULES="(.*)"/m.exec(readFileSync(release, "utf8"))?.[1];
  return modules !== undefined && !modules.split(" ").includes("java.instrument");
}
