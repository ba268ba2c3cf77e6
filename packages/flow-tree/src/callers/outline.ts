import { type Calls, LOST, type Paths, TOP } from "./paths.js";

/** About how many lines are shown, unless a depth is asked for. */
const SCREEN = 36;

/** More test functions than this, side by side, are one line. */
const FEW_TESTS = 3;

/** A caller one level further out must have this many times the calls to be shown as soon. */
const FALL_PER_LEVEL = 4;

/** A method, or one of the callers of another branch, with the calls that came that way. */
export class Branch {
  count = 0;
  time = 0;
  isShown = false;
  /** Each `path` leads to this branch's caller. */
  private calls: Calls[] = [];
  private found: Branch[] | undefined;

  /** The root is at level -1, and its callers are the methods that were asked about. */
  constructor(
    private readonly paths: Paths,
    readonly method: number,
    readonly level: number,
  ) {}

  static rootOf(paths: Paths): Branch {
    const root = new Branch(paths, TOP, -1);
    root.found = root.group(paths.calls());
    return root;
  }

  get hasCallers(): boolean {
    return this.found ? this.found.length > 0 : this.calls.some(({ path }) => path !== TOP);
  }

  /** The most time first, and then the most calls. */
  get callers(): Branch[] {
    const { paths } = this;
    this.found ??= this.group(
      this.calls
        .filter(({ path }) => path !== TOP)
        .map(({ path, ...sums }) =>
          path === LOST
            ? { ...sums, method: LOST, path: TOP }
            : { ...sums, method: paths.methodOf(path), path: paths.outerOf(path) },
        ),
    );
    this.calls = [];
    return this.found;
  }

  private group(all: Calls[]): Branch[] {
    const branches = new Map<number, Branch>();
    for (const calls of all) {
      const { method } = calls;
      const branch = branches.get(method) ?? new Branch(this.paths, method, this.level + 1);
      branches.set(method, branch);
      branch.count += calls.count;
      branch.time += calls.time;
      branch.calls.push(calls);
    }
    return [...branches.values()].sort((a, b) => b.time - a.time || b.count - a.count);
  }
}

/** What stands under a branch: callers that are shown, and then groups of others, a line for each. */
export function partsOf(
  branch: Branch,
  isTest: (branch: Branch) => boolean,
): { shown: Branch[]; groups: Branch[][] } {
  const shown = branch.callers.filter((each) => each.isShown);
  const rest = branch.callers.filter((each) => !each.isShown);
  const [own, tests] = [rest.filter((each) => !isTest(each)), rest.filter(isTest)];
  const tellsMore = shown.length > 0 || (own.length === 0 && tests.length > 1);
  return { shown, groups: tellsMore ? [own, tests].filter(({ length }) => length > 0) : [] };
}

/**
 * Marks the branches that fill one screen. The methods and their direct callers come first, however
 * rare, and test code last.
 */
export function pickScreen(root: Branch, isTest: (branch: Branch) => boolean): void {
  const weightOf = ({ count, time, level }: Branch): number =>
    (time || count * 1e-9) / FALL_PER_LEVEL ** level;
  const rankOf = (branch: Branch): number => (isTest(branch) ? 2 : Number(branch.level > 1));
  const linesUnder = (branch: Branch): number => {
    const { shown, groups } = partsOf(branch, isTest);
    return shown.reduce((sum, each) => sum + 1 + linesUnder(each), groups.length);
  };
  let next = root.callers.slice(0, SCREEN);
  while (next.length > 0 && linesUnder(root) < SCREEN) {
    const [best, ...others] = next.sort(
      (a, b) => rankOf(a) - rankOf(b) || weightOf(b) - weightOf(a),
    );
    best.isShown = true;
    const own = best.callers.filter((each) => !isTest(each));
    const callers = best.callers.length - own.length > FEW_TESTS ? own : best.callers;
    next = [...others, ...callers.slice(0, SCREEN)];
  }
}
