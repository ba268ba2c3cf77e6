// A bundle of its own, so that it loads only with gzip.
export { compress } from "./own/record/compress.js";
