import { join } from "node:path";

/** Found from here, since this file is in dist/ itself both in the library and in the bundle. */
export const GRADLE_SCRIPT = join(import.meta.dirname, "..", "allow-no-match.gradle");
