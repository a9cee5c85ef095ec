// A row is all that it takes to follow a value through a function, and without one it escapes.
import { describe, test, vi } from "vitest";
import { expectLeft, expectRewritten } from "../packages/codemod/test/support/index.ts";
import type { ModelTable } from "../packages/core/src/platform/function-model.ts";

vi.mock("../packages/core/src/platform/library-functions.ts", async (original) => {
  const LIBRARY_FUNCTIONS: ModelTable = {
    "kit:first": { flows: [[[0, "item"], ["result"]]] },
    "kit:each": {
      calls: [1],
      flows: [
        [
          [0, "item"],
          [1, "param0"],
        ],
      ],
      returns: "primitive",
    },
    "kit:pair": { flows: [[[0], ["result", "item"]]], returns: "fresh-array" },
    "kit:Shelf#peek": { flows: [[[0], ["result"]]] },
    "kit:cell": {
      flows: [
        [
          ["result", ".1", "param0"],
          ["result", ".0", ".current"],
        ],
      ],
      returns: "fresh-array",
    },
    "kit:later": {
      calls: [0],
      flows: [
        [
          [0, "param0", "param0", "awaited"],
          ["result", "resolved"],
        ],
      ],
      returns: "fresh-promise",
    },
  };
  return { ...(await original<object>()), LIBRARY_FUNCTIONS };
});

const KIT = {
  "node_modules/kit/package.json": '{ "name": "kit", "main": "index.mjs", "types": "index.d.ts" }',
  "node_modules/kit/index.mjs": `
    export const first = (list) => list[0];
    export const last = (list) => list.at(-1);
    export const each = (list, visit) => list.forEach((one) => visit(one));
    export const pair = (one, other) => [one, other];
    export const later = (start) => new Promise((resolve) => start(resolve));
    export const cell = () => { const box = {}; return [box, (value) => { box.current = value; }]; };
    export class Shelf { peek(value) { return value; } }`,
  "node_modules/kit/index.d.ts": `
    export function first<T>(list: T[]): T;
    export function last<T>(list: T[]): T;
    export function each<T>(list: T[], visit: (one: T) => void): void;
    export function pair<T>(one: T, other: unknown): T[];
    export function later(start: (resolve: (value: any) => void) => void): Promise<any>;
    export function cell(): [{ current: any }, (value: any) => void];
    export class Shelf { peek<T>(value: T): T; }`,
};

const program = (code: string) => ({
  ...KIT,
  "main.mjs": `
    import * as kit from "kit";
    import { cell, each, first, last, later, pair, Shelf } from "kit";
    class Crate { size = 2; }
    class Gift extends Crate { wrap() { return "gift " + this.size; } }
    const gift = Object.setPrototypeOf(new Crate(), Gift.prototype);
    ${code}`,
});

describe("a row is enough", () => {
  test.each([
    ["for an export", "console.log(first([gift]).wrap());"],
    ["for a member of a namespace", "console.log(kit.first([gift]).wrap());"],
    ["for a class's method", "console.log(new Shelf().peek(gift).wrap());"],
    ["for a callback's parameter", "each([gift], (one) => console.log(one.wrap()));"],
    ["for a fresh result", "console.log(pair(gift, 0)[0].wrap());"],
    [
      "for a function that a callback is given",
      "console.log((await later((resolve) => resolve(gift))).wrap());",
    ],
  ])("%s", (_name, code) => {
    expectRewritten(program(code), { by: "static-helpers" });
  });

  test("to see what is done with the value afterwards", () => {
    expectLeft(
      program(
        "const [box, set] = cell(); set(gift); console.log(gift.wrap(), box.current instanceof Gift);",
      ),
      "class-observed",
    );
  });
});

describe("a value escapes", () => {
  test.each([
    ["through a function with no row", "console.log(last([gift]).wrap());"],
    ["through an argument that the row leaves out", "console.log(pair(0, gift)[1].wrap());"],
    ["through a spread, which hides its position", "console.log(pair(...[0, gift])[1].wrap());"],
  ])("%s", (_name, code) => {
    expectLeft(program(code), "escapes", { unsafe: false });
  });
});

test("an item is followed to the index that it is moved to", () => {
  const code =
    "const list = [0, 0]; list[0] = gift; list.reverse(); console.log(gift.wrap(), list[1] instanceof Gift);";
  expectLeft(program(code), "class-observed");
});
