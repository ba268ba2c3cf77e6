import { read, type Span, type Thread, walkAll } from "flow-format";
import { CallStack, type ProcessMarks } from "flow-format/internal";
import type { Identities } from "../identities.js";
import type { Side } from "../side.js";

/** Takes the calls that one test made on one thread. */
export interface TestVisitor {
  enter(method: number): void;
  exit(threw: string | true | undefined): void;
  end?(): void;
}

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
          visitors.set(test.id, visitorFor(test, thread, test.thread === found.label));
        }
        current = test ? visitors.get(test.id) : undefined;
      },
      enter({ id }) {
        current?.enter(numbers.get(id));
        return current;
      },
      exit: ({ data: visitor }, threw) => visitor?.exit(threw),
      end() {
        for (const visitor of visitors.values()) visitor?.end?.();
      },
    });
  });
}
