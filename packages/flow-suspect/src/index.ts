import {
  FlowError,
  type Input,
  Lines,
  type ReadOptions,
  read,
  type Span,
  walkAll,
} from "flow-format";
import {
  durationOf,
  Patterns,
  rankSuspects,
  type Suspect,
  statusOf,
  TestSteps,
  withOwn,
} from "flow-format/internal";

export type { Suspect };

const GROUPS_NAMED = 5;

/**
 * Ranks the methods that failed tests reached, most suspect first. The filter's `test`, `id`, `status` and
 * `slowest` pick the failures to explain, and the passed tests still count.
 * `warn` is told what the ranking rests on.
 */
export async function suspects(
  inputs: readonly Input[],
  options: ReadOptions = {},
): Promise<Suspect[]> {
  const { warn, lines = new Lines() } = options;
  const { test, id, status, slowest, ...filter } = options.filter ?? {};
  const steps = new TestSteps();
  // A recording also lists the tests that have no call.
  const tests = new Map<string, Span>();
  const reading = withOwn(options, {
    filter,
    lines,
    needs: ["tests"],
    marks: ["throws"],
    onMarks(marks) {
      for (const span of marks.spans("tests")) tests.set(span.id, span);
    },
  });
  await walkAll(read(inputs, reading), steps.visitorFor);
  for (const { span } of steps.runs()) tests.set(span.id, span);

  const all = [...tests.values()];
  const picked = pick(all, { ...options, filter: { test, id, status } });
  const failures = picked.filter((span) => span.status === "failed");
  failures.sort((a, b) => (durationOf(b) ?? 0) - (durationOf(a) ?? 0));
  const failed = new Set(failures.slice(0, slowest).map((span) => span.id));
  if (failed.size === 0) {
    warn?.(noFailure(picked, picked.length < all.length));
    return [];
  }
  const { suspects, groups } = rankSuspects(steps, lines, (span) => failed.has(span.id));
  for (const span of groups.flat()) failed.delete(span.id);
  if (failed.size > 0) {
    const unexplained = all.filter((span) => failed.has(span.id));
    warn?.(`no recorded method outside test code is reached by ${listOf(unexplained)}`);
  }
  if (groups.length > 0 && !all.some(({ status }) => status === "passed"))
    warn?.("no test passed, so there is nothing to compare with; record more of the suite");
  for (const line of describeGroups(groups)) warn?.(line);
  return suspects;
}

function pick(tests: Span[], { filter = {}, warn }: ReadOptions): Span[] {
  const patterns = new Patterns(filter);
  for (const { name } of tests) patterns.spans.test.learn([name]);
  const named = tests.filter(({ name }) => patterns.wantsTest(name));
  patterns.keptAny = true;
  patterns.report(warn);
  const { id: ids = [], status: statuses = [] } = filter;
  const fits = (span: Span, id: string): boolean => `/${span.id}`.endsWith(`/${id}`);
  const missing = ids.find((id) => !tests.some((span) => fits(span, id)));
  if (missing !== undefined) throw new FlowError(`no test is ${missing}`);
  return named
    .filter((span) => ids.length === 0 || ids.some((id) => fits(span, id)))
    .filter((span) => statuses.length === 0 || statuses.includes(statusOf(span)));
}

function noFailure(tests: Span[], arePicked: boolean): string {
  if (tests.length === 0) return "no test was found";
  const unfinished = tests.filter(({ status }) => status === undefined);
  const rest = unfinished.length > 0 ? `, but ${listOf(unfinished)} never ended` : "";
  return `no test ${arePicked ? "that is picked " : ""}failed${rest}`;
}

function describeGroups(groups: Span[][]): string[] {
  if (groups.length < 2) return [];
  const more = groups.length - GROUPS_NAMED;
  return [
    ...groups.slice(0, GROUPS_NAMED).map((group, index) => `group ${index + 1}: ${listOf(group)}`),
    ...(more > 0 ? [`and ${more} more; --test picks the failures to explain`] : []),
  ];
}

function listOf([first, ...others]: Span[]): string {
  return first.name + (others.length > 0 ? ` and ${others.length} more` : "");
}
