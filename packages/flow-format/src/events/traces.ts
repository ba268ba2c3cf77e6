import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { FlowError, onFile, type Warn } from "../bytes/errors.js";
import { type Chunks, nameOfInput, readChunks } from "../bytes/input/chunks.js";
import { readIds } from "../files/ids/ids-file.js";
import type { Mapping } from "../files/ids/mapping.js";
import { Names, type NamesOrigin } from "../files/ids/names.js";
import { incompleteness, type Journal, readJournal } from "../files/recording/journal.js";
import {
  IDS_FILE,
  listRecording,
  PACK_FILE,
  PROCESS_DIRECTORY,
  TRACE_FILE,
  TRACE_SUFFIX,
} from "../files/recording/layout.js";
import { lossIn, lostProcesses } from "../files/recording/losses.js";
import { Pack } from "../files/recording/pack.js";
import { ProcessMarks } from "./marks/process-marks.js";
import type { OpenedTrace } from "./open-trace.js";
import type { Thread } from "./thread.js";

/** A trace file, a recording's directory, `-` for stdin, or a stream of a trace's bytes. */
export type Input = string | AsyncIterable<Uint8Array>;

export interface InputOptions {
  /** A mapping, or its file, to use in place of the `ids.properties` beside each trace. */
  ids?: Mapping | string | undefined;
  warn?: Warn | undefined;
  /** Called for each process that is met, even one that has a mapping and no trace. */
  onNames?: ((names: Names) => void) | undefined;
  /** Called for each process that has a journal. */
  onMarks?: ((marks: ProcessMarks) => void) | undefined;
  /** @internal The only input, where that is a stream which has been looked into. */
  opened?: OpenedTrace | undefined;
}

/** One file or stream of events, not yet opened. */
export interface Trace {
  /** The thread of the events that name none. */
  thread: Thread;
  open(): Chunks;
  /** Whether a recorder wrote it, so that its events carry no names or marks of their own. */
  isRecorded?: boolean | undefined;
  marks?: ProcessMarks | undefined;
  /** @internal Whether it is known to be the last of its process. */
  endsProcess?: boolean | undefined;
}

/** What is known of a process that has a journal. */
interface Process {
  journal: Journal;
  marks: ProcessMarks;
}

type Given = Pick<NamesOrigin, "file" | "mapping">;

interface FindOptions extends InputOptions {
  /** Whether a process's calls are only counted, so that its pack's threads may come as one trace. */
  mixesThreads?: ((marks: ProcessMarks | undefined) => boolean) | undefined;
  /** Leave damage to the reading, which first gives what comes before it. */
  onlySurveys?: boolean | undefined;
}

/** Lists the traces in files, directories and streams. It takes any options of a reading. */
export function* findTraces<Options extends FindOptions>(
  inputs: readonly Input[],
  options = {} as Options,
): Generator<Trace> {
  const paths = inputs.filter(
    (input): input is string => typeof input === "string" && input !== "-",
  );
  const directories = new Set(paths.filter((p) => onFile(p, () => statSync(p)).isDirectory()));
  const base = commonAncestor(paths.map((p) => resolve(directories.has(p) ? p : dirname(p))));
  const finder = new Finder(options, base, inputs.length > 1 || directories.size > 0);
  for (const input of inputs) {
    if (typeof input !== "string" || input === "-") yield finder.stream(input);
    else if (directories.has(input)) yield* finder.recording(input);
    else yield finder.file(input);
  }
  if (finder.cutShort > 1) options.warn?.(`${finder.cutShort} processes in all were cut short`);
  if (finder.losses > 1) options.warn?.(`${finder.losses} directories in all have lost calls`);
}

/** The options with their mapping read, if that comes from a pipe and so can be read only once. */
export function withIdsRead<T extends InputOptions>(options: T): T {
  const { ids } = options;
  const isPipe = typeof ids === "string" && !onFile(ids, () => statSync(ids)).isFile();
  return isPipe ? { ...options, ids: readIds(ids) } : options;
}

/** The names for events that carry a label or names of their own, in a trace with `names`. */
export function namesInStream(names: Names, scope: string): Names {
  const { file, mapping, subject } = names.origin;
  const own = file === undefined || scope === "" ? undefined : join(dirname(file), scope, IDS_FILE);
  const process = basename(scope);
  // Another process has IDs of its own, so the first one's mapping would give wrong names.
  const foreign = PROCESS_DIRECTORY.test(process) && basename(dirname(file ?? "")) !== process;
  if (foreign || (own !== undefined && existsSync(own))) {
    return new Names({ scope, subject, file: own });
  }
  return new Names({ scope, subject, file, mapping });
}

class Finder {
  /** Only the first is described: a test runner may kill hundreds of its workers. */
  cutShort = 0;
  losses = 0;

  private readonly given: Given | undefined;
  private readonly beside = new Map<string, Names>();
  private readonly journals = new Map<string, Process | undefined>();

  constructor(
    private readonly options: FindOptions,
    private readonly base: string,
    private readonly labelled: boolean,
  ) {
    const { ids } = options;
    this.given =
      typeof ids === "string" ? { file: ids, mapping: readIds(ids) } : ids && { mapping: ids };
  }

