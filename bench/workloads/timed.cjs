// Runs one Node workload, and prints the seconds that loading it and running it took.
const { readFileSync } = require("node:fs");

const WORKLOADS = {
  fib: ["./fib.cjs", ({ fib }, n) => fib(Number(n))],
  acorn: [
    "acorn",
    ({ parse }) => {
      const source = readFileSync(require.resolve("typescript-5"), "utf8");
      for (let i = 0; i < 3; i++) parse(source, { ecmaVersion: "latest" });
    },
  ],
  typescript: [
    "typescript-5",
    (ts) => {
      const options = { allowJs: true, checkJs: true, target: ts.ScriptTarget.ES2020, types: [] };
      const program = ts.createProgram([require.resolve("acorn")], { ...options, outDir: "out" });
      ts.getPreEmitDiagnostics(program);
      program.emit(undefined, () => {});
    },
  ],
};

const [name, argument] = process.argv.slice(2);
const [module_, run] = WORKLOADS[name];
const library = require(module_);
const load = process.uptime();
run(library, argument);
console.log(JSON.stringify({ load, run: process.uptime() - load }));
