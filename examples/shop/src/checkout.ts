import { readCustomer } from "./customer.js";
import { ledger } from "./ledger.js";
import type { Order } from "./order.js";
import { Receipt } from "./receipt.js";

export function checkOut(order: Order, session: string): string {
  const customer = readCustomer(session);
  const number = ledger.record(order.total());
  const receipt: Receipt = Object.setPrototypeOf(order, Receipt.prototype);
  return [`Order ${number}`, receipt.print(customer.currency), customer.greeting()].join("\n");
}
