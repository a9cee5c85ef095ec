import { closest, distance } from "fastest-levenshtein";

/** The name that was probably meant: one that holds what was typed, or is a few letters off. */
export function nearest(given: string, names: readonly string[]): string | undefined {
  if (names.length === 0) return undefined;
  const typed = given.toLowerCase();
  const lower = names.map((name) => name.toLowerCase());
  const holder = lower.find((name) => name === typed || (typed.length > 2 && name.includes(typed)));
  const near = holder ?? closest(typed, lower);
  const isNear = near === holder || distance(typed, near) <= Math.ceil(near.length / 3);
  return isNear ? names[lower.indexOf(near)] : undefined;
}
