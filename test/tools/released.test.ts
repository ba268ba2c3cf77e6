import { join } from "node:path";
import { expect, test } from "vitest";
import { FIXTURES, sh } from "../support/shell.js";

// Each sum is of what that release's own `flow-cat -n` printed.
test.each([
  ["released-96ac8ca/plain", "53dde4e19455480f"],
  ["released-96ac8ca/jsonl", "53dde4e19455480f"],
  ["released-96ac8ca/gzip", "47ff7c2d325e8970"],
  ["version-2/packed", "4b7ced8707257d1a"],
  ["released-e570b86/gzip", "1026146aa5daaf63"],
  ["released-e570b86/pack", "efa2fa4350c32be6"],
  ["released-e570b86/shop", "014da8d1884b70b8"],
  ["released-e570b86/shop-jsonl", "014da8d1884b70b8"],
])("%s opens whole", async (name, sum) => {
  expect(await sh(`flow-cat -n ${join(FIXTURES, name)} | sha256sum | cut -c -16`)).toMatchObject({
    status: 0,
    stdout: `${sum}\n`,
    stderr: "",
  });
});
