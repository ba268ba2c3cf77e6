import { join } from "node:path";
import { privateDirectory } from "../../shared/private-directory.js";
import { CACHE_SIZE, CACHE_SUFFIX } from "../../shared/settings.js";
import { readFrom, replace } from "../record/files.js";
import { DIGEST_LENGTH, digestOf } from "./digest.js";

/** The build puts a hash of the bundle here, so that no other version's entries are used. */
const VERSION = "__BUNDLE_HASH__";

/**
 * Values that outlive a run, each in a file of JSON behind its checksum. So writers need no lock: a
 * file that is half written, or damaged, is a miss.
 */
export class Cache {
  private readonly directory: string | undefined;
  /** The launcher prunes the cache, and a server may run for long before that. */
  private room = CACHE_SIZE / 2;
  private hasWritten = false;

  /** `onFirstWrite` is given the directory that it made in `parent`. */
  constructor(
    parent: string,
    private readonly onFirstWrite: (directory: string) => void,
  ) {
    this.directory = privateDirectory(parent);
  }

  /** What was made from the same `inputs` before, if that `holds`. Otherwise it is made and kept. */
  get<T>(inputs: unknown, holds: (value: T) => boolean, make: () => T): T {
    if (this.directory === undefined) return make();
    const name = digestOf(JSON.stringify([VERSION, process.versions.node, inputs]));
    const file = join(this.directory, name + CACHE_SUFFIX);
    const known = this.read<T>(file, name);
    if (known !== undefined && holds(known)) return known;
    const value = make();
    this.write(file, name, JSON.stringify(value), this.directory);
    return value;
  }

  private read<T>(file: string, name: string): T | undefined {
    try {
      const { buffer, length } = readFrom(file, 0);
      const text = Buffer.from(buffer, 0, length).toString();
      const json = text.slice(DIGEST_LENGTH);
      return text.startsWith(digestOf(name + digestOf(json))) ? JSON.parse(json) : undefined;
    } catch {
      return undefined;
    }
  }

  private write(file: string, name: string, json: string, directory: string): void {
    if (json.length > this.room) return;
    this.room -= json.length;
    if (!this.hasWritten) this.onFirstWrite(directory);
    this.hasWritten = true;
    try {
      replace(file, digestOf(name + digestOf(json)) + json);
    } catch {
      // A full or read-only disk only makes the next run as slow as this one.
    }
  }
}
