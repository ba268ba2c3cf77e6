import { parseKey } from "../analysis/keys.js";
import { labelled, spellings } from "../analysis/labels.js";
import { Nearest } from "./nearest.js";
import { fitsGlob, hasWords } from "./words.js";

/** Without one of these, a pattern is a bare name, and is not looked for in parameters or paths. */
const MORE_THAN_A_NAME = /[(/#"]|\.[cm]?[jt]sx?\b/;

/** Text for `--focus`, `--hide` or `--to`: the start of keys, a name, or a glob. */
export class MethodPattern {
  /** Whether a call has matched. */
  matched = false;

  private readonly name: string;
  private isPrefix = false;

  constructor(readonly text: string) {
    this.name = fromStackTrace(text).replace(/,\s*/g, ", ");
  }

  /** Is told of the keys that there are, since text that starts one is a prefix and nothing else. */
  learn(key: string): void {
    this.isPrefix ||= key.startsWith(this.text);
  }

  matches(key: string, label?: string): boolean {
    if (key.startsWith(this.text)) return true;
    if (this.isPrefix) return false;
    const { name } = this;
    const { class: owner, simpleClass, method, parameters } = parseKey(key);
    const names = parameters ? [`${owner}.${method}`] : [method];
    if (MORE_THAN_A_NAME.test(name)) {
      const printed = [key, ...spellings(key, label), ...labelled(method, label)];
      names.push(...printed.map((form) => form.replace(/,\s*/g, ", ")));
    } else if (label === name || labelled(method, label).includes(name)) return true;
    // A star may also be part of a label, as in `app.get("*")`.
    if (names.some((form) => hasWords(form, name))) return true;
    if (!name.includes("*")) return false;
    names.push(owner, simpleClass, method, `${simpleClass}.${method}`);
    return names.some((form) => fitsGlob(form, name) || form.startsWith(name));
  }

  /** What the user may have meant. */
  nearest(keys: Iterable<string>): string[] {
    const nearest = new Nearest(this.name.replace(/\(.*/, ""));
    for (const key of keys) {
      const { class: owner, simpleClass, method, parameters } = parseKey(key);
      const name = parameters ? `${simpleClass}.${method}` : method.replace(/@resume$/, "");
      if (!name.includes("<anonymous>")) {
        nearest.offer(name, [name, name.slice(name.lastIndexOf(".") + 1), `${owner}.${method}`]);
      }
      if (owner) nearest.offer(parameters ? simpleClass : owner, [simpleClass, owner]);
    }
    return nearest.names;
  }
}

/** `at shop.Cart.add(Cart.java:12)` as `shop.Cart.add`, and `at new Cart (/cart.js:1:2)` likewise. */
function fromStackTrace(text: string): string {
  const name = text
    .trim()
    .replace(/^at (async )?([^\s/(]*\/)*/, "")
    .replace(/ ?\(([^()]*:\d+|[\w$]+\.(java|kt|scala|groovy)|Unknown Source|Native Method)\)$/, "")
    .replace(/ \[as \w+\]$/, "")
    .replace(/^new ([^(]+)$/, "$1.constructor");
  // V8 puts the receiver's class first, which for a plain function says nothing.
  return name === text ? text : name.replace(/^(Object|Module|Function|exports)\./, "") || text;
}
