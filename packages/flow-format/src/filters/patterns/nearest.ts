import leven from "leven";
import { compareText } from "../../bytes/text/order.js";

const SHOWN = 3;

/** Longer names are compared by their ends, which keeps a search over many of them quick. */
const COMPARED = 80;

/** Keeps the names that are most like a text that matched none of them. */
export class Nearest {
  private best: { name: string; distance: number }[] = [];
  private readonly text: string;

  constructor(text: string) {
    this.text = text.replaceAll("*", "").toLowerCase().slice(-COMPARED);
  }

  /** `name` is what to show, and `forms` are the ways in which it may have been meant. */
  offer(name: string, forms: string[]): void {
    if (this.best.some((each) => each.name === name)) return;
    const distance = Math.min(...forms.map((form) => this.distanceTo(form.toLowerCase())));
    this.best = [...this.best, { name, distance }]
      .sort((a, b) => a.distance - b.distance || compareText(a.name, b.name))
      .slice(0, SHOWN);
  }

  get names(): string[] {
    return this.best.map(({ name }) => name);
  }

  /** A name that holds the text is nearer than any that would need a letter changed. */
  private distanceTo(form: string): number {
    return form.includes(this.text)
      ? 1 - this.text.length / form.length
      : leven(this.text, form.slice(-COMPARED));
  }
}
