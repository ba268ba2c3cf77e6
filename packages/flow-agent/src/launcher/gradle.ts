import { toolOf } from "./project/tool.js";

export const GRADLE_ADVICE =
  "Gradle skips tasks that are up to date, so add --rerun after the task, or --rerun-tasks";

export function isGradle(command: readonly string[]): boolean {
  return toolOf(command).name === "gradle";
}

/** A daemon that started under the launcher would keep the agent, for builds that want none. */
export function gradleEnvironment(command: readonly string[]): NodeJS.ProcessEnv {
  if (!isGradle(command)) return {};
  return { GRADLE_OPTS: `${process.env.GRADLE_OPTS ?? ""} -Dorg.gradle.daemon=false`.trim() };
}
