import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { JAR } from "../scripts/build.js";
import { capture, filesUnder, ROOT, run } from "../scripts/workspace.js";

function show(line: string): void {
  console.log(`\n$ ${line}`);
  const [program, ...args] = line.split(" ");
  run(program, args);
}

mkdirSync(join(ROOT, "flow-out"), { recursive: true });
let last = "flow-out/node";
show(`flow-agent --target examples/node/ --out ${last} -- node examples/node/shop.js`);
show(`flow-tree ${last}`);

if (existsSync(JAR)) {
  last = "flow-out/java";
  capture("javac", ["-d", "flow-out/classes", ...filesUnder(join(ROOT, "examples", "java"))]);
  show(`flow-agent --target shop. --out ${last} -- java -cp flow-out/classes shop.Shop`);
  show(`flow-count --tsv ${last}`);
  show(`flow-tree ${last}`);
}

const page = join(ROOT, "flow-out", "flame.html");
writeFileSync(page, capture("flow-graph", [last]));
console.log(`\nFlame graph: ${page}`);
