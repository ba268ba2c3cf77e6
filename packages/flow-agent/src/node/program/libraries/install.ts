import type { Notify } from "../../shared/injected.js";
import { harmlessly } from "../patch/harmlessly.js";
import type { Spans } from "../spans/spans.js";
import type { Handlers, Library, LibraryHost } from "./library.js";

interface Releases {
  unrecognised(library: string): void;
  isRecognised(library: string): boolean;
}

/** Installs this thread's hooks on Node's own libraries, and returns what all hooks call. */
export function installLibraries(
  libraries: Library[],
  spans: Spans,
  { named, noteAsker }: Pick<LibraryHost, "named" | "noteAsker">,
  { unrecognised, isRecognised }: Releases,
): Notify {
  const notifiers: Record<string, (handler: string, a?: unknown, b?: unknown) => void> =
    Object.create(null);

  for (const library of libraries) {
    const { name, extra } = library;
    // A span that is missed makes later ones wrong. A named call stands alone.
    const guard = extra === "io" ? harmlessly : spans.guard;
    const { trackers } = spans;
    const host: LibraryHost = {
      trackers,
      named,
      noteAsker,
      guard,
      unrecognised: () => unrecognised(name),
    };
    let handlers: Handlers<string> | undefined;
    notifiers[name] = (handler, a, b) =>
      guard(() => {
        // With hooks in a driver's client but not in its pool, queries would get wrong parents.
        if (!handlers && extra === "io" && !isRecognised(name)) return;
        handlers ??= library.handlers(host);
        handlers[handler](a as never, b as never);
      });
    library.install?.(notifiers[name], host);
  }
  return (library, handler, a, b) => notifiers[library](handler, a, b);
}
