// What every recipe gets from the edit layer: imports, comments, layout and module order.
import { describe, expect, it } from "vitest";
import { expectLeft, expectRewritten, migrate } from "../support/index.ts";
import { CUBE, PAINT, swapped, withBox } from "./shapes.ts";

const SHAPES = {
  "cube.ts": `export ${CUBE}`,
  "box.ts": `import { Cube } from "./cube";\n\nexport class Box extends Cube {\n${PAINT}\n}\n`,
  "store.ts": `import { Box } from "./box";\nimport { Cube } from "./cube";\n\nexport const box: Box = Object.setPrototypeOf(new Cube(), Box.prototype);\n`,
};

const COMMON_JS = {
  "shapes.js":
    "class Cube {\n  side = 2;\n}\nclass Box extends Cube {\n  paint() {\n    return this.side;\n  }\n}\nconst box = Object.setPrototypeOf(new Cube(), Box.prototype);\n\nmodule.exports = {\n  box,\n};\n",
};

describe("imports", () => {
  it("joins an import of the same module, in its order and layout", () => {
    const { files } = expectRewritten({
      "shapes.ts": withBox(
        "export const a = 1;\nexport const cube: Box = Object.setPrototypeOf(new Cube(), Box.prototype);\n",
      ),
      "main.ts":
        'import {\n  a,\n  // Shared.\n  cube,\n} from "./shapes";\n\nconsole.log(a, cube.paint());\n',
    });
    expect(files["main.ts"]).toContain(
      'import {\n  a,\n  Box,\n  // Shared.\n  cube,\n} from "./shapes";',
    );
    expect(files["shapes.ts"]).toContain("export class Box {");
  });

  it("takes another name where the class's own is taken", () => {
    const main =
      'import { box } from "./store";\n\nconst Box = "carton";\nconsole.log(Box, box.paint());\n';
    expect(expectRewritten({ ...SHAPES, "main.ts": main }).files["main.ts"]).toContain(
      'import { Box as BoxClass } from "./box";',
    );
  });

  it("uses the alias by which other files name the module", () => {
    const paths = { "@/*": ["./*"] };
    const { files } = migrate({
      ...SHAPES,
      "tsconfig.json": JSON.stringify({
        compilerOptions: { module: "preserve", lib: ["es2023"], paths },
      }),
      "store.ts": SHAPES["store.ts"].replaceAll("./", "@/"),
      "app/page.ts": 'import { box } from "@/store";\n\nbox.paint();\n',
    });
    expect(files["app/page.ts"]).toContain('import { Box } from "@/box";');
  });

  it("exports and requires in CommonJS, below a shebang and a directive", () => {
    const main =
      "#!/usr/bin/env node\n'use strict'\n\nconsole.log(require('./shapes').box.paint())\n";
    const { files } = expectRewritten(
      { ...COMMON_JS, "main.js": main },
      { recipe: "static-helpers", unsafe: true },
    );
    expect(files["shapes.js"]).toContain("module.exports = {\n  box,\n  Box,\n};");
    expect(files["main.js"]).toContain(
      "#!/usr/bin/env node\n'use strict'\n\nconst { Box } = require('./shapes')\n\nconsole.log(",
    );
  });

  it("goes on loading a module that has side effects", () => {
    const { files } = expectRewritten({
      ...SHAPES,
      "box.ts": `${SHAPES["box.ts"]}console.log("box loaded");\n`,
      "main.ts": 'import { box } from "./store";\n\nconsole.log(box.paint());\n',
    });
    expect(files["store.ts"]).toContain('import "./box";\nimport { Cube } from "./cube";');
  });

  const cast = (from) =>
    `import type { Box } from "./box";\nimport { Cube } from "./cube";\n\n${from}console.log((new Cube() as Box).paint());\n`;

  it("assumes it where a module with side effects would start to load", () => {
    const files = {
      "cube.ts": SHAPES["cube.ts"],
      "box.ts": `${SHAPES["box.ts"]}console.log("box loaded");\n`,
      "main.ts": cast(""),
    };
    expectRewritten(files, {
      assumes: "loads-earlier",
      printedBefore: "throws TypeError",
      prints: "box loaded\n24",
    });
  });

  it("goes past a barrel that exports only the type", () => {
    const { files } = expectRewritten(
      {
        "cube.ts": SHAPES["cube.ts"],
        "box.ts": SHAPES["box.ts"],
        "index.ts": 'export type { Box } from "./box";\n',
        "main.ts": cast("").replace("./box", "./index"),
      },
      { printedBefore: "throws TypeError", prints: "24" },
    );
    expect(files["main.ts"]).toMatch(
      /^import { Cube } from ".\/cube";\nimport { Box } from ".\/box";\n\n/,
    );
  });

  it("keeps a module lazy that is imported on demand", () => {
    const main = `
      import { Cube } from "./cube";

      async function run() {
        const { Box } = await import("./box");
        console.log(Object.setPrototypeOf(new Cube(), Box.prototype).paint());
      }
      console.log("started");
      void run();`;
    const box = `${SHAPES["box.ts"]}console.log("box loaded");\n`;
    const { files } = expectRewritten(
      { "cube.ts": SHAPES["cube.ts"], "box.ts": box, "main.ts": main },
      { by: "static-helpers" },
    );
    expect(files["main.ts"]).toContain(
      'await import("./box");\n  console.log(Box.paint(new Cube()));',
    );
  });

  it("closes no cycle", () => {
    const cube = `import type { Box } from "./box";\nexport ${CUBE}export const paint = () => (new Cube() as Box).paint();\n`;
    expectLeft({ "cube.ts": cube, "box.ts": SHAPES["box.ts"] }, "import-order");
  });

  it("imports nothing from a module that a test replaces", () => {
    const test =
      'declare const vi: { mock(path: string, make: () => object): void };\nvi.mock("./box", () => ({}));\n';
    expectLeft(
      {
        "cube.ts": SHAPES["cube.ts"],
        "box.ts": SHAPES["box.ts"],
        "main.ts": cast(""),
        "main.test.ts": test,
      },
      "mocked",
    );
  });
});

