import { Labels, printable } from "flow-format";
import type { Difference, Step, ThreadName } from "./index.js";

/** The frames shown of a stack, from the innermost. */
const FRAMES_SHOWN = 30;

const RED = 31;
const GREEN = 32;
const BOLD = 1;

/** The differences as lines for people to read. */
export function* report(
  differences: Difference[],
  sides: [string, string],
  { raw, colour }: { raw: boolean; colour: boolean },
): Generator<string> {
  const labels = new Labels(raw).expect(differences.flatMap(keysIn));
  const line = (text: string, code?: number): string =>
    colour && code ? `\x1b[${code}m${printable(text)}\x1b[0m\n` : `${printable(text)}\n`;
  const describe = (step: Step): string =>
    step.e === "enter" ? `calls ${labels.of(step.name)}` : step.e === "exit" ? "returns" : "ends";

  yield line(`--- ${sides[0]}`, RED) + line(`+++ ${sides[1]}`, GREEN);
  let section = "";
  for (const difference of differences) {
    if (difference.type === "parted") {
      const { threadA, threadB, calls, stack, a, b } = difference;
      const threads = new Set([title(threadA), title(threadB)]);
      const after = `${calls} ${calls === 1 ? "call" : "calls"}`;
      yield `\n${line(`${[...threads].join(" / ")}: the calls part after ${after}`, BOLD)}`;
      if (stack.length > FRAMES_SHOWN)
        yield line(`  in ${stack.length - FRAMES_SHOWN} outer calls`);
      for (const key of stack.slice(-FRAMES_SHOWN)) yield line(`  in ${labels.of(key)}`);
      yield line(`- ${describe(a)}`, RED) + line(`+ ${describe(b)}`, GREEN);
      continue;
    }
    if (section !== difference.type) {
      section = difference.type;
      yield `\n${line(section === "unpaired" ? "threads on one side only" : `methods ${section}`, BOLD)}`;
    }
    if (difference.type === "unpaired") {
      const inA = difference.side === "a";
      yield line(`${inA ? "-" : "+"} ${title(difference.thread)}`, inA ? RED : GREEN);
    } else {
      const { type, name, a, b } = difference;
      const counts = `${labels.of(name)}: ${a} -> ${b}`;
      if (type === "changed") yield line(`  ${counts}`);
      else yield type === "added" ? line(`+ ${counts}`, GREEN) : line(`- ${counts}`, RED);
    }
  }
}

function title({ label, name }: ThreadName): string {
  return name ? `${name} (${label})` : label;
}

function keysIn(difference: Difference): string[] {
  if (difference.type === "unpaired") return [];
  if (difference.type !== "parted") return [difference.name];
  const entered = [difference.a, difference.b].flatMap((step) =>
    step.e === "enter" ? step.name : [],
  );
  return difference.stack.slice(-FRAMES_SHOWN).concat(entered);
}
