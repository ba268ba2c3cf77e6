import type { Notify } from "../../shared/injected.js";
import type { Spans } from "../spans/spans.js";
import type { Handlers, Library } from "./library.js";

/** Installs this thread's hooks on Node's own libraries, and returns what all hooks call. */
export function installLibraries(
  libraries: Library[],
  { trackers, guard }: Spans,
  unrecognised: (library: string) => void,
): Notify {
  const handlersOf: Record<string, () => Handlers<string>> = Object.create(null);
  const notify: Notify = (library, handler, a, b) =>
    guard(() => handlersOf[library]()[handler](a as never, b as never));

  for (const library of libraries) {
    const { name } = library;
    let handlers: Handlers<string> | undefined;
    handlersOf[name] = () => {
      handlers ??= library.handlers({ trackers, guard, unrecognised: () => unrecognised(name) });
      return handlers;
    };
    library.install?.((handler, a, b) => notify(name, handler, a, b));
  }
  return notify;
}