describe("text", () => {
  it("keeps the comments of code that goes", () => {
    const main =
      "const cube = new Cube();\n// Upgrade.\nObject.setPrototypeOf(cube, /* for now */ Box.prototype); // In place.\nconsole.log((cube as Box) // The role.\n  .paint());\n";
    const text = expectRewritten(withBox(main)).files["main.ts"];
    expect(text).toContain(
      "// Upgrade.\n/* for now */\n// In place.\n// The role.\nconsole.log(Box.paint(cube));",
    );
  });

  it("closes the gap that a statement leaves", () => {
    const main =
      "function run() {\n  const cube = new Cube();\n\n  Object.setPrototypeOf(cube, Box.prototype);\n\n  return (cube as Box).paint();\n}\nconsole.log(run());";
    expect(expectRewritten(withBox(main)).files["main.ts"]).toContain(
      "new Cube();\n\n  return Box.paint(cube);",
    );
  });

  it("keeps statements apart in code without semicolons", () => {
    const main =
      "class Cube { side = 2 }\nclass Box extends Cube {\n  paint() { return this.side }\n}\nconst cube = new Cube()\nObject.setPrototypeOf(cube, Box.prototype);\n[1].forEach(() => console.log(cube.paint()))\n";
    expect(expectRewritten({ "main.js": main }).files["main.js"]).toContain("new Cube()\n;[1]");
  });

  it("writes new lines with the file's line ends and tabs", () => {
    const source = swapped("console.log(box.paint(), new Box().paint());\n")
      .replaceAll("  ", "\t")
      .replaceAll("\n", "\r\n");
    const text = expectRewritten(source).files["main.ts"];
    expect(text).toContain(
      "\t}\r\n\r\n\tpaint(coats?: number): number {\r\n\t\treturn Box.paint(this, coats);\r\n\t}\r\n}",
    );
  });

  it("leaves the lines of a template as they are when its code moves", () => {
    const main =
      "class Cube {\n  side = 2;\n}\nconst cube = new Cube();\ncube.draw = function () {\n  return `+\n  ${this.side}`;\n};\nconsole.log(cube.draw());\n";
    expect(expectRewritten({ "main.js": main }, { strict: true }).files["main.js"]).toContain(
      "    return `+\n  ${cube.side}`;",
    );
  });
});
