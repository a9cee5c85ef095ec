import type { Downcast } from "./match.ts";

export interface Expectation extends Downcast {
  /** The classes as the file calls them. */
  readonly names: readonly string[];
}

/** The condition under which `value` passes. */
export function testOf(value: string, { names, absent }: Expectation): string[] {
  return [
    ...absent.map((one) => `${value} === ${one}`),
    ...names.map((name) => `${value} instanceof ${name}`),
  ];
}
