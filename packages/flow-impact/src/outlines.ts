import { posix } from "node:path";
import { fits } from "./recorded-source.js";
import type { Func, Part } from "./sources/outline.js";
import { isOfJvm, type Project } from "./sources/project.js";
import { ANY_MODULE } from "./sources/script.js";
import type { RecordedFile, Suite } from "./suite.js";

export interface SourceFile {
  path: string;
  text: string;
  parts: Part[];
  /** Each function, with the code that it is in. */
  around: Map<Func, Func | Part>;
  /** Undefined also where the recorded lines are those of another version. */
  recorded: RecordedFile | undefined;
}

/** The project's code as it was before the change. A file is parsed when it is first needed. */
export class Outlines {
  private readonly files = new Map<string, SourceFile>();
  private paths: Set<string> | undefined;

  constructor(
    private readonly suite: Suite,
    private readonly project: Project,
  ) {}

  /** Gives a changed file its old text. */
  replace(path: string, text: string, parts: Part[] | undefined, isFitting: boolean): SourceFile {
    const file: SourceFile = {
      path,
      text,
      parts: parts ?? [unreadPart(path, text)],
      around: new Map(),
      recorded: isFitting ? this.suite.files.get(path) : undefined,
    };
    const note = (code: Func | Part): void => {
      for (const func of code.functions) {
        file.around.set(func, code);
        note(func);
      }
    };
    file.parts.forEach(note);
    this.files.set(path, file);
    return file;
  }

  /** The files of one runtime that hold a text. */
  *having(wanted: string | RegExp, ofJvm: boolean): Generator<SourceFile> {
    this.paths ??= new Set([...this.suite.files.keys(), ...this.project.sources()]);
    for (const path of this.paths) {
      if (isOfJvm(path) !== ofJvm) continue;
      const known = this.files.get(path);
      const text = known?.text ?? this.project.textOf(path);
      if (
        text === undefined ||
        !(typeof wanted === "string" ? text.includes(wanted) : wanted.test(text))
      )
        continue;
      yield known ?? this.read(path, text);
    }
  }

  private read(path: string, text: string): SourceFile {
    const [parts, recorded] = [this.project.outline(path, text), this.suite.files.get(path)];
    return this.replace(path, text, parts, !recorded || fits(path, recorded, text, parts));
  }
}

/** Code that cannot be parsed may use any word in it, and do anything with that. */
function unreadPart(path: string, text: string): Part {
  const words = (text.match(/[\p{ID_Continue}$]+/gu) ?? []).flatMap((word) => [
    word,
    `export ${word}`,
  ]);
  const { name } = posix.parse(path);
  const exports = isOfJvm(path) ? [name] : [ANY_MODULE, `module ${name}`];
  return {
    text,
    words: new Set([...words, ANY_MODULE]),
    functions: [],
    names: [],
    exports,
    hasEffects: true,
  };
}
