import { type Edge, type KeyParts, parseKey } from "flow-format";
import { printable, simpleName } from "flow-format/internal";

interface Reference {
  ref: number;
}

/** Fame's parser takes no null, and an undefined property is left out. */
type Properties = Record<string, string | Reference | Reference[] | undefined>;

/** A FamixJava model in the JSON that Moose imports: the called methods and their invocations. */
export function* moose(edges: Edge[]): Generator<string> {
  const entities: string[] = [];
  const known = new Map<string, Reference>();

  const add = (kind: string, properties: Properties): Reference => {
    const id = entities.length + 1;
    entities.push(
      JSON.stringify({ FM3: `Famix-Java-Entities.${kind}`, id, ...properties }, asText),
    );
    return { ref: id };
  };
  const once = (kind: string, name: string, describe: () => Properties): Reference => {
    const reference = known.get(`${kind} ${name}`) ?? add(kind, describe());
    known.set(`${kind} ${name}`, reference);
    return reference;
  };
  const packageOf = (parts: KeyParts): Reference => {
    const steps = (parts.package || "(default)").split(parts.parameters ? "." : "/");
    let parentPackage: Reference | undefined;
    for (const name of steps) {
      parentPackage = once("Package", `${parentPackage?.ref} ${name}`, () => ({
        name,
        parentPackage,
      }));
    }
    return parentPackage as Reference;
  };
  const methodOf = (key: string): Reference =>
    once("Method", key, () => {
      const parts = parseKey(key);
      const parentType = once("Class", parts.class, () => ({
        name: parts.simpleClass,
        typeContainer: packageOf(parts),
      }));
      return { name: nameOf(parts), signature: signatureOf(parts), parentType };
    });

  for (const { caller, callee } of edges) {
    const sender = caller === undefined ? undefined : methodOf(caller);
    const candidates = [methodOf(callee)];
    if (sender) add("Invocation", { sender, candidates, signature: signatureOf(parseKey(callee)) });
  }
  yield "[";
  for (const [index, entity] of entities.entries()) yield `${index > 0 ? "," : ""}\n${entity}`;
  yield "\n]\n";
}

/** Famix names a constructor after its class, as Java source does. */
function nameOf({ method, simpleClass }: KeyParts): string {
  return method === "<init>" ? simpleClass : method;
}

function signatureOf(parts: KeyParts): string {
  return `${nameOf(parts)}(${(parts.parameters ?? []).map(simpleName).join(",")})`;
}

/** Fame's parser knows no `\u` escapes, and misses the end of a string that ends in a backslash. */
function asText(_key: string, value: unknown): unknown {
  return typeof value === "string" ? printable(printable(value), /\\$/g) : value;
}
