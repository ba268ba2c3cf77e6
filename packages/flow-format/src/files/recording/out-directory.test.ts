import { openSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { directory } from "../../../../../test/support/shell.js";
import { whileLocked } from "./out-directory.js";

vi.mock("node:fs", { spy: true });

const refuse = () => {
  throw Object.assign(new Error("EPERM: operation not permitted"), { code: "EPERM" });
};

test("a lock that Windows is deleting is waited for, and one that stays forbidden is an error", () => {
  const out = directory();
  vi.mocked(openSync).mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  expect(whileLocked(out, () => "held")).toBe("held");
  vi.mocked(openSync).mockImplementation(refuse);
  expect(() => whileLocked(out, () => "held")).toThrow("EPERM");
});
