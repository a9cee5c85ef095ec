export class Customer {
  name = "";
  currency = "EUR";

  greeting(): string {
    return `Thank you, ${this.name}.`;
  }
}

export function readCustomer(json: string): Customer {
  return Object.setPrototypeOf(JSON.parse(json), Customer.prototype);
}
