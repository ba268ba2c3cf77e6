import type { PageMethod } from "../src/page-data.js";
import { element, formatCount } from "./elements.js";

type Column = "calls" | "total" | "label";

const ROWS_SHOWN = 300;

/** The sortable table of methods. */
export class Table {
  private column: Column = "calls";
  private descending = true;
  private methods: PageMethod[] = [];
  private readonly headers = document.querySelectorAll<HTMLElement>("th button");

  constructor() {
    for (const header of this.headers) {
      header.addEventListener("click", () => {
        const column = header.dataset.column as Column;
        this.descending = column === this.column ? !this.descending : column !== "label";
        this.column = column;
        this.show(this.methods);
      });
    }
  }

  show(methods: PageMethod[]): void {
    const { column, descending } = this;
    const order = (a: PageMethod, b: PageMethod): number =>
      Number(a[column] > b[column]) - Number(a[column] < b[column]);
    this.methods = methods.toSorted((a, b) => (descending ? order(b, a) : order(a, b)));
    element("methods").replaceChildren(...this.methods.slice(0, ROWS_SHOWN).map(row));
    element("more").textContent =
      methods.length > ROWS_SHOWN
        ? `The first ${ROWS_SHOWN} of ${formatCount(methods.length)} methods. Search or sort for others.`
        : "";
    for (const header of this.headers) {
      const direction = descending ? "descending" : "ascending";
      header.parentElement?.setAttribute(
        "aria-sort",
        header.dataset.column === column ? direction : "none",
      );
    }
  }
}

function row({ calls, total, label, key }: PageMethod): HTMLElement {
  const tr = document.createElement("tr");
  tr.title = key;
  for (const text of [formatCount(calls), formatCount(total), label]) {
    tr.insertCell().textContent = text;
  }
  return tr;
}
