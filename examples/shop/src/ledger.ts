export class Ledger {
  #entries: number[] = [];

  record(cents: number): number {
    return this.#entries.push(cents);
  }
}

let opened: Ledger | undefined;

function getLedger(): Ledger {
  opened ??= new Ledger();
  return opened;
}

export const ledger = new Proxy({} as Ledger, {
  get(_target, key) {
    const value = Reflect.get(getLedger(), key);
    return typeof value === "function" ? value.bind(getLedger()) : value;
  },
});
