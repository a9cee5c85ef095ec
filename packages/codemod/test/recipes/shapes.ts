import { dedent } from "../support/index.ts";

export const CUBE = `class Cube {
  side = 2;
  volume(): number {
    return this.side ** 3;
  }
  grow(): this {
    this.side += 1;
    return this;
  }
}
`;

export const PAINT = `paint(coats = 1): number {
  return this.side ** 2 * 6 * coats;
}`;

/** One file with `Cube`, a `Box` that adds `members`, and then `main`. */
export function withBox(main: string, members = PAINT) {
  const body = dedent(members)
    .trimEnd()
    .replace(/^(?=.)/gm, "  ");
  return `${CUBE}\nclass Box extends Cube {\n${body}\n}\n\n${dedent(main)}`;
}

const SWAP =
  "const cube = new Cube();\nconst box: Box = Object.setPrototypeOf(cube, Box.prototype);\n";

/** The same, where `cube` has been swapped and `box` is the result. */
export function swapped(main: string, members = PAINT) {
  return withBox(SWAP + dedent(main), members);
}
