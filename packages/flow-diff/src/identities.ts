import { type Lines, Methods, type Names, parseKey } from "flow-format";
import { IdMap, perNames, withoutChance } from "flow-format/internal";

/** Numbers one side's methods, so that the same method has the same number on the other side. */
export class Identities {
  readonly numbersOf: (names: Names) => IdMap = perNames(
    (names) => new IdMap((id) => this.numberOf(names.of(id))),
  );

  private readonly keys = new Map<number, string>();

  private constructor(
    private readonly shared: Methods,
    private readonly lines: Lines,
    private readonly byLabel: boolean,
  ) {}

  /** Labels can tell functions apart only if both sides have them. */
  static forSides(a: Lines, b: Lines): [Identities, Identities] {
    const shared = new Methods();
    const byLabel = a.size > 0 && b.size > 0;
    return [new Identities(shared, a, byLabel), new Identities(shared, b, byLabel)];
  }

  numberOf(key: string): number {
    const source = this.byLabel ? this.lines.get(key) : undefined;
    const number = this.shared.add(
      source?.identity ? `${parseKey(key).class}#${source.identity}` : withoutChance(key, source),
    );
    if (!this.keys.has(number)) this.keys.set(number, key);
    return number;
  }

  /** The first key that this side had for a number. */
  keyOf(number: number): string {
    return this.keys.get(number) ?? this.shared.keys[number];
  }
}
