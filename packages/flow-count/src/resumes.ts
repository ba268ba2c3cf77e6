import { isNamed, RESUME_SUFFIX } from "flow-format/internal";

/**
 * How often async functions went on after an `await`, where links join those pieces to their calls.
 * A piece is no call and has no row, but flow-remap must still rank its key.
 */
export class Resumes {
  private readonly byFunction = new Map<string, number>();

  readonly add = (key: string, count: number): void => {
    const name = key.slice(0, -RESUME_SUFFIX.length);
    this.byFunction.set(name, (this.byFunction.get(name) ?? 0) + count);
  };

  /** Takes the `@resume` keys that have no call out of the counts. */
  takeFrom(calls: Map<string, number>): void {
    for (const [key, count] of calls) {
      if (count > 0 || !key.endsWith(RESUME_SUFFIX) || isNamed(key)) continue;
      calls.delete(key);
      this.add(key, 0);
    }
  }

  addTo<Row extends object>(row: Row): Row {
    const resumes = "name" in row ? this.byFunction.get(row.name as string) : undefined;
    return resumes === undefined ? row : { ...row, resumes };
  }
}
