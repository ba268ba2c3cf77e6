import { posix } from "node:path";
import type { Warn } from "flow-format";
import { printable } from "flow-format/internal";
import type { FileChange } from "./diff/change.js";
import { editOf } from "./edits.js";
import { staticInitializersCalling } from "./initializers.js";
import type { Outlines, SourceFile } from "./outlines.js";
import { methodsOf } from "./recorded-source.js";
import { difference, type Func, type Part } from "./sources/outline.js";
import { isOfJvm, type Project } from "./sources/project.js";
import { signOf } from "./sources/script.js";
import type { Method, Process, Suite, Test } from "./suite.js";
import { TestFiles } from "./test-files.js";

/** The start of the identity of a function that declares a file's tests. */
const DESCRIBES = /^(?:describe|suite|context)\b/;

/**
 * Follows changes to the tests that they can affect. Where the recording has a function, it says who
 * depends on it. Any other code is followed by its names, up to the recorded functions that use them.
 * Each method takes `because`, the changed function or file that it started from.
 */
export class Selection {
  readonly tests = new Map<Test, string>();
  /** The files or classes to be run whole, since they may have tests that the recording lacks. */
  readonly wholes = new Map<string, { path: string; because: string }>();
  /** Why every test is to be run, if it is. */
  everything: string | undefined;

  private readonly testFiles: TestFiles;
  private readonly deleted = new Set<Test>();
  private readonly methods = new Map<Method, string>();
  private readonly followed = new Set<Part | string>();
  /** Wider steps wait, so that a test gets the nearest reason that it has. */
  private readonly later: (() => void)[] = [];
  private firstChange: string | undefined;

  constructor(
    private readonly suite: Suite,
    private readonly project: Project,
    private readonly outlines: Outlines,
    private readonly warn: Warn,
  ) {
    this.testFiles = new TestFiles(suite);
  }

  /** `stale` are the files that are neither as recorded nor in the diff. */
  select(changes: FileChange[], stale: string[] = []): this {
    for (const change of changes) this.addChange(change);
    // A test that used one may take another way by now.
    if (this.firstChange !== undefined)
      for (const path of stale) this.later.push(() => this.addFile(path, path));
    while (this.later.length > 0 && !this.isFull) {
      for (const step of this.later.splice(0)) step();
      if (this.later.length > 0 || this.isFull) continue;
      for (const [file, part, because] of staticInitializersCalling(this.methods, this.outlines))
        this.addPart(file, part, because);
    }
    const because = this.firstChange;
    if (because !== undefined && this.suite.isCutShort)
      this.addAll(because, "the recording was cut short");
    for (const test of this.suite.tests.values()) {
      // Nothing is known of a test with no call.
      const reason = this.everything ?? (test.hasCalls ? undefined : because);
      if (reason !== undefined) this.addTests([test], reason);
    }
    for (const test of this.deleted) this.tests.delete(test);
    return this;
  }

  /** Whether every recorded test is selected. Nothing is followed further then. */
  get isFull(): boolean {
    return this.everything !== undefined || this.tests.size === this.suite.tests.size;
  }

  private addChange(change: FileChange): void {
    const { oldPath, newPath } = change;
    const path = (oldPath ?? newPath) as string;
    const recorded = this.suite.files.get(path);
    const { texts, outlines, fits } = editOf(change, "before", this.suite, this.project);
    if (!fits)
      this.warn(
        `${printable(path)}: the diff does not fit the source that was recorded, so all of the file counts as changed`,
      );
    const isInPlace = fits && oldPath === newPath;
    const [lost, gained] =
      outlines && isInPlace ? [difference(...outlines), difference(outlines[1], outlines[0])] : [];
    if (lost && gained && lost.parts.length + lost.functions.length + gained.parts.length === 0)
      return;

    this.firstChange ??= path;
    const file = this.outlines.replace(path, texts?.[0] ?? "", outlines?.[0], fits);
    const asTests =
      newPath && this.testFiles.nameOf(newPath, texts?.[1] ?? this.project.textOf(newPath) ?? "");
    const ownTests = this.testFiles.testsIn(path);
    if (oldPath !== newPath && oldPath !== undefined)
      for (const test of ownTests) this.deleted.add(test);
    if (!recorded && !asTests && ownTests.length === 0) {
      this.addAll(path, "the recording knows nothing of it", "; --ignore lifts that");
      return;
    }
    const isOnlyInFunctions =
      lost?.parts.length === 0 &&
      gained?.parts.length === 0 &&
      lost.functions.every((func) =>
        methodsOf(path, recorded, func).some(({ tests }) => tests.size > 0),
      );
    if (asTests && !isOnlyInFunctions)
      this.wholes.set(asTests, { path: newPath, because: newPath });

    // The functions that a changed part holds are among those of its file.
    for (const func of lost?.functions ?? []) this.addFunction(file, func);
    const parts =
      lost && gained ? [...lost.parts, ...gained.parts] : [...file.parts, ...(outlines?.[1] ?? [])];
    const changed = [...(lost?.functions ?? []), ...(gained?.functions ?? [])];
    // An import in Java does nothing but name a class, so it may be a part of a change to the methods.
    const isPlaced = ({ text, names: [name] }: Part): boolean =>
      isOfJvm(path) && text.startsWith(" import ") && changed.some(({ words }) => words.has(name));
    this.later.push(() => {
      if (!parts.every(isPlaced)) this.addFile(path, path);
      for (const part of parts) this.addPart(file, part, path);
      if (!lost && ownTests.length === 0 && !asTests) this.addLoaders(path, path);
      if (!outlines && ownTests.length === 0 && !asTests)
        this.addAll(
          path,
          texts ? "its code cannot be read" : "neither side of its diff is on disk",
        );
    });
  }

