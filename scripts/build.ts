import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bundle } from "./bundle.js";
import { inBootOrder } from "./jar-order.js";
import { maven } from "./maven.js";
import { isInstalled, manifestIn, PACKAGES, ROOT, run, whenChanged } from "./workspace.js";

const AGENT = join(ROOT, "packages", "flow-agent");
export const JAR = join(AGENT, "dist", "flow-agent.jar");

export async function build(): Promise<void> {
  run("tsc", ["--build", ...PACKAGES]);
  const shared = [
    "packages/flow-format",
    "packages/flow-cli",
    "scripts/bundle.ts",
    "scripts/bytecode.ts",
    "pnpm-lock.yaml",
  ];
  const tools = PACKAGES.filter((directory) => manifestIn(directory).bin);
  for (const tool of tools) {
    const sources = ["src", "page"].map((name) => join(tool, name)).filter(existsSync);
    const inputs = [...sources, ...shared.map((path) => join(ROOT, path))];
    await whenChanged(basename(tool), { inputs, outputs: [join(tool, "dist", "bin.cjs")] }, () =>
      bundle(tool),
    );
  }
  await buildJar();
}

async function buildJar(): Promise<void> {
  const jvm = join(AGENT, "jvm");
  try {
    await whenChanged(
      "flow-agent.jar",
      {
        inputs: [jvm, join(AGENT, "package.json"), join(ROOT, "scripts", "jar-order.ts")],
        outputs: [JAR],
      },
      () => {
        rmSync(JAR, { force: true });
        const missing = Object.entries({ javac: "a JDK", mvn: "Maven" }).filter(
          ([name]) => !isInstalled(name),
        );
        if (missing.length > 0)
          throw new Error(`it needs ${missing.map(([, what]) => what).join(" and ")}`);
        rmSync(join(jvm, "target"), { recursive: true, force: true });
        maven([`-Drevision=${manifestIn(AGENT).version}`, "package"], jvm);
        writeFileSync(JAR, inBootOrder(readFileSync(join(jvm, "target", "flow-agent.jar"))));
      },
    );
  } catch (error) {
    console.error(
      `flow-agent.jar is not built, so JVMs cannot be recorded: ${(error as Error).message}`,
    );
    if (process.env.CI === "true") process.exit(1);
  }
}
