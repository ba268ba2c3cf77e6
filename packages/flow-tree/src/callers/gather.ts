import {
  type Input,
  type Lines,
  Methods,
  type ReadOptions,
  read,
  Selection,
  walkAll,
} from "flow-format";
import { CallStack, type Frame, IdMap, Patterns, perNames, type Stack } from "flow-format/internal";
import { Paths, TOP } from "./paths.js";

/** An open call's path is worked out only when a call under it matches. */
const UNKNOWN = -3;

interface OpenCall {
  path: number;
  /** Where its time is added, or -1. */
  end: number;
}

/** Reads the paths that lead to the calls that match. Their methods are numbered as in `keys`. */
export async function gather(
  inputs: readonly Input[],
  wanted: readonly string[],
  options: ReadOptions & { lines: Lines; time?: boolean | undefined },
): Promise<{ paths: Paths; keys: string[] }> {
  const { lines, ids, warn } = options;
  const filter = { to: wanted };
  const patterns = new Patterns(filter);
  new Selection(filter, { patterns, lines }).survey(inputs, { ids, warn });
  const matchesOf = perNames(
    (names) =>
      new IdMap((id) => {
        const key = names.recorded(id);
        const source = lines.sourceIn(names, key);
        return Number(patterns.match(patterns.to, key, source?.label, source));
      }),
  );

  const paths = new Paths();
  const methods = new Methods();
  await walkAll(read(inputs, options), (thread) => {
    patterns.learnThread(thread);
    const [matches, numbers] = [matchesOf(thread.names), methods.numbersOf(thread.names)];
    /** The methods that are being timed. A recursion's time counts once. */
    const timed = new Set<number>();
    const pathOf = ({ frames, depth }: Stack<OpenCall>): number => {
      let known = depth;
      while (known > 0 && frames[known - 1].data.path === UNKNOWN) known--;
      let path = known > 0 ? frames[known - 1].data.path : TOP;
      for (; known < depth; known++) {
        path = paths.extend(path, numbers.get(frames[known].id));
        frames[known].data.path = path;
      }
      return path;
    };
    const exit = ({ id, data, context }: Frame<OpenCall>, now = 0): void => {
      if (data.end < 0) return;
      timed.delete(id);
      paths.addTime(data.end, Math.max(0, now - (context.time ?? now)));
    };
    return new CallStack<OpenCall>({
      enter({ id, data = { path: UNKNOWN, end: -1 } }, stack) {
        data.path = UNKNOWN;
        data.end = -1;
        if (!matches.get(id)) return data;
        const end = paths.count(pathOf(stack), numbers.get(id));
        if (!options.time || timed.has(id)) return data;
        data.end = end;
        timed.add(id);
        return data;
      },
      exit: (frame, _, stack) => exit(frame, stack.context.time),
      end({ frames, depth, context }) {
        for (const frame of frames.slice(0, depth)) exit(frame, context.time);
      },
    });
  });
  patterns.report(warn);
  return { paths, keys: methods.keys };
}
