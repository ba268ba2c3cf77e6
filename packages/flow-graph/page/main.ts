import type { PageData } from "../src/page-data.js";
import { element, formatCount } from "./elements.js";
import { Flame } from "./flame.js";
import { Table } from "./table.js";

const data = JSON.parse(element("data").textContent ?? "") as PageData;
const picker = element<HTMLSelectElement>("thread");
const search = element<HTMLInputElement>("search");
const flame = new Flame(data.methods, data.byTime);
const table = new Table();

function draw(): void {
  const thread = data.threads[picker.selectedIndex - 1];
  flame.draw(thread?.name ?? "all threads", thread ? [thread] : data.threads);
}

function applySearch(): void {
  const term = search.value.trim().toLowerCase();
  const found = data.methods.filter(({ label, key }) =>
    `${label}\n${key}`.toLowerCase().includes(term),
  );
  flame.highlight(term === "" ? undefined : new Set(found));
  table.show(found);
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  style.colorScheme = (style.colorScheme || preferred) === "dark" ? "light" : "dark";
}

document.title = `Calls in ${data.title}`;
element("title").textContent = document.title;
if (data.byTime) {
  element("width").textContent = "A frame's width is its wall-clock time.";
  element("total").textContent = "Total ms";
}
if (data.pruned > 0 || data.overflowed) {
  const stacks = `${data.overflowed ? "More than " : ""}${formatCount(data.pruned)}`;
  element("pruned").textContent =
    `${stacks} small or very deep stacks are pruned; their calls stay in their parent's total.`;
}
picker.append(
  new Option("all threads"),
  ...data.threads.map(({ name, total }) => new Option(`${name} (${formatCount(total)})`)),
);
picker.addEventListener("change", draw);
search.addEventListener("input", applySearch);
element("reset").addEventListener("click", () => flame.resetZoom());
element("theme").addEventListener("click", switchTheme);
addEventListener("resize", draw);
draw();
applySearch();