  /** One that was not recorded stands for the code around it. */
  private addFunction(file: SourceFile, func: Func, given?: string): void {
    const methods = methodsOf(file.path, file.recorded, func);
    const because = given ?? methods[0]?.key ?? file.path;
    for (const method of methods) this.addMethod(method, because);
    if (methods.length > 0) return;
    const around = file.around.get(func) as Func | Part;
    if ("line" in around) this.addFunction(file, around, given);
    else {
      this.later.push(() => {
        if (given === undefined) this.addFile(file.path, because);
        this.addPart(file, around, because);
      });
    }
  }

  private addMethod(method: Method, because: string): void {
    if (this.methods.has(method)) return;
    this.methods.set(method, because);
    this.addTests(method.tests, because);
    for (const [process, outermosts] of method.outside)
      for (const outermost of outermosts)
        this.later.push(() => this.addOutside(process, outermost, because));
  }

  /** What ran to set up one file's tests is that file's. Anything else may be any test's in its process. */
  private addOutside(process: Process, outermost: Method | undefined, because: string): void {
    const { file = "", identity = "" } = outermost ?? {};
    if (this.testFiles.testsIn(file).length === 0 || !(isOfJvm(file) || DESCRIBES.test(identity))) {
      this.addProcess(process, because);
      return;
    }
    this.addTestFile(file, because);
    // Other classes may inherit the set-up, or name it as their source of arguments.
    if (isOfJvm(file)) this.addUsers(posix.parse(file).name, file, because);
  }

  private addPart(file: SourceFile, part: Part, because: string): void {
    if (this.followed.has(part)) return;
    this.followed.add(part);
    const { path } = file;
    if (isOfJvm(path) && part.exports.length > 0) this.addFile(path, because);
    if (this.testFiles.testsIn(path).length > 0) {
      if (part.hasEffects) this.addTestFile(path, because);
    } else if (part.hasEffects) {
      const isOfTests =
        this.testFiles.nameOf(path, file.text || (this.project.textOf(path) ?? "")) !== undefined;
      // A file that has functions and is not in the recording was not loaded.
      if (this.suite.files.has(path) && !(isOfTests && isOfJvm(path)))
        this.addLoaders(path, because);
      else if (file.around.size === 0 && !isOfTests && path !== because)
        this.addLoaders(this.fileOf(because), because);
    }
    for (const name of part.names) this.addUsersIn(file, name, because);
    for (const word of part.exports) this.addUsers(word, path, because);
  }

  private addUsers(word: string, from: string, because: string): void {
    if (this.followed.has(word)) return;
    this.followed.add(word);
    this.later.push(() => {
      for (const file of this.outlines.having(signOf(word), isOfJvm(from))) {
        // Parsing takes most of the time.
        if (this.isFull) return;
        this.addUsersIn(file, word, because);
      }
    });
  }

  private addUsersIn(file: SourceFile, word: string, because: string): void {
    for (const part of file.parts) if (part.words.has(word)) this.addPart(file, part, because);
    for (const func of file.around.keys())
      if (func.words.has(word)) this.addFunction(file, func, because);
  }

  /** All that used a file. */
  private addFile(path: string, because: string): void {
    for (const method of this.suite.files.get(path)?.methods ?? []) this.addMethod(method, because);
    this.addTestFile(path, because);
  }

  private addTestFile(path: string, because: string): void {
    const tests = this.testFiles.testsIn(path);
    this.addTests(tests, because);
    if (tests.length === 0 || this.deleted.has(tests[0])) return;
    const name = this.testFiles.nameOf(path, this.project.textOf(path) ?? "") as string;
    if (!this.wholes.has(name)) this.wholes.set(name, { path, because });
  }

  private addLoaders(path: string, because: string): void {
    const processes = this.suite.files.get(path)?.processes;
    if (!processes) this.addTests(this.suite.tests.values(), because);
    for (const process of processes ?? []) this.addProcess(process, because);
  }

  /** A process without tests, such as a server or a command that a test started, may serve any. */
  private addProcess({ tests }: Process, because: string): void {
    this.addTests(tests.size > 0 ? tests : this.suite.tests.values(), because);
  }

  private addTests(tests: Iterable<Test>, because: string): void {
    for (const test of tests) if (!this.tests.has(test)) this.tests.set(test, because);
  }

  private addAll(path: string, why: string, advice = ""): void {
    this.everything ??= path;
    this.warn(`${printable(path)}: ${why}, so every test is selected${advice}`);
  }

  private fileOf(because: string): string {
    return [...this.methods.keys()].find(({ key }) => key === because)?.file ?? because;
  }
}
