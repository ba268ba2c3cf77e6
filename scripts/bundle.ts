import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { writeBytecode } from "./bytecode.js";
import { manifestIn } from "./workspace.js";

/** Files of flow-agent that are loaded by their path. Each has a source of its name in src/node. */
const RECORDER = [
  "preload.cjs",
  "recorder.cjs",
  "engine.cjs",
  "rewriter.cjs",
  "dialects.cjs",
  "compressor.cjs",
  "scanner.cjs",
  "ticker.cjs",
  "loader-thread.mjs",
  "first-import.mjs",
];

/** Those that run in the recorder's own realm. */
const ISOLATED = ["engine.cjs", "rewriter.cjs", "dialects.cjs", "compressor.cjs"];

/** A context of node:vm looks its globals up slowly. */
const HOT_GLOBALS = `"use strict";
const { Array, Infinity, JSON, Map, Math, Number, Object, RegExp, Set, String, undefined } = globalThis;
const { parseFloat, parseInt } = globalThis;
`;

/** Each tool's bin.cjs. */
const STARTER = `import { runBundle } from "flow-cli";
runBundle(\`\${__dirname}/main.cjs\`, require);`;

/** Bundles a tool into single files. As one CommonJS file, a command starts in half the time. */
export async function bundle(directory: string): Promise<void> {
  const dist = join(directory, "dist");
  const libraries = new Set<string>();
  const compile = async (entry: string, options: BuildOptions): Promise<string> => {
    const { outputFiles, metafile } = await build({
      ...(entry === STARTER
        ? { stdin: { contents: entry, resolveDir: directory } }
        : { entryPoints: [entry] }),
      ...{ absWorkingDir: directory, bundle: true, legalComments: "none" },
      ...options,
      write: false,
      metafile: true,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    for (const path of Object.keys(inputs).filter((each) => inputs[each].bytesInOutput > 0)) {
      const library = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path);
      if (library) libraries.add(resolve(directory, library[0]));
    }
    return outputFiles[0].text;
  };
  const forNode = async (entry: string, file: string, header = ""): Promise<void> => {
    const commonjs: BuildOptions = {
      format: "cjs",
      define: { "import.meta.dirname": "__dirname" },
      // An import() would start Node's ES module loader.
      supported: { "dynamic-import": false },
    };
    const format = file.endsWith(".cjs") ? commonjs : ({ format: "esm" } as const);
    const code = await compile(entry, {
      platform: "node",
      // Any Node under the command loads this one, if only to say that it is too old.
      target: file === "preload.cjs" ? "node6.12" : "node20",
      // through2 brings a copy of Node's streams, which takes longer to load than a tool does.
      alias: { "readable-stream": "node:stream" },
      ...format,
    });
    const hash = createHash("sha256").update(code).digest("hex");
    writeFileSync(join(dist, file), header + code.replace("__BUNDLE_HASH__", hash));
  };

  await forNode("src/bin.ts", "main.cjs");
  await forNode(STARTER, "bin.cjs", "#!/usr/bin/env node\n");
  chmodSync(join(dist, "bin.cjs"), 0o755);
  const isAgent = basename(directory) === "flow-agent";
  for (const file of isAgent ? RECORDER : []) {
    const header = ISOLATED.includes(file) ? HOT_GLOBALS : "";
    await forNode(`src/node/${parse(file).name}.ts`, file, header);
  }
  writeBytecode(dist, isAgent ? ["main.cjs", "recorder.cjs", ...ISOLATED] : ["main.cjs"]);
  if (basename(directory) === "flow-graph") {
    const script = await compile("page/main.tsx", {
      minify: true,
      target: "es2022",
      // The page takes only formatting from flow-format, so what needs these is dropped.
      external: ["node:*", "through2"],
    });
    const style = await compile("page/page.css", { minify: true });
    const page = readFileSync(join(directory, "page", "page.html"), "utf8")
      .replace('<link rel="stylesheet" href="page.css">', () => `<style>${style}</style>`)
      .replace('<script src="main.tsx"></script>', () => `<script>${script}</script>`);
    writeFileSync(join(dist, "page.html"), page);
  }
  writeFileSync(
    join(dist, "THIRD-PARTY-LICENSES.txt"),
    [...libraries].sort().map(licenceOf).join("\n\n"),
  );
}

function licenceOf(library: string): string {
  const { name, version } = manifestIn(library);
  const file = readdirSync(library).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled and has no licence file`);
  return `${name} ${version}\n\n${readFileSync(join(library, file), "utf8").trim()}\n`;
}
