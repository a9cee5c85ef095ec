import type { Downcast } from "./match.ts";

export interface Expectation extends Downcast {
  /** The classes as the file calls them. */
  readonly names: readonly string[];
}

/** The condition under which `value` passes. */
export function testOf(value: string, { names, absent, isList }: Expectation): string[] {
  const isInstance = (one: string) => names.map((name) => `${one} instanceof ${name}`);
  const isEach = `Array.isArray(${value}) && ${value}.every((item) => ${isInstance("item").join(" || ")})`;
  return [
    ...absent.map((one) => `${value} === ${one}`),
    ...(isList ? [absent.length > 0 ? `(${isEach})` : isEach] : isInstance(value)),
  ];
}
