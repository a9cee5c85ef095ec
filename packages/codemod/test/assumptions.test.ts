import { expect, test } from "vitest";
import { migrate } from "./support/index.ts";

test("each site of an unsafe group states its own assumption", () => {
  const { sites } = migrate(`
    class Shape {}
    class Circle extends Shape {
      radius = 1;
    }
    export const first = (inner: Shape) => (inner as Circle).radius;
    export const second = (outer: Shape) => (outer as Circle).radius;`);
  expect(sites.map(({ reason }) => [reason.line, reason.message.match(/inner|outer/g)])).toEqual([
    [5, ["inner"]],
    [6, ["outer"]],
  ]);
});