  stream(input: Input): Trace {
    const file = nameOfInput(input);
    const names = this.names({ scope: "", subject: file, ...this.given });
    return {
      thread: { label: file, name: undefined, labelled: this.labelled, file, names },
      open: () => (typeof input === "string" ? readChunks(input) : input),
    };
  }

  file(path: string): Trace {
    const directory = dirname(path);
    const names = this.beside.get(directory) ?? this.namesOf(directory, { subject: path });
    this.beside.set(directory, names);
    if (!TRACE_FILE.test(basename(path))) return this.trace(path, names, undefined);
    if (!this.journals.has(directory)) {
      const process = this.process(directory);
      this.journals.set(directory, process);
      // Of a file that is given alone, it does not matter that others were left behind.
      const { traces } = listRecording(directory);
      if (process && process.journal.threads.size <= traces.length)
        this.noteLoss(directory, () => lossIn(process.journal));
    }
    return this.trace(path, names, this.journals.get(directory));
  }

  *recording(directory: string, isProcess = false): Generator<Trace> {
    const listing = listRecording(directory);
    const { traces, files, processes } = listing;
    if (!isProcess && files.length + processes.length === 0) {
      throw new FlowError(
        `${directory}: no recording here: it has no thread-* files and no ${IDS_FILE}`,
      );
    }
    if (files.length > 0) {
      const pack = files.includes(PACK_FILE) ? new Pack(join(directory, PACK_FILE)) : undefined;
      if (pack && traces.length > 0) {
        throw new FlowError(`${pack.file}: ${traces[0]} is beside this pack; move one away`);
      }
      const process = this.process(directory, pack);
      if (process) this.noteLoss(directory, () => lossIn(process.journal));
      const names = this.namesOf(directory, { subject: directory, directory }, isProcess);
      const labels = new Set<string>();
      for (const name of traces) {
        const trace = this.trace(join(directory, name), names, process);
        if (labels.has(trace.thread.label)) {
          throw new FlowError(
            `${trace.thread.file}: a second file for the same thread; move one away`,
          );
        }
        labels.add(trace.thread.label);
        yield { ...trace, isRecorded: true, endsProcess: name === traces.at(-1) };
      }
      if (pack) yield* this.packed(pack, names, process);
    }
    this.noteLoss(directory, () => lostProcesses(directory, listing));
    for (const name of processes) yield* this.recording(join(directory, name), true);
  }

  private noteLoss(directory: string, find: () => string | undefined): void {
    const { warn } = this.options;
    const loss = warn && find();
    if (loss && this.losses++ === 0) warn(`${directory}: ${loss}`);
  }

  private *packed(pack: Pack, names: Names, process: Process | undefined): Generator<Trace> {
    const { file } = pack;
    const mixes = this.options.mixesThreads?.(process?.marks);
    const ids = mixes ? [undefined] : pack.threads;
    for (const id of ids) {
      const label = `${names.origin.scope}thread-${id ?? 0}`;
      const name = id === undefined ? undefined : pack.nameOf(id);
      yield {
        thread: { label, name, labelled: this.labelled, file, names },
        open: () => pack.eventsOf(id),
        isRecorded: true,
        marks: process?.marks,
        endsProcess: id === ids.at(-1),
      };
    }
    const { problem } = pack;
    if (problem?.isCut) this.options.warn?.(`${file}: ${problem.text}; the pack was cut short`);
    else if (problem && !this.options.onlySurveys) throw new FlowError(`${file}: ${problem.text}`);
  }

  private trace(file: string, names: Names, process: Process | undefined): Trace {
    const stem = basename(file).replace(TRACE_SUFFIX, "");
    const label = names.origin.scope + stem;
    return {
      thread: {
        label,
        name: process?.journal.threads.get(stem),
        labelled: this.labelled,
        file,
        names,
      },
      open: () => readChunks(file),
      isRecorded: process !== undefined || /\.flow(\.gz)?$/.test(file),
      marks: process?.marks,
    };
  }

  private namesOf(directory: string, origin: Omit<NamesOrigin, "scope">, isProcess = false): Names {
    const own = { file: join(directory, IDS_FILE) };
    const source = isProcess ? own : (this.given ?? own);
    return this.names({ scope: this.scopeOf(directory), ...origin, ...source });
  }

  private names(origin: NamesOrigin): Names {
    const names = new Names(origin);
    this.options.onNames?.(names);
    return names;
  }

  private scopeOf(directory: string): string {
    const path = relative(this.base, directory).replaceAll(sep, "/");
    return path && `${path}/`;
  }

  private process(directory: string, pack?: Pack): Process | undefined {
    const { warn, onMarks } = this.options;
    const journal = readJournal(directory);
    if (!journal) return undefined;
    const problem = incompleteness(journal);
    if (problem && this.cutShort++ === 0) warn?.(`${directory}: ${problem}`);
    const marks = new ProcessMarks(journal, this.scopeOf(directory), warn, pack);
    onMarks?.(marks);
    return { journal, marks };
  }
}

function commonAncestor(directories: string[]): string {
  let ancestor = directories[0] ?? "";
  for (const directory of directories) {
    const isInside = (): boolean => join(directory, sep).startsWith(join(ancestor, sep));
    while (!isInside() && dirname(ancestor) !== ancestor) ancestor = dirname(ancestor);
  }
  return ancestor;
}
