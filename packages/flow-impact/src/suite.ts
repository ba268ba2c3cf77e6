import {
  type Input,
  Lines,
  Methods,
  type Names,
  type ReadOptions,
  read,
  readJournal,
  type Source,
  type Span,
  walkAll,
} from "flow-format";
import {
  durationOf,
  PairCounts,
  perNames,
  TestPlaces,
  withOwn,
  withRoom,
} from "flow-format/internal";

/** All the runs of one name. */
export interface Test {
  name: string;
  /** In milliseconds. */
  time: number;
  hasCalls: boolean;
}

export interface Method extends Source {
  key: string;
  tests: Set<Test>;
  /** The processes that called it outside any test, each with the outermost methods of those calls. */
  outside: Map<Process, Set<Method | undefined>>;
  /** Only on the JVM. */
  callers: Set<Method>;
}

export interface Process {
  tests: Set<Test>;
}

export interface RecordedFile {
  methods: Method[];
  /** Those that loaded it. Undefined where a pipe tells only of what was called. */
  processes: Set<Process> | undefined;
  /** One for each version that ran, where the launcher noted it. */
  hashes: Set<string>;
  /** The recorder left out some of its code, or ran several versions of it. */
  isUnsure: boolean;
}

/** Who called what, in a recording of tests. */
export interface Suite {
  tests: Map<string, Test>;
  files: Map<string, RecordedFile>;
  places: TestPlaces;
  /** The recorder stopped before the tests did. */
  isCutShort: boolean;
}

export async function readSuite(inputs: readonly Input[], options: ReadOptions): Promise<Suite> {
  const suite: Suite = {
    tests: new Map(),
    files: new Map(),
    places: new TestPlaces(),
    isCutShort: false,
  };
  const [lines, numbers, methods] = [options.lines ?? new Lines(), new Methods(), [] as Method[]];
  const methodAt = (number: number): Method =>
    (methods[number] ??= {
      key: numbers.keys[number],
      tests: new Set(),
      outside: new Map(),
      callers: new Set(),
    });
  const processes = new Map<Names, Process>();
  const processOf = (names: Names): Process =>
    processes.get(names) ?? (processes.set(names, { tests: new Set() }).get(names) as Process);
  const timed = new Set<string>();
  const testOf = (span: Span, process: Process): Test => {
    const test = suite.tests.get(span.name) ?? { name: span.name, time: 0, hasCalls: false };
    suite.tests.set(span.name, test);
    process.tests.add(test);
    if (timed.size < timed.add(span.id).size) test.time += durationOf(span) ?? 0;
    return test;
  };

  const spansIn = new Map<string, Iterable<Span>>();
  const reading = withOwn(options, {
    lines,
    needs: ["tests", "lines"],
    onNames: processOf,
    onMarks: (marks) => spansIn.set(marks.directory, marks.spans("tests")),
  });
  const isJvm = perNames((names) => [...names.entries()].some(([key]) => /\)[^()]+$/.test(key)));
  const edges = new PairCounts();
  /** For each method, the stretch in which it was last noted, and its last caller. */
  let [seen, lastCallers, stretches] = [new Float64Array(0), new Int32Array(0), 0];
  await walkAll(read(inputs, reading), ({ names }) => {
    const [ids, process] = [numbers.numbersOf(names), processOf(names)];
    let [stack, depth, stretch] = [new Int32Array(0), 0, ++stretches];
    let span: Span | null | undefined;
    let test: Test | undefined;
    const note = (method: Method): void => {
      if (test) {
        method.tests.add(test);
        test.hasCalls = true;
        return;
      }
      // Where tests overlap, it may be any test's call.
      const outermost = span === null ? undefined : methodAt(stack[0]);
      method.outside.set(
        process,
        (method.outside.get(process) ?? new Set<Method | undefined>()).add(outermost),
      );
    };
    return {
      mark({ context }) {
        if (context.test === span) return;
        span = context.test;
        test = span ? testOf(span, process) : undefined;
        stretch = ++stretches;
      },
      visit(events): undefined {
        stack = withRoom(stack, depth + events.length + 1);
        const wantsCallers = isJvm(names);
        for (let i = 0; i < events.length; i++) {
          if (events[i] < 0) {
            depth = Math.max(depth + events[i], 0);
            continue;
          }
          const number = ids.get(events[i]);
          if (number >= seen.length)
            [seen, lastCallers] = [withRoom(seen, number + 1), withRoom(lastCallers, number + 1)];
          if (depth === 0) {
            if (!test && stack[0] !== number) stretch = ++stretches;
          } else if (wantsCallers && lastCallers[number] !== ~stack[depth - 1]) {
            lastCallers[number] = ~stack[depth - 1];
            edges.intern(stack[depth - 1], number);
          }
          stack[depth++] = number;
          if (seen[number] === stretch) continue;
          seen[number] = stretch;
          note(methodAt(number));
        }
      },
    };
  });
  for (let i = 0; i < edges.size; i++)
    methodAt(edges.second[i]).callers.add(methodAt(edges.first[i]));

  for (const [names, process] of processes) {
    const { directory } = names.origin;
    const journal = directory === undefined ? undefined : readJournal(directory);
    suite.isCutShort ||= journal?.end === "limit" || journal?.end === "error";
    for (const span of spansIn.get(directory ?? "") ?? []) testOf(span, process);
    const skipped = new Set(journal?.skipped.map(({ name }) => name));
    for (const [key] of names.entries()) {
      const source = lines.sourceIn(names, key);
      if (source?.file === undefined) continue;
      const file = suite.files.get(source.file) ?? {
        methods: [],
        processes: new Set(),
        hashes: new Set(),
        isUnsure: false,
      };
      suite.files.set(source.file, file);
      const method = methodAt(numbers.add(key));
      if (method.file !== source.file) file.methods.push(Object.assign(method, source));
      file.isUnsure ||=
        method.line !== source.line || skipped.has(key) || skipped.has(key.split("#")[0]);
      if (source.hash !== undefined) file.hashes.add(source.hash);
      if (journal) file.processes?.add(process);
      else file.processes = undefined;
    }
  }
  suite.places.add(suite.tests.values());
  return suite;
}
