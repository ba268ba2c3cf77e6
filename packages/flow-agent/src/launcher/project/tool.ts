/** The programs whose arguments are understood, and their options that say where the project is. */
const TOOLS = [
  { name: "maven", program: /^mvn(?:w|d|Debug)?$/, options: ["-f", "--file"] },
  { name: "gradle", program: /^gradlew?$/, options: ["-p", "--project-dir"] },
  { name: "java", program: /^javaw?$/, options: ["-jar"] },
  { name: "node", program: /^(?:npm|pnpm|yarn)$/, options: ["-C", "--prefix", "--dir", "--cwd"] },
  { name: "node", program: /^(?:node|npx)$/, options: [] },
] as const;

export interface Tool {
  name?: (typeof TOOLS)[number]["name"];
  /** The directory, build file or jar that it is given. */
  path?: string | undefined;
}

/** The first known program in a command, which may be behind another, such as `env` or `timeout`. */
export function toolOf(command: readonly string[]): Tool {
  for (const [index, word] of command.entries()) {
    const file = word.replace(/^.*[\\/]|\.(?:exe|cmd|bat)$/gi, "");
    const tool = !word.includes("=") && TOOLS.find(({ program }) => program.test(file));
    if (tool) return { name: tool.name, path: valueIn(command.slice(index + 1), tool.options) };
  }
  return {};
}

function valueIn(args: string[], options: readonly string[]): string | undefined {
  for (const [index, arg] of args.entries()) {
    if (arg === "--") break;
    const [name, value] = arg.split(/=(.*)/s);
    if (options.includes(name)) return value ?? args[index + 1];
  }
  return undefined;
}
