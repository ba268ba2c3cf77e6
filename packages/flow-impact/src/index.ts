export type { FileChange } from "./diff/change.js";
