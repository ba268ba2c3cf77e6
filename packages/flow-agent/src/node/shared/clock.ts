/** When the marks' clock read 0: in milliseconds since 1970, and as `process.hrtime` had it. */
export interface Epoch {
  wall: number;
  seconds: number;
  nanoseconds: number;
}

// Taken now, since fake timers replace them.
const { hrtime } = process;
const { now } = Date;
const { floor } = Math;

export function newEpoch(): Epoch {
  const { 0: seconds, 1: nanoseconds } = hrtime();
  return { wall: now(), seconds, nanoseconds };
}

/** Whole microseconds. The clock never runs back, and is the same in every thread. */
export function since({ seconds, nanoseconds }: Epoch): number {
  const time = hrtime();
  return (time[0] - seconds) * 1e6 + floor((time[1] - nanoseconds) / 1e3);
}
