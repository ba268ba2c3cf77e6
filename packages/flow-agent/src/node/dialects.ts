// A bundle of its own, so that Babel's parser loads only for a source with types or JSX.
export { parseDialect } from "./own/parse/dialects.js";
