export { Arguments, inGroup, type Option, type Options, UsageError } from "./arguments.js";
export { runBundle } from "./bundles.js";
export { type Command, main, NoInput } from "./command.js";
export {
  formatSize,
  isTerminal,
  Messages,
  print,
  STDERR,
  STDOUT,
  stream,
  wantsColour,
  write,
} from "./output.js";
export { inputsOf, LINES_OPTION, progress, READ_OPTIONS, readOptionsOf } from "./reading.js";
export { withScratch } from "./scratch.js";
export { stdout } from "./stdout.js";
