import { parseKey, RESUME_SUFFIX, sourceHash } from "flow-format/internal";
import { allFunctions, type Func, type Part } from "./sources/outline.js";
import { isOfJvm } from "./sources/project.js";
import type { Method, RecordedFile } from "./suite.js";

/** Whether a text is the one that was recorded. Without its hash, whether its functions are where they were. */
export function fits(
  path: string,
  file: RecordedFile,
  text: string,
  parts: Part[] | undefined,
): boolean {
  if (file.hashes.size > 0) return file.hashes.size === 1 && file.hashes.has(sourceHash(text));
  const functions = allFunctions(parts?.flatMap((part) => part.functions) ?? []);
  return file.methods.every((method) => {
    if (
      !parts ||
      method.generated ||
      method.line === undefined ||
      method.key.endsWith(RESUME_SUFFIX)
    )
      return true;
    if (functions.some((each) => isRecordOf(path, each, method))) return true;
    // A class file also has methods that no member of the source stands for.
    const { simpleClass, method: name } = parseKey(method.key);
    const isMade = /\$\d/.test(simpleClass) || /^<|^value(?:s|Of)$/.test(name);
    return isOfJvm(path) && (isMade || !functions.some((each) => each.name === name));
  });
}

/** Whether a recorded method is this function. In Node, functions that share a line are not told apart. */
export function isRecordOf(
  path: string,
  { name, line, bodyLine, lastLine }: Func,
  method: Method,
): boolean {
  if (!isOfJvm(path)) return isWithin(method.line, line, bodyLine);
  // A constructor's first line may be that of a field.
  const isThere = [method.line, method.lastLine].some((at) => isWithin(at, line, lastLine));
  return isThere && parseKey(method.key).method === name;
}

/** The recorded methods of a function and of the closures that it makes. None if it was not recorded itself. */
export function methodsOf(path: string, file: RecordedFile | undefined, func: Func): Method[] {
  if (!file || file.isUnsure) return [];
  const own = file.methods.filter((method) => isRecordOf(path, func, method));
  if (own.length === 0) return [];
  return [
    ...new Set([
      ...own,
      ...file.methods.filter(({ line }) => isWithin(line, func.line, func.lastLine)),
    ]),
  ];
}

function isWithin(at: number | undefined, first: number, last: number): boolean {
  return at !== undefined && first <= at && at <= last;
}
