import { parseKey } from "flow-format";
import { isNamed } from "flow-format/internal";

const JVM_READER = /^(?:(?:get|is|has)[A-Z]\w*|toString|hashCode|size|isEmpty|values|<clinit>)$/;
const JVM_WRITER = /^(?:set[A-Z]\w*|equals|compareTo)$/;
const NODE = /(?:^|\.)(?:[gs]et [^.]+|is[A-Z]\w*|toString|valueOf|constructor|noop)$/;

/** Whether a method looks like a getter, a setter or a constructor. A call of it that does more is not trivial. */
export function looksTrivial(key: string): boolean {
  const { method, parameters } = parseKey(key);
  if (!parameters) return !isNamed(key) && NODE.test(method);
  if (method === "<init>" || /^access\$\d+$/.test(method)) return true;
  return [JVM_READER, JVM_WRITER][parameters.length]?.test(method) ?? false;
}
