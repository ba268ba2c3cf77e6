/**
 * For what the program can do without, such as a report. Its arguments may be wrong, which is for
 * Node to say, and it may have replaced the built-ins that `action` uses.
 */
export function harmlessly(action: () => void): void {
  try {
    action();
  } catch {
    // The program goes on as it would have.
  }
}
