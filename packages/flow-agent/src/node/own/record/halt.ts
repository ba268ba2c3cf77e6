import { Control, isOpen, type Shared } from "../../shared/memory.js";

/** Why a window ends. {@link Control.reason} has the index. */
export const REASONS = ["", "stop", "abandoned", "duration", "exit", "limit", "error"] as const;

export type Reason = (typeof REASONS)[number];

/** Whether calls that were made are missing. */
export const isCut = (reason: Reason): reason is "limit" | "error" =>
  reason === "limit" || reason === "error";

/** Under the lock, on any thread: turns every thread's probes off. The main thread does the rest. */
export function halt({ control }: Shared, reason: Reason): void {
  const wasOpen = isOpen(control[Control.phase]);
  if (wasOpen || isCut(reason)) control[Control.reason] = REASONS.indexOf(reason);
  if (wasOpen) control[Control.phase]++;
}
