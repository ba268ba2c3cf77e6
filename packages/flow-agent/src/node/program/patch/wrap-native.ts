import { harmlessly } from "./harmlessly.js";
import { type Callable, replace } from "./wrap.js";

const { apply, construct } = Reflect;
const { captureStackTrace } = Error;

/** The name of the frame that calls the native function. */
const FRAME = "flow-agent's call";

const FIRST_FRAME = /\n +at .*?(flow-agent's call|$)/m;
const matchFirstFrame = FIRST_FRAME.exec.bind(FIRST_FRAME);

const { [FRAME]: call } = {
  [FRAME]: (target: Callable, self: unknown, args: unknown[], newTarget?: Callable): unknown =>
    newTarget ? construct(target, args, newTarget) : apply(target, self, args),
};

/** As `wrap`, for a native function or class. The errors that it raises keep the stack that they have without us. */
export function wrapNative(
  owner: object,
  name: string,
  around: (args: unknown[], proceed: () => unknown, self: object) => unknown,
): void {
  const onCall = (target: Callable, self: object, args: unknown[]): unknown => {
    try {
      return around(args, () => call(target, self, args), self);
    } catch (error) {
      throw restacked(error, onCall);
    }
  };
  const onNew = (target: Callable, args: unknown[], newTarget: object): object => {
    try {
      return around(
        args,
        () => call(target, target, args, newTarget as Callable),
        target,
      ) as object;
    } catch (error) {
      throw restacked(error, onNew);
    }
  };
  replace(owner, name, { __proto__: null, apply: onCall, construct: onNew });
}

/** An error that only passes through, from a function of the program's, keeps its own frames. */
function restacked(error: unknown, trap: Callable): unknown {
  harmlessly(() => {
    if (matchFirstFrame((error as Error).stack ?? "")?.[1]) captureStackTrace(error as Error, trap);
  });
  return error;
}
