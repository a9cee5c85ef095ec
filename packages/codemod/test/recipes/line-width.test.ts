import { describe, expect, test } from "vitest";
import { expectRewritten } from "../support/index.ts";

const SHAPES = `class Shape {}
class Circle extends Shape { radius = 2; }
const shapes: Shape[] = [new Circle(), new Shape()];
`;

describe("a line that grows wider than its file is written", () => {
  /** `_` stands for a string that brings the line to 120 columns. */
  const filled = (line) => line.replace("_", `"${"x".repeat(119 - line.length)}"`);
  const rewritten = (line, above = "") =>
    expectRewritten(`${SHAPES}for (const shape of shapes) {\n${above}${filled(line)}\n}\n`, {
      by: "structural-type",
    }).files["main.ts"];

  test.each([
    ["  console.log((shape as Circle).radius ? 1 : _);", /radius\n {4}\? 1\n {4}: "x+"\);/],
    ["  console.log((shape as Circle).radius ?? _);", /radius \?\?\n {4}"x+"\);/],
    ["  console.log(!(shape as Circle).radius, _);", /log\(\n {4}!.*,\n {4}"x+"\n {2}\);/],
  ])("is broken: %s", (line, broken) => {
    expect(rewritten(line)).toMatch(broken);
  });

  test.each([
    "  // eslint-disable-next-line no-console\n",
    "  // eslint-disable-next-line no-console\r\n",
    `  // ${"wide ".repeat(25)}\n`,
  ])("stays whole below %j", (above) => {
    expect(rewritten("  console.log((shape as Circle).radius ?? _);", above)).toContain('?? "x');
  });
});
