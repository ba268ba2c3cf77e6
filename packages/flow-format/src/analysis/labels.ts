import { parseKey, simpleName } from "./keys.js";

/** Readable names such as `Cart.add(int, String)`, longer only where two methods would share one. */
export class Labels {
  private readonly forms = new Map<string, string[]>();
  private readonly uses = new Map<string, number>();

  /** `raw` keeps the keys as they are. */
  constructor(private readonly raw = false) {}

  /** Makes keys known ahead of time, so that even the first of two look-alikes is spelled out. */
  expect(keys: Iterable<string>): this {
    if (!this.raw) for (const key of keys) this.formsOf(key);
    return this;
  }

  of(key: string): string {
    return this.raw ? key : (this.formsOf(key).find((form) => this.uses.get(form) === 1) ?? key);
  }

  private formsOf(key: string): string[] {
    let forms = this.forms.get(key);
    if (!forms) {
      forms = [...new Set(spellings(key))];
      this.forms.set(key, forms);
      for (const form of forms) this.uses.set(form, (this.uses.get(form) ?? 0) + 1);
    }
    return forms;
  }
}

/** Shortest first. */
function spellings(key: string): string[] {
  const { class: owner, simpleClass, method, parameters, returns } = parseKey(key);
  if (!parameters) return [owner === "" ? method : `${method} (${owner})`];
  const short = `${method}(${parameters.map(simpleName).join(", ")})`;
  const long = `${method}(${parameters.join(", ")})`;
  return [
    `${simpleClass}.${short}`,
    `${simpleClass}.${long}`,
    `${owner}.${short}`,
    `${owner}.${long}`,
    `${owner}.${long}: ${returns}`,
  ];
}
