import { PairCounts, printable } from "flow-format/internal";
import {
  type Ending,
  NONE,
  type Rest,
  type TaskData,
  type TreeData,
  taskHead,
} from "./tree-data.js";

/** In cells, of about 8 bytes of JSON each. A time takes as much as 2, and a rest as 7. */
const BUDGET = 300_000;

/** What the trees of a recording are made of, and how much more of it there is room for. */
export class Store {
  readonly cells = new PairCounts();
  times = 0;
  private readonly rests: Rest[] = [];
  private readonly endings: Ending[] = [];
  private readonly passed = new Map<Ending, number>();
  private readonly others = new Map<Ending, number>();
  private readonly tasks: TaskData[] = [];
  private readonly taskHeads = new Map<string, number>();

  get left(): number {
    return BUDGET - this.cells.size - 2 * this.times - 7 * this.rests.length;
  }

  addRest(rest: Rest): number {
    return this.rests.push(rest) - 1;
  }

  numberOf(ending: Ending, isPassed = false): number {
    const numbers = isPassed ? this.passed : this.others;
    const number = numbers.get(ending) ?? this.endings.push(ending) - 1;
    numbers.set(ending, number);
    return number;
  }

  /** What stands for the method in the first cell of a task's outermost call. */
  headOf(method: number, note: string): number {
    const name = `${method} ${note}`;
    const head =
      this.taskHeads.get(name) ?? taskHead(this.tasks.push([method, printable(note)]) - 1);
    this.taskHeads.set(name, head);
    return head;
  }

  data(): Omit<TreeData, "parts" | "scopes"> {
    const { size, first, second } = this.cells;
    const cells: number[] = [];
    for (let cell = 0; cell < size; cell++) {
      cells.push(first[cell] === NONE ? 0 : cell - first[cell], second[cell]);
    }
    const endings = this.endings.map((each) => (typeof each === "string" ? printable(each) : each));
    const tasks = this.tasks.length > 0 ? this.tasks : undefined;
    const passed = this.passed.size > 0 ? [...this.passed.values()] : undefined;
    return { cells, endings, passed, rests: this.rests, tasks };
  }
}
