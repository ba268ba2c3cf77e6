// Prints the nanoseconds of CPU time that one step takes. The arguments are its kind, and how many.
const [kind, count] = [process.argv[2], Number(process.argv[3])];

async function value(i) {
  return i;
}
async function passOn(i) {
  return value(i);
}

const LOOPS = {
  async await(n) {
    for (let i = 0; i < n; i++) await i;
  },
  async call(n) {
    for (let i = 0; i < n; i++) await value(i);
  },
  async return(n) {
    for (let i = 0; i < n; i++) await passOn(i);
  },
  tick: (n) =>
    new Promise((resolve) => {
      const step = (left) => (left > 0 ? process.nextTick(step, left - 1) : resolve());
      step(n);
    }),
};

LOOPS[kind](count / 10).then(async () => {
  const start = process.cpuUsage();
  await LOOPS[kind](count);
  console.log((process.cpuUsage(start).user * 1000) / count);
});
