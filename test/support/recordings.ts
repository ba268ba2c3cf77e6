import { countCalls, read } from "flow-format";

/** `demo.Cart$Line#add(I)V` as `Cart$Line.add`, and `src/cart.js#Cart.add` as `Cart.add`. */
function shortName(key) {
  const [, owner, member] = /^([^#]*)#(.*)$/.exec(key);
  return member.includes("(") ? `${owner.split(".").pop()}.${member.split("(")[0]}` : member;
}

/** Reads a recording whole. Each thread has its calls as an indented tree, and its open calls. */
export async function load(path, nameOf = shortName) {
  const threads = new Map();
  const warnings = [];
  for await (const { thread, events } of read([path], { warn: (text) => warnings.push(text) })) {
    const state = threads.get(thread) ?? {
      name: thread.name,
      label: thread.label,
      tree: "",
      open: 0,
    };
    threads.set(thread, state);
    for (const event of events) {
      if (event >= 0) state.tree += `${"  ".repeat(state.open)}${nameOf(thread.names.of(event))}\n`;
      state.open += event >= 0 ? 1 : event;
    }
  }
  return { threads: [...threads.values()], warnings };
}

/** The calls that each thread leaves open. Throws if an exit has no entry, or an ID no name. */
export async function openCalls(path) {
  await counts(path);
  const open = new Map();
  for await (const { thread, events } of read([path])) {
    let depth = open.get(thread) ?? 0;
    for (let i = 0; i < events.length; i++) depth += events[i] >= 0 ? 1 : events[i];
    open.set(thread, depth);
  }
  return [...open.values()];
}

/** Calls by name, without the methods that have none. */
export async function counts(path, nameOf = shortName) {
  const result = {};
  for (const [key, count] of (await countCalls([path], { needsNames: true })).byName) {
    if (count > 0) result[nameOf(key)] = (result[nameOf(key)] ?? 0) + count;
  }
  return result;
}

/** The tree that a test program expects of itself, in comment lines that start with `//|`. */
export const expectedTree = (source) =>
  [...source.matchAll(/^\/\/ ?\| (.*)$/gm)].map(([, line]) => `${line}\n`).join("");
