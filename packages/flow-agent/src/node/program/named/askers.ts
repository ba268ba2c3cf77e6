import { EARLIER_CAUSE, type Links } from "../links/links.js";
import type { Trackers } from "../spans/spans.js";

/** No callback of Node's has this async ID. */
const ID = -1;

/** Gives what runs next the cause, the request and the test of the code that asked. Returns what undoes that. */
export type Asker = () => () => void;

/**
 * Returns a function that notes who is asking. A driver calls back from a socket that another has
 * opened, or from within another's release of a connection. An AsyncResource would bridge that too,
 * but would also change what the program's AsyncLocalStorage holds.
 */
export function noteAskers({ request, test }: Trackers, links: Links | undefined): () => Asker {
  return () => {
    const cause = links?.isOn ? links.cause() : EARLIER_CAUSE;
    const ownRequest = request.context()?.current();
    const ownTest = test.context?.()?.current();
    return () => {
      const requests = request.context();
      const tests = test.context?.();
      const outerRequest = requests?.swap(ownRequest);
      const outerTest = tests?.swap(ownTest);
      const linking = links?.isOn ? links : undefined;
      linking?.begin(cause, ID);
      return () => {
        linking?.end(ID);
        tests?.swap(outerTest);
        requests?.swap(outerRequest);
      };
    };
  };
}
