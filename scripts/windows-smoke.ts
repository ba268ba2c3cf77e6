// Records a JVM and a Node program on Windows, or elsewhere under Wine, with paths that no ANSI code
// page can spell. Usage: node --import tsx scripts/windows-smoke.ts WINDOWS_JDK WINDOWS_NODE_EXE
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { capture, ROOT } from "./workspace.js";

const [jdk, node] = process.argv.slice(2).map((path) => resolve(path));
if (!node) {
  console.error("usage: windows-smoke.ts WINDOWS_JDK WINDOWS_NODE_EXE");
  process.exit(2);
}

const IS_WINDOWS = process.platform === "win32";
const scratch = mkdtempSync(join(tmpdir(), "flow-smoke-"));
const home = join(scratch, "Łukasz 中文");
const wine = {
  WINEPREFIX: process.env.WINEPREFIX ?? join(scratch, "wine"),
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=",
  LC_ALL: "C.UTF-8",
};

/** Wine shows the root directory as drive Z. */
const forWindows = (path: string): string =>
  IS_WINDOWS ? path : `Z:${path.replaceAll("/", "\\")}`;

/** Runs one of the tools on Windows, and returns all that it printed. */
function tool(name: string, args: string[], temporary?: string): string {
  // Under Wine, Node cannot use the pipes of a Unix process, and TEMP is not inherited.
  const script = `
    const log = require("fs").openSync("log", "w");
    const argv = ${JSON.stringify([forWindows(join(home, name, "bin.cjs")), ...args])};
    const env = { ...process.env, ...${JSON.stringify({ TEMP: temporary, TMP: temporary })} };
    require("child_process").spawnSync(process.execPath, argv, { env, stdio: ["ignore", log, log] });`;
  writeFileSync(join(scratch, "run.cjs"), script);
  writeFileSync(join(scratch, "log"), "");
  onWindows([node, "run.cjs"]);
  return readFileSync(join(scratch, "log"), "utf8");
}

function onWindows(argv: string[], cwd = scratch): void {
  const [program, ...args] = IS_WINDOWS ? argv : ["wine", ...argv];
  const env = { ...process.env, ...(!IS_WINDOWS && wine) };
  const { status, error } = spawnSync(program, args, { cwd, env, stdio: "ignore" });
  assert.equal(status, 0, `${argv.join(" ")} failed: ${error?.message ?? `status ${status}`}`);
}

function check(name: string, args: string[], expected: RegExp[], temporary?: string): void {
  const out = forWindows(join(home, "out"));
  const said = tool("flow-agent", ["--out", out, ...args], temporary);
  assert.match(said, /ran 2.*recorded 1 thread/s);
  const counts =
    tool("flow-count", ["--tsv", out]) + tool("flow-count", ["--uncalled", "--tsv", out]);
  for (const pattern of expected) assert.match(counts, pattern);
  console.log(`ok: ${name}`);
}

try {
  for (const name of ["flow-agent", "flow-count"]) {
    cpSync(join(ROOT, "packages", name, "dist"), join(home, name), { recursive: true });
  }
  mkdirSync(join(home, "temp"));
  writeFileSync(
    join(scratch, "Main.java"),
    `package shop;
    class Unloaded { void unused() {} }
    public class Main {
      static int add(int a) { return a + 1; }
      public static void main(String[] args) { System.out.println("ran " + add(1)); }
    }`,
  );
  writeFileSync(
    join(scratch, "main.cjs"),
    'function add(a) { return a + 1; }\nconsole.log("ran " + add(1));\n',
  );
  writeFileSync(join(home, "temp", "name.cmd"), "@for %%I in (.) do @echo %%~fsI> name.txt\r\n");
  capture("javac", ["--release", "8", "-d", "classes", "Main.java"], scratch);
  cpSync(join(scratch, "classes"), join(home, "classes"), { recursive: true });
  if (!IS_WINDOWS) onWindows(["winecfg", "-v", "win10"]);

  const java = forWindows(join(jdk, "bin", "java.exe"));
  const scan = ["--scan", forWindows(join(home, "classes"))];
  const jvm = ["--target", "shop.", ...scan, "--", java, "-cp", "classes", "shop.Main"];
  const methods = [/^1\tshop\.Main#add/m, /shop\.Unloaded#unused/];
  const temporary = forWindows(join(home, "temp"));
  const many = Array.from({ length: 100 }, (_, i) => `shop.Other${i}`).join("+");
  check("a JVM", jvm, methods);
  check(
    "a JVM, with such a TEMP and options in a file",
    ["--exclude", many, ...jvm],
    methods,
    temporary,
  );
  onWindows(["cmd", "/c", "name.cmd"], join(home, "temp"));
  const short = readFileSync(join(home, "temp", "name.txt"), "utf8").trim();
  assert.match(short, /^[ -~]*~[ -~]*temp$/i, "this volume has no 8.3 names");
  check(`a JVM, with that TEMP as ${short}`, jvm, methods, short);
  check(
    "Node",
    ["--target", "main.cjs", "--", forWindows(node), "main.cjs"],
    [/^1\t.*add/m],
    temporary,
  );
} finally {
  if (!IS_WINDOWS) spawnSync("wineserver", ["--wait"], { env: { ...process.env, ...wine } });
  rmSync(scratch, { recursive: true, force: true });
}
