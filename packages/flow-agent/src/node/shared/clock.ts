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

/** `wall` is the time now. The epoch is the whole millisecond before it. */
export function newEpoch(wall = now()): Epoch {
  const { 0: seconds, 1: nanoseconds } = hrtime();
  return { wall: floor(wall), seconds, nanoseconds: nanoseconds - floor((wall % 1) * 1e6) };
}

/** Whole microseconds. The clock never runs back, and is the same in every thread. */
export function since({ seconds, nanoseconds }: Epoch): number {
  const time = hrtime();
  return (time[0] - seconds) * 1e6 + floor((time[1] - nanoseconds) / 1e3);
}
