import { expect, test } from "vitest";
import { Arguments } from "./arguments.js";

const OPTIONS = {
  names: { short: "n", help: "" },
  output: { short: "o", value: "FILE", help: "" },
};

test.each([
  ["-n 007 1e3", { names: true, output: [], operands: ["007", "1e3"] }],
  ["--names true - false", { names: true, output: [], operands: ["true", "-", "false"] }],
  ["-o 007 --output=-x --output -", { names: false, output: ["007", "-x", "-"], operands: [] }],
  ["--names=false a -- -n --", { names: false, output: [], operands: ["a", "-n", "--"] }],
  ["-no file a", { names: true, output: ["file"], operands: ["a"] }],
  ["-ofile", { names: false, output: ["file"], operands: [] }],
])("%s", (line, expected) => {
  const args = new Arguments(line.split(" "), OPTIONS);
  expect({
    names: args.flag("names"),
    output: args.all("output"),
    operands: args.operands,
  }).toEqual(expected);
});

test.each([
  ["--nmaes", "unknown option --nmaes"],
  ["-nx", "unknown option -x"],
  ["--constructor", "unknown option --constructor"],
  ["--names=yes", "--names takes no value"],
  ["--output", "--output needs a value"],
  ["--output= a", "--output needs a value"],
])("%s is refused", (line, message) => {
  expect(() => new Arguments(line.split(" "), OPTIONS).all("output")).toThrow(message);
});
