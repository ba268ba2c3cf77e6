import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { impact, untested } from "flow-impact";
import { directory, output, run } from "./shell.js";

/** A repository that holds `files`, after `script` has recorded its tests in flow-out. */
export async function recordedProject(files, script) {
  const cwd = directory({ ...files, ".gitignore": "flow-out\nafter\nclasses\n" });
  await output(`git init -q; git add -A; ${script}`, { cwd });

  /** Calls `use` with the diff while the edits are made. Each is `[old, new]`, a whole text, or null to delete. */
  async function edited(edits, use) {
    try {
      for (const [path, edit] of Object.entries(edits)) {
        const file = join(cwd, path);
        if (edit === null) rmSync(file);
        else if (!Array.isArray(edit)) writeFileSync(file, edit);
        else if (readFileSync(file, "utf8").includes(edit[0]))
          writeFileSync(file, files[path].replace(...edit));
        else throw new Error(`${path} lacks ${edit[0]}`);
      }
      const added = Object.keys(edits).filter((path) => !(path in files));
      if (added.length > 0) await run(["git", "add", "-N", ...added], { cwd });
      return await use((await run(["git", "diff"], { cwd })).bytes);
    } finally {
      for (const path of Object.keys(edits)) {
        if (path in files) writeFileSync(join(cwd, path), files[path]);
        else await run(["git", "rm", "-qf", path], { cwd });
      }
    }
  }
  const ask =
    (tool) =>
    async (diff, { recording = "flow-out", ...options } = {}) => {
      const warnings = [];
      const warn = (message) => warnings.push(message);
      const result = await tool(Readable.from([diff]), [join(cwd, recording)], {
        cwd,
        warn,
        ...options,
      });
      return { rows: result.rows ?? result, warnings };
    };
  return { cwd, edited, impact: ask(impact), untested: ask(untested) };
}

/** The last words of the tests' names, such as `adds counts`. */
export const titlesOf = ({ rows }) =>
  rows
    .map(({ name }) => name.split(/ > |#/).at(-1))
    .sort()
    .join(" ");
