import { type ComparedThread, digestOf } from "./compared-thread.js";

export interface Pairing {
  pairs: [ComparedThread, ComparedThread][];
  onlyA: ComparedThread[];
  onlyB: ComparedThread[];
}

type Trait = (thread: ComparedThread) => string | undefined | Promise<string>;

/** Pairs threads by name, then by first method. Among several alike, equal ones go together. */
export async function pairThreads(a: ComparedThread[], b: ComparedThread[]): Promise<Pairing> {
  const partners = new Map<ComparedThread, ComparedThread>();
  const taken = new Set<ComparedThread>();

  const groups = async (left: ComparedThread[], right: ComparedThread[], trait: Trait) => {
    const byTrait = new Map<string, [ComparedThread[], ComparedThread[]]>();
    for (const [side, threads] of [left, right].entries()) {
      for (const thread of threads.filter((each) => !taken.has(each))) {
        const value = await trait(thread);
        if (value === undefined) continue;
        if (!byTrait.has(value)) byTrait.set(value, [[], []]);
        byTrait.get(value)?.[side].push(thread);
      }
    }
    return [...byTrait.values()].filter((group) => group[0].length > 0 && group[1].length > 0);
  };
  const pairInOrder = async (
    left: ComparedThread[],
    right: ComparedThread[],
    trait: Trait,
  ): Promise<void> => {
    for (const [ours, theirs] of await groups(left, right, trait)) {
      for (const [index, thread] of ours.slice(0, theirs.length).entries()) {
        partners.set(thread, theirs[index]);
        taken.add(thread).add(theirs[index]);
      }
    }
  };

  const traits: Trait[] = [({ name }) => name || undefined, ({ firstMethod }) => `${firstMethod}`];
  for (const trait of traits) {
    for (const [left, right] of await groups(a, b, trait)) {
      if (left.length + right.length > 2) {
        await pairInOrder(left, right, digestOf);
        await pairInOrder(left, right, traits[1]);
      }
      await pairInOrder(left, right, () => "");
    }
  }
  const rest = (threads: ComparedThread[]): ComparedThread[] =>
    threads.filter((thread) => !taken.has(thread));
  if (rest(a).length === 1 && rest(b).length === 1) await pairInOrder(a, b, () => "");

  const pairs = a.filter((thread) => taken.has(thread));
  return {
    pairs: pairs.map((thread) => [thread, partners.get(thread) as ComparedThread]),
    onlyA: rest(a),
    onlyB: rest(b),
  };
}
