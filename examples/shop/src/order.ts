export interface Line {
  item: string;
  cents: number;
}

export class Order {
  lines: Line[] = [];

  add(item: string, cents: number): void {
    this.lines.push({ item, cents });
  }

  total(): number {
    return this.lines.reduce((sum, line) => sum + line.cents, 0);
  }
}
