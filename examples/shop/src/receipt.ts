import { Order } from "./order.js";

export class Receipt extends Order {
  // One line for each item, then the total.
  print(currency: string): string {
    const lines = this.lines.map((line) => `${line.item}: ${line.cents / 100}`);
    return [...lines, `Total: ${this.total() / 100} ${currency}`].join("\n");
  }
}
