import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { Lines, listRecording, parseKey, readIds, readJournal } from "flow-format";
import { IDS_FILE, isInUse, JOURNAL_FILE, LINES_FILE, storableKey } from "flow-format/internal";
import { Bytes, Control, createShared } from "../../shared/memory.js";
import { pathFrom } from "../../shared/prefixes.js";
import type { Scan, Settings } from "../../shared/settings.js";
import { MatchedModules } from "../modules/matched-modules.js";
import { type ModuleFile, ModuleFiles } from "../modules/module-files.js";
import { isSelected } from "../modules/targets.js";
import { parseDialect } from "../parse/dialects.js";
import { parseSource } from "../parse/source.js";
import { Recording } from "../record/recording.js";
import { readMap } from "../rewrite/map-json.js";
import { planOf } from "../rewrite/plan.js";
import { sourceFiles } from "./source-files.js";

export const scan: Scan = (settings, recordings) => {
  const shared = createShared({ ...settings, paused: false, duration: undefined });
  // A process that is still running assigns IDs of its own.
  const ended = recordings.find(
    (each) => !isInUse(each) && (readJournal(each)?.end ?? "exit") === "exit",
  );
  if (ended) {
    const number = ended === settings.out ? 1 : Number(basename(ended).replace(/\D+/, ""));
    shared.control[Control.directory] = number;
    for (const name of listRecording(ended).files)
      if (name !== IDS_FILE && name !== JOURNAL_FILE)
        shared.bytes[Bytes.room] -= statSync(join(ended, name)).size;
  }
  const recording = new Recording(shared, 0);
  const matched = new MatchedModules(shared, recording);
  const files = new ModuleFiles(settings.root);
  const isLoaded = loadedIn(recordings, settings);
  const scanned = new Set<string>();
  const fruitful = new Set<number>();

  for (const [index, path] of sourceFiles(settings.scan, settings)) {
    const file = files.moduleAt(path);
    if (!file || !isSelected(file, settings)) continue;
    fruitful.add(index);
    if (isLoaded(file) || scanned.has(file.path)) continue;
    scanned.add(file.path);
    try {
      const code = readFileSync(path, "utf8").replace(/^\ufeff/, "");
      const request = matched.requestFor(file, { location: path, code, format: "scanned" }, code);
      const program = parseSource(code, path, parseDialect);
      const { keys, sources } = planOf(request, program, readMap(code, request.url), parseDialect);
      request.idsOf(keys, sources);
    } catch (error) {
      matched.skipped(file, `it cannot be scanned (${(error as Error).message})`);
    }
  }
  for (const index of fruitful) recording.tellLauncher("scanned", `${index}`);
  if (!ended && recording.exists) recording.attempt(() => recording.noteEnd("exit"));
};

/** A built file has keys of its own, beside which those of its source would seem never to be called. */
function loadedIn(recordings: string[], { ids, root }: Settings): (file: ModuleFile) => boolean {
  const given = ids === undefined ? undefined : readIds(ids);
  const lines = new Lines();
  const modules = new Set<string>();
  for (const directory of recordings) {
    lines.load(join(directory, LINES_FILE));
    const mapping = join(directory, IDS_FILE);
    for (const [key] of existsSync(mapping) ? readIds(mapping).entries() : [])
      if (given?.idOf(key) === undefined || lines.get(key)) modules.add(parseKey(key).class);
    for (const { name } of readJournal(directory)?.skipped ?? []) modules.add(storableKey(name));
  }
  const sources = new Set(Array.from(lines.entries(), ([, { file }]) => file));
  return ({ name, path }) => modules.has(storableKey(name)) || sources.has(pathFrom(root, path));
}
