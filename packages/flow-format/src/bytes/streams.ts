import type { Transform } from "node:stream";
import { transform } from "through2";

type Stage<T> = (input: AsyncIterable<Uint8Array>) => AsyncIterable<T>;

/** A Node stream from a function over chunks. Its output is copied, so the function may reuse it. */
export function byteStream(stage: Stage<Uint8Array | string>): Transform {
  return asStream(false, async function* (input) {
    for await (const chunk of stage(input))
      if (chunk.length > 0) yield Buffer.from(chunk as string);
  });
}

/** A Node stream that takes bytes and gives objects. */
export function objectStream<T>(stage: Stage<T>): Transform {
  return asStream(true, stage);
}

function asStream<T>(readableObjectMode: boolean, stage: Stage<T>): Transform {
  // through2 counts its queue in chunks against this mark.
  const options = { readableObjectMode, writableHighWaterMark: 16 };
  return transform(options, async function* (input: AsyncIterable<Uint8Array>) {
    yield* stage(input);
  }) as unknown as Transform;
}
