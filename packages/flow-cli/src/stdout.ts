import { Writable } from "node:stream";
import { print } from "./output.js";

/** The end of a pipeline of text. It gathers what comes in one turn, so short lines share a write. */
export function stdout(): Writable {
  return new Writable({
    objectMode: true,
    highWaterMark: 1024,
    writev(pieces, done) {
      try {
        print(pieces.map(({ chunk }) => chunk));
      } catch (error) {
        return done(error as Error);
      }
      setImmediate(done);
    },
  });
}
