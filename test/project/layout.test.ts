import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { directory, ROOT, run } from "../support/shell.js";

const IMPORTS = "noRestrictedImports";
const importing = (path) => `export * from "${path}";\n`;

/** A file, its text, and the rule that must reject it, if any. */
const RECORDER = [
  ["node/recorder.ts", importing("./program/hooks/right.js")],
  ["node/program/hooks/right.ts", importing("../../shared/right.js") + importing("node:vm")],
  ["node/own/record/right.ts", importing("../../shared/right.js") + importing("node:fs")],
  ["node/shared/right.ts", importing("node:path")],
  ["launcher/right.ts", importing("../node/shared/right.js")],

  ["node/program/hooks/own.ts", importing("../../own/record/right.js"), IMPORTS],
  ["node/program/hooks/type.ts", 'export type { A } from "../../own/record/right.js";', IMPORTS],
  ["node/program/hooks/entry.ts", importing("../../recorder.js"), IMPORTS],
  ["node/own/record/program.ts", importing("../../program/hooks/right.js"), IMPORTS],
  ["node/own/record/module.ts", importing("node:zlib"), IMPORTS],
  ["node/own/record/promises.ts", importing("node:fs/promises"), IMPORTS],
  ["node/own/record/bare.ts", importing("zlib"), "useNodejsImportProtocol"],
  ["node/own/record/timer.ts", "setTimeout(() => {});", "noRestrictedGlobals"],
  ["node/shared/own.ts", importing("../own/record/right.js"), IMPORTS],
  ["node/shared/entry.ts", importing("../recorder.js"), IMPORTS],
  ["node/preload.ts", importing("./recorder.js"), IMPORTS],
  ["node/engine.ts", importing("./program/hooks/right.js"), IMPORTS],
  ["launcher/program.ts", importing("../node/program/hooks/right.js"), IMPORTS],
  [
    "node/own/record/a.ts",
    'import type { B } from "./b.js";\nexport type A = B[];',
    "noImportCycles",
  ],
  [
    "node/own/record/b.ts",
    'import type { A } from "./a.js";\nexport type B = A[];',
    "noImportCycles",
  ],
  ["node/stray.ts", "export const stray = 1;", "useFilenamingConvention"],
];

const FORMAT = [
  ["bytes/right.ts", importing("node:fs")],
  ["files/ids/right.ts", importing("../../bytes/right.js")],
  ["events/right.ts", importing("../files/ids/right.js")],
  ["filters/right.ts", importing("../events/right.js")],
  ["analyses/right.ts", importing("../filters/right.js") + importing("../bytes/right.js")],
  ["bytes/right.test.ts", 'import "../analyses/right.js";'],

  ["bytes/files.ts", importing("../files/ids/right.js"), IMPORTS],
  ["bytes/analyses.ts", importing("../analyses/right.js"), IMPORTS],
  ["files/ids/events.ts", importing("../../events/right.js"), IMPORTS],
  ["events/type.ts", 'export type { A } from "../filters/right.js";', IMPORTS],
  ["filters/analyses.ts", importing("../analyses/right.js"), IMPORTS],
  ["analyses/entry.ts", importing("../internal.js"), IMPORTS],
  ["analyses/package.ts", importing("flow-format/internal"), IMPORTS],
  ["events/a.ts", 'import type { B } from "./b.js";\nexport type A = B[];', "noImportCycles"],
  ["events/b.ts", 'import type { A } from "./a.js";\nexport type B = A[];', "noImportCycles"],
];

test.each([
  ["flow-agent", RECORDER],
  ["flow-format", FORMAT],
])("the linter holds %s to its layout", async (name, cases) => {
  const cwd = directory({
    "biome.json": readFileSync(join(ROOT, "biome.json")),
    ...Object.fromEntries(cases.map(([file, text]) => [`packages/${name}/src/${file}`, text])),
  });
  const { status, stdout } = await run(
    ["biome", "lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"],
    { cwd },
  );
  const errors = [...stdout.matchAll(/^::error title=lint\/\w+\/(\w+),file=.*?\/src\/([^,]+)/gm)];
  expect(errors.map(([, rule, file]) => `${file} ${rule}`).sort()).toEqual(
    cases.flatMap(([file, , rule]) => (rule ? `${file} ${rule}` : [])).sort(),
  );
  expect(status).toBe(1);
});
