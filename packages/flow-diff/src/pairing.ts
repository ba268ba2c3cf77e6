import { digestOf, type Strand } from "./strand.js";

export interface Pairing {
  pairs: [Strand, Strand][];
  onlyA: Strand[];
  onlyB: Strand[];
}

type Trait = (strand: Strand) => string | undefined | Promise<string>;

/** Pairs threads by name, then by first method. Among several alike, equal ones go together. */
export async function pairThreads(a: Strand[], b: Strand[]): Promise<Pairing> {
  const partners = new Map<Strand, Strand>();
  const taken = new Set<Strand>();

  const groups = async (left: Strand[], right: Strand[], trait: Trait) => {
    const byTrait = new Map<string, [Strand[], Strand[]]>();
    for (const [side, strands] of [left, right].entries()) {
      for (const strand of strands.filter((each) => !taken.has(each))) {
        const value = await trait(strand);
        if (value === undefined) continue;
        if (!byTrait.has(value)) byTrait.set(value, [[], []]);
        byTrait.get(value)?.[side].push(strand);
      }
    }
    return [...byTrait.values()].filter((group) => group[0].length > 0 && group[1].length > 0);
  };
  const pairInOrder = async (left: Strand[], right: Strand[], trait: Trait): Promise<void> => {
    for (const [ours, theirs] of await groups(left, right, trait)) {
      for (const [index, strand] of ours.slice(0, theirs.length).entries()) {
        partners.set(strand, theirs[index]);
        taken.add(strand).add(theirs[index]);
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
  const rest = (strands: Strand[]): Strand[] => strands.filter((strand) => !taken.has(strand));
  if (rest(a).length === 1 && rest(b).length === 1) await pairInOrder(a, b, () => "");

  const pairs = a.filter((strand) => taken.has(strand));
  return {
    pairs: pairs.map((strand) => [strand, partners.get(strand) as Strand]),
    onlyA: rest(a),
    onlyB: rest(b),
  };
}
