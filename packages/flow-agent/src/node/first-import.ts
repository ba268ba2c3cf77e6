// Required only for the sake of its import: see hookImportsOfRequired.
export { sep } from "node:path";
