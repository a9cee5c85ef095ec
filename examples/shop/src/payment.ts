export class Payment {
  reference = "";
}

export class CardPayment extends Payment {
  lastDigits = "0000";
}

export function payBy(method: string): Payment {
  return method === "card" ? new CardPayment() : new Payment();
}

export function describePayment(payment: Payment): string {
  return `Paid with the card ending in ${(payment as CardPayment).lastDigits}.`;
}
