import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { JAR } from "../scripts/build.js";
import { capture, filesUnder, ROOT, run } from "../scripts/workspace.js";

const SHOP = join(ROOT, "examples", "shop");

/** Shows the launcher's closing line, and not the program's own output. */
function record(what: string, options: string, cwd: string): void {
  console.log(`# ${what}\n$ flow-agent ${options}`);
  console.log(capture("flow-agent", options.split(" "), cwd).trimEnd().split("\n").at(-1));
}

function ask(question: string, line: string): void {
  console.log(`\n# ${question}\n$ ${line}`);
  const [program, ...args] = line.split(" ");
  run(program, args, SHOP);
}

mkdirSync(join(ROOT, "flow-out"), { recursive: true });
if (existsSync(JAR)) {
  capture("javac", ["-d", "flow-out/classes", ...filesUnder(join(ROOT, "examples", "java"))]);
  const command = "java -cp flow-out/classes shop.Shop";
  record("A Java program", `--target shop. --out flow-out/java -- ${command}`, ROOT);
  console.log();
}

record("The tests of examples/shop", "--target src/ --requests --time -- npm test", SHOP);
ask(
  "What does this request do, and why is it slow?",
  "flow-tree --time --request /checkout flow-out",
);
ask("Which tests reach this method?", "flow-count --by test --to Cart.total --tsv flow-out");
ask("Where did it throw?", "flow-tree --test cake --lines flow-out");

const page = join(SHOP, "flow-out", "calls.html");
writeFileSync(page, capture("flow-graph", ["flow-out"], SHOP));
console.log(`\nExplore it in a browser: ${page}`);
