import { statSync } from "node:fs";
import { join } from "node:path";
import { findTraces, type Input, listRecording, type ReadOptions, readJournal } from "flow-format";
import { isDirectory, nameOfInput, openTrace, startsWithLinks } from "flow-format/internal";

interface Found {
  hasLinks: boolean;
  /** A stream can be opened only once. */
  opened?: ReadOptions["opened"];
}

/** Decides whether both sides are read by cause, which takes links on both. */
export class SideLinks {
  private readonly found: Found[] = [];

  constructor(
    private readonly inputs: Input[],
    private readonly options: ReadOptions,
  ) {}

  /**
   * What a side's reading must be given. The second side is not opened sooner than need be, since
   * one program may fill two named pipes in turn.
   */
  async optionsOf(side: number): Promise<Pick<ReadOptions, "sync" | "opened">> {
    if (this.options.sync) return { sync: true };
    const { opened } = await this.look(side);
    const byCause = (await this.look(0)).hasLinks && (await this.look(1)).hasLinks;
    if (side === 1 && this.found[0].hasLinks !== this.found[1].hasLinks) {
      const lacking = nameOfInput(this.inputs[Number(this.found[0].hasLinks)]);
      this.options.warn?.(`${lacking} has no links, so both sides are compared as with --sync`);
    }
    return { sync: !byCause, opened };
  }

  private async look(side: number): Promise<Found> {
    this.found[side] ??= await lookAt(this.inputs[side], this.options);
    return this.found[side];
  }
}

async function lookAt(input: Input, options: ReadOptions): Promise<Found> {
  const isFile = typeof input === "string" && input !== "-" && isOnDisk(input);
  if (typeof input === "string" && isDirectory(input)) return { hasLinks: listsLinks(input) };
  for (const trace of findTraces([input], {})) {
    if (trace.marks) return { hasLinks: trace.marks.extras.includes("async") };
    const opened = await openTrace(trace, isFile ? {} : options);
    const hasLinks = await startsWithLinks(opened);
    if (!isFile) return { hasLinks, opened };
    for await (const _ of opened.chunks) break;
    return { hasLinks };
  }
  return { hasLinks: false };
}

function isOnDisk(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** Whether the journal of any process in a recording lists them. */
function listsLinks(directory: string): boolean {
  if (readJournal(directory)?.extras?.includes("async")) return true;
  return listRecording(directory).processes.some((name) => listsLinks(join(directory, name)));
}
