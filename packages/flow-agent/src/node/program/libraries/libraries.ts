import type { Settings } from "../../shared/settings.js";
import { betterSqlite3 } from "./better-sqlite3.js";
import { jest } from "./jest.js";
import type { Library } from "./library.js";
import { mocha } from "./mocha.js";
import { mysql, mysql2 } from "./mysql.js";
import { nodeHttp } from "./node-http.js";
import { nodeSqlite } from "./node-sqlite.js";
import { nodeTest } from "./node-test.js";
import { otherRunners } from "./other-runners.js";
import { pg } from "./pg.js";
import { undici } from "./undici.js";
import { vitest } from "./vitest.js";

const TEST_RUNNERS = [nodeTest, mocha, jest, vitest];
const SQL_DRIVERS = [pg, mysql2, mysql, betterSqlite3, nodeSqlite];

/** Every library that the recorder knows. */
const LIBRARIES: Library[] = [
  ...TEST_RUNNERS,
  ...otherRunners(TEST_RUNNERS),
  nodeHttp,
  undici,
  ...SQL_DRIVERS,
];

export function librariesFor(settings: Settings): Library[] {
  return LIBRARIES.filter(({ extra }) => settings[extra]);
}
