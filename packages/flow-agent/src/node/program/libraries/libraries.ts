import type { Settings } from "../../shared/settings.js";
import { jest } from "./jest.js";
import type { Library } from "./library.js";
import { mocha } from "./mocha.js";
import { nodeHttp } from "./node-http.js";
import { nodeTest } from "./node-test.js";
import { otherRunners } from "./other-runners.js";
import { undici } from "./undici.js";
import { vitest } from "./vitest.js";

const TEST_RUNNERS = [nodeTest, mocha, jest, vitest];

/** Every library that the recorder knows. */
const LIBRARIES: Library[] = [...TEST_RUNNERS, ...otherRunners(TEST_RUNNERS), nodeHttp, undici];

export function librariesFor(settings: Settings): Library[] {
  return LIBRARIES.filter(({ extra }) => settings[extra]);
}
