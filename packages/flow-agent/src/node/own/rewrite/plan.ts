import type { Program } from "acorn";
import { compact, type Edits, slotFor } from "./insertions.js";
import type { MapFile } from "./map-json.js";
import type { Request } from "./request.js";
import { type Survey, survey } from "./survey.js";

/** All that rewriting a module takes, but for this run's IDs and token. It can be saved as JSON. */
export interface Plan extends Omit<Survey, "recorded" | "insertions"> {
  edits: Edits;
}

export function planOf(request: Request, program: Program, map: MapFile | undefined): Plan {
  const { recorded, insertions, ...found } = survey(request, program, map);
  let index = 0;
  for (const scope of recorded) {
    scope.code = slotFor(index++);
    if (scope.suspensions > 0) scope.resumeCode = slotFor(index++);
  }
  return { ...found, edits: compact(insertions) };
}
