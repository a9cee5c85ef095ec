import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { makeTree, snapshot } from "../../packages/codemod/test/disk/tree.ts";
import { RECIPE_NAMES } from "../../packages/core/src/model/recipes.ts";
import { classesOf, require, transformPath } from "./harness.ts";

const { applyTransform } = require("jscodeshift/dist/testUtils");
const migrate = require(transformPath("migrate"));

const TYPESCRIPT = `${classesOf("Bell")}\nconsole.log((new Bell() as LoudBell).shout());\n`;
const JAVASCRIPT = `class Bell {
  size = 1;
}
class LoudBell extends Bell {
  shout() {
    return this.size + "!";
  }
}
const bell = new Bell();
Object.setPrototypeOf(bell, LoudBell.prototype);
console.log(bell.shout());
`;

it("has a transform for each recipe, which insists on that recipe", () => {
  const names = fs.readdirSync(path.dirname(transformPath("migrate")));
  expect(names.sort()).toEqual(["migrate", ...RECIPE_NAMES].map((name) => `${name}.cjs`).sort());
  for (const name of RECIPE_NAMES) {
    const call = () => applyTransform(require(transformPath(name)), { recipe: "other" }, "");
    expect(call).toThrow(`${name}.cjs is one recipe`);
  }
});

it("returns a TypeScript source that has no name, migrated", () => {
  const output = applyTransform(migrate, {}, { source: TYPESCRIPT });
  expect(output).toContain("static shout(bell: Bell): string");
  expect(output).toContain("console.log(LoudBell.shout(new Bell()));");
});

it("returns JavaScript for JavaScript, which prints the same", () => {
  const printed = (code) => {
    const lines = [];
    new Function("console", code)({ log: (line) => lines.push(line) });
    return lines;
  };
  const output = applyTransform(migrate, {}, { source: JAVASCRIPT });
  expect(output).not.toContain("setPrototypeOf");
  expect(printed(output)).toEqual(printed(JAVASCRIPT));
});

it("leaves a fixture on disk as it is", () => {
  const root = makeTree({ "bell.input.ts": TYPESCRIPT });
  const before = snapshot(root);
  const input = { path: path.join(root, "bell.input.ts"), source: TYPESCRIPT };
  expect(applyTransform(migrate, { recipe: "adapter" }, input)).toContain("new LoudBell(");
  expect(snapshot(root)).toEqual(before);
});

it("returns a source with nothing to migrate as it is", () => {
  const source = "const a = '\u2028';\r\n";
  expect(migrate({ path: "a.js", source }, {}, {})).toBe(source);
});
