export interface Insertion {
  position: number;
  /** Asked for when the whole module has been walked. Empty where nothing is to be inserted. */
  text: () => string;
}

/** Insertions in the order of their positions, with stand-ins for what differs from run to run. */
export interface Edits {
  /** Each distinct text once. */
  texts: string[];
  /** For each insertion: how far it is from the last, and the index of its text. */
  steps: number[];
  /** For each slot in those texts, in order: the index of the key whose code goes there. */
  slots: number[];
}

/** Where each insertion went, and how much had been inserted before it. The last total is of all. */
export interface Shifts {
  positions: number[];
  totals: number[];
}

// Neither can be in a name of the program's.
export const TOKEN = "\x01";
const SLOT = "\x02";

/** Stands for the code of a module's key with this index. */
export const slotFor = (index: number): string => SLOT + index + SLOT;

/** Those at one position go in the order of the list. */
export function compact(insertions: Insertion[]): Edits {
  const indexes = new Map<string, number>();
  const steps: number[] = [];
  const slots: number[] = [];
  let last = 0;
  for (const { position, text: make } of insertions.sort((a, b) => a.position - b.position)) {
    let text = make();
    if (text === "") continue;
    for (let at = text.indexOf(SLOT); at >= 0; at = text.indexOf(SLOT, at + 1)) {
      const end = text.indexOf(SLOT, at + 1);
      slots.push(Number(text.slice(at + 1, end)));
      text = text.slice(0, at) + text.slice(end);
    }
    let index = indexes.get(text);
    if (index === undefined) {
      index = indexes.size;
      indexes.set(text, index);
    }
    steps.push(position - last, index);
    last = position;
  }
  return { texts: [...indexes.keys()], steps, slots };
}

/**
 * Makes the insertions. In `f(){}`, the text `TOKEN + "e(" + SLOT + ")"` at step 4, with the token
 * `$x` and the code 7 for its slot, gives `f(){$xe(7)}`.
 */
export function applyEdits(
  code: string,
  { texts, steps, slots }: Edits,
  token: string,
  codes: number[],
): [string, Shifts] {
  const parts = texts.map((text) => text.replaceAll(TOKEN, () => token).split(SLOT));
  const pieces: string[] = [];
  const shifts: Shifts = { positions: [], totals: [0] };
  let [position, slot, total] = [0, 0, 0];
  for (let i = 0; i < steps.length; i += 2) {
    const around = parts[steps[i + 1]];
    let text = around[0];
    for (let j = 1; j < around.length; j++) text += codes[slots[slot++]] + around[j];
    pieces.push(code.slice(position, position + steps[i]), text);
    position += steps[i];
    total += text.length;
    shifts.positions.push(position);
    shifts.totals.push(total);
  }
  pieces.push(code.slice(position));
  return [pieces.join(""), shifts];
}
