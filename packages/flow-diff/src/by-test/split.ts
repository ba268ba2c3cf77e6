import { read, type Span, type Thread, walkAll } from "flow-format";
import { CallStack, type ProcessMarks } from "flow-format/internal";
import type { Identities } from "../identities.js";
import type { Side } from "../side.js";
import { type CallSink, isTask, TaskSorter } from "../task-sorter.js";

/** Takes the calls that one test made on one thread. */
export type TestVisitor = CallSink;

/** Reads a side once, and hands each call to its test's visitor, if that has one. */
export async function splitByTest(
  { path, options, labels }: Side,
  methods: Identities,
  visitorFor: (test: Span, thread: Thread, isOwnThread: boolean) => TestVisitor | undefined,
  onMarks?: (marks: ProcessMarks) => void,
): Promise<void> {
  await walkAll(read([path], { ...options, needs: ["tests"], onMarks }), (found) => {
    const thread = { ...found, label: labels.get(found.label) ?? found.label };
    const numbers = methods.numbersOf(thread.names);
    const visitors = new Map<string, TestVisitor | undefined>();
    let current: TestVisitor | undefined;
    return new CallStack<TestVisitor | undefined>({
      mark({ test }) {
        if (test && !visitors.has(test.id)) {
          const visitor = visitorFor(test, thread, test.thread === found.label);
          visitors.set(test.id, visitor && found.isByCause ? new TaskSorter(visitor) : visitor);
        }
        current = test ? visitors.get(test.id) : undefined;
      },
      enter({ id, depth, context }, { frames }) {
        const caller = depth > 0 ? frames[depth - 1].context : undefined;
        current?.enter(numbers.get(id), isTask(context, caller));
        return current;
      },
      exit: ({ data: visitor }, threw) => visitor?.exit(threw),
      end() {
        for (const visitor of visitors.values()) visitor?.end?.();
      },
    });
  });
}
