import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { Cart } from "./cart.js";
import { receiptFor } from "./receipt.js";

export const server = createServer(checkOut);

async function checkOut(request, response) {
  const cart = new Cart();
  try {
    for (const product of await json(request)) cart.add(product);
    response.end(JSON.stringify(receiptFor(cart)));
  } catch (error) {
    response.writeHead(400).end(error.message);
  }
}
