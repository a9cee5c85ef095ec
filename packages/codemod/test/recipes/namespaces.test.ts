// A class in a namespace is only named where that has run.
import { expect, test } from "vitest";
import { COMPILER_OPTIONS, expectRewritten, expectSameBehaviour } from "../support/index.ts";

const MODELS = `namespace Models {
  export class User { name = ""; greet() { return this.name; } }
}`;
const parse = (type) => `JSON.parse('{"name":"Ada"}') as ${type}`;
const USE = `console.log(user.name);
export function later() { return user.greet(); }`;

test.each([
  `function load() { return ${parse("Models.User")}; }\nconst user = load();`,
  `namespace Models { export function load() { return ${parse("User")}; } }\nconst user = Models.load();`,
])("no factory is called before the namespace has run: %s", (early) => {
  expectSameBehaviour(`${early}\n${MODELS}\n${USE}`, "manual order-dependent", { unsafe: true });
});

test("a factory is called after it", () => {
  const main = `function load() { return ${parse("Models.User")}; }
${MODELS}
const user = load();
${USE}`;
  expectRewritten(main, { by: "factory" });
});

test("another script's namespace may never be loaded", () => {
  const compilerOptions = { ...COMPILER_OPTIONS, moduleDetection: "legacy" };
  expectSameBehaviour(
    {
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "models.ts": MODELS,
      "main.ts": `const user = ${parse("Models.User")};\n${USE}`,
    },
    "unsafe factory loads-earlier",
  );
});

test.each([
  ["", "lib.Models.User"],
  ["import Models = lib.Models;", "Models.User"],
])("a module that only gave types may do work as it loads: %s %s", (alias, type) => {
  expectSameBehaviour(
    {
      "lib.ts": `console.log("loaded");\nexport ${MODELS}`,
      "main.ts": `import * as lib from "./lib";\n${alias}\nconst user = ${parse(type)};\nconsole.log(user.name);\nexport const later = () => user.greet();`,
    },
    "unsafe factory loads-earlier",
  );
});

test("a class is not taken for its namesake outside the namespace", () => {
  const { files } = expectRewritten(
    {
      "lib.ts": `export class Shape { id = 1; }
        export class Circle extends Shape { radius = 1; }
        export namespace Old { export class Circle extends Shape { radius = 2; } }
        export const shapes: Shape[] = [new Old.Circle(), new Circle()];`,
      "main.ts": `import * as lib from "./lib";
        console.log((lib.shapes[0] as lib.Old.Circle).radius + 1);`,
    },
    { by: "checked-cast", assumes: "cast-is-true" },
  );
  expect(files["main.ts"]).toContain("instanceof lib.Old.Circle");
});
