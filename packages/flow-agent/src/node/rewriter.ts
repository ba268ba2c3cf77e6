// A bundle of its own, so that the parser loads only when a module matches.
export { Cache, rewrite } from "./own/rewrite/index.js";
