import type { Events } from "../bytes/binary/events.js";
import { IdMap } from "../bytes/id-map.js";
import { type Names, perNames } from "../files/ids/names.js";
import { type Mark, stretches } from "./marks/mark.js";
import type { Batch, Thread } from "./thread.js";

/** Numbers methods by key, which is how processes and recordings are merged. */
export class Methods {
  /** The key of each number. */
  readonly keys: string[] = [];

  /** Turns one process's IDs into numbers. */
  readonly numbersOf: (names: Names) => IdMap = perNames(
    (names) => new IdMap((id) => this.add(names.of(id))),
  );

  private readonly numbers = new Map<string, number>();

  add(key: string): number {
    const number = this.numbers.get(key) ?? this.keys.push(key) - 1;
    this.numbers.set(key, number);
    return number;
  }
}

/** Follows one thread. Its methods return what is ready to be passed on, if anything. */
export interface Visitor<T> {
  /** The thread's next events, which are valid only until the result has been consumed. */
  visit(events: Events): Iterable<T> | undefined;
  /** Told of each mark, between the events before and after it. A throw's exits then come alone. */
  mark?(mark: Mark): void;
  end?(): Iterable<T> | undefined;
}

/** Gives each thread's events to a visitor of its own, and yields what the visitors return. */
export async function* walk<T>(
  batches: AsyncIterable<Batch>,
  visitorFor: (thread: Thread) => Visitor<T>,
): AsyncGenerator<T> {
  const open = new Map<Thread, Visitor<T>>();
  for await (const { thread, events, marks, last } of batches) {
    const visitor = open.get(thread) ?? visitorFor(thread);
    if (last) open.delete(thread);
    else open.set(thread, visitor);
    for (const [some, mark] of stretches({ events, marks: visitor.mark && marks })) {
      if (mark) visitor.mark?.(mark);
      // Not yield*, which would wait a turn even for nothing.
      if (some.length > 0) for (const result of visitor.visit(some) ?? []) yield result;
    }
    if (last) yield* visitor.end?.() ?? [];
  }
}

/** {@link walk}, for visitors that only collect. */
export async function walkAll(
  batches: AsyncIterable<Batch>,
  visitorFor: (thread: Thread) => Visitor<never>,
): Promise<void> {
  await walk(batches, visitorFor).next();
}
