// The launcher runs this one, in its own process, when the command has ended.
export { scan } from "./own/scan/scan.js";
