import { isNamed, isWait, parseKey, simpleName } from "./keys.js";
import type { Lines } from "./lines.js";

/** Readable names such as `Cart.add(int, String)`, longer only where two methods would share one. */
export class Labels {
  private readonly forms = new Map<string, string[]>();
  private readonly uses = new Map<string, number>();

  /** `raw` keeps the keys as they are. `lines` has labels for anonymous functions. */
  constructor(
    private readonly raw = false,
    private readonly lines?: Lines,
  ) {}

  /** Makes keys known ahead of time, so that even the first of two look-alikes is spelled out. */
  expect(keys: Iterable<string>): this {
    if (!this.raw) for (const key of keys) this.formsOf(key);
    return this;
  }

  of(key: string): string {
    return this.raw ? key : (this.formsOf(key).find((form) => this.uses.get(form) === 1) ?? key);
  }

  /** For a line that also shows `path:line`: without the module or number that the place makes needless. */
  beside(key: string, place: string): string {
    if (this.raw) return key;
    const [shortest] = this.formsOf(key);
    const label = this.uses.get(`${shortest} ${place}`) === 1 ? shortest : this.of(key);
    const { class: module } = parseKey(key);
    const isRepeat = `/${place.replace(/:\d+$/, "")}`.endsWith(`/${module}`);
    return isRepeat && label.endsWith(` (${module})`) ? label.slice(0, -module.length - 3) : label;
  }

  private formsOf(key: string): string[] {
    let forms = this.forms.get(key);
    if (!forms) {
      const label = this.lines?.get(key)?.label;
      forms = [...new Set(spellings(key, label))];
      this.forms.set(key, forms);
      const placed = label === undefined ? [] : [`${forms[0]} ${this.lines?.placeOf(key)}`];
      for (const form of [...forms, ...placed]) this.uses.set(form, (this.uses.get(form) ?? 0) + 1);
    }
    return forms;
  }
}

/** An ORM names every column, which pushes the table and the condition off the screen. */
const LONG_COLUMNS =
  /(?<=\bselect (?!distinct )|\bselect distinct )(?:(?! from |select ).){60,}(?= from |…$)/gi;

function statementSpellings(text: string): string[] {
  const counted = (columns: string): string => `… (${columns.split(",").length} columns)`;
  return [text.replace(LONG_COLUMNS, "…"), text.replace(LONG_COLUMNS, counted), text];
}

/** Shortest first. */
export function spellings(key: string, label?: string): string[] {
  if (isWait(key)) return [key.replace("#", " ")];
  const { class: owner, simpleClass, method, parameters, returns } = parseKey(key);
  if (isNamed(key)) {
    return owner === "catch"
      ? [`catch ${simpleName(method)}`, `catch ${method}`]
      : statementSpellings(method).map((text) => `${text} (${owner})`);
  }
  if (!parameters) {
    const names = [...labelled(method, label), method];
    return names.map((name) => (owner === "" ? name : `${name} (${owner})`));
  }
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

/** A Node function's name with its label: `main > .then()`, and then with the number from its key. */
export function labelled(method: string, label: string | undefined): string[] {
  const [, outer, number = "", resume = ""] =
    /^(?:(.*)\.)?<anonymous>(~\d+)?(@resume)?$/s.exec(method) ?? [];
  if (label === undefined || !method.endsWith(`<anonymous>${number}${resume}`)) return [];
  const name = outer === undefined ? label : `${outer} > ${label}`;
  return [name + resume, name + number + resume];
}
