// Three functions that do 20, 30 and 50% of the work. The arguments are the microseconds that a
// call of the first takes and the seconds to run, or `sleep`.
const state = new Int32Array(1);

// Each has its loop, since a shared one would be a recorded call too.
function twenty(n) {
  let x = state[0];
  for (let i = 0; i < 2 * n; i++) x = (Math.imul(x, 1103515245) + 12345) ^ (x >>> 7);
  state[0] = x;
}

function thirty(n) {
  let x = state[0];
  for (let i = 0; i < 3 * n; i++) x = (Math.imul(x, 1103515245) + 12345) ^ (x >>> 7);
  state[0] = x;
}

function fifty(n) {
  let x = state[0];
  for (let i = 0; i < 5 * n; i++) x = (Math.imul(x, 1103515245) + 12345) ^ (x >>> 7);
  state[0] = x;
}

function rounds(count, n) {
  for (let i = 0; i < count; i++) {
    twenty(n);
    thirty(n);
    fifty(n);
  }
}

function sleep() {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
}

function calibrate() {
  const start = performance.now();
  let x = state[0];
  for (let i = 0; i < 3e7; i++) x = (Math.imul(x, 1103515245) + 12345) ^ (x >>> 7);
  state[0] = x;
  return 3e7 / ((performance.now() - start) * 1000);
}

if (process.argv[2] === "sleep") sleep();
else {
  const [microseconds, seconds] = process.argv.slice(2).map(Number);
  const n = Math.ceil((Math.max(calibrate(), calibrate()) * microseconds) / 2);
  const end = performance.now() + seconds * 1000;
  while (performance.now() < end) rounds(Math.ceil(2000 / microseconds), n);
}
