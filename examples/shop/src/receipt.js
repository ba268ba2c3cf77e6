import { pbkdf2Sync } from "node:crypto";

export function receiptFor(cart) {
  const total = cart.total();
  return { total, seal: seal(`${total}`) };
}

function seal(text) {
  return pbkdf2Sync(text, "shop", 500_000, 8, "sha512").toString("hex");
}
