import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { load } from "../support/load.ts";
import { inFolder } from "../support/project.ts";

const json = JSON.stringify;
const config = (options = {}, more = {}) =>
  json({ compilerOptions: { lib: ["es2023"], ...options }, ...more });
const CUBE = "export class Cube {}\n";
const using = (specifier: string) => `import { Cube } from "${specifier}";\nnew Cube();\n`;

describe("an import of a sibling package", () => {
  const workspace = (manifest: object, more = {}) => ({
    "package.json": json({ private: true, workspaces: ["*"] }),
    ".gitignore": "dist\n",
    "shapes/package.json": json({ name: "@my/shapes", private: true, ...manifest }),
    "shapes/tsconfig.json": config({ outDir: "dist" }, { include: ["source"] }),
    "shapes/source/index.ts": CUBE,
    "app/package.json": json({ name: "app" }),
    "app/tsconfig.json": config({ module: "nodenext" }),
    "app/main.ts": using("@my/shapes"),
    ...more,
  });
  const built = {
    "shapes/dist/index.js": CUBE,
    "shapes/dist/index.d.ts": "export declare class Cube {}",
  };

  function installed(folder: string) {
    mkdirSync(path.join(folder, "node_modules/@my"), { recursive: true });
    symlinkSync(
      path.join(folder, "shapes"),
      path.join(folder, "node_modules/@my/shapes"),
      "junction",
    );
    return load(path.join(folder, "shapes"));
  }

  test.each([
    ["main", { main: "dist/index.js", types: "dist/index.d.ts" }],
    ["a main with no extension", { main: "./dist" }],
    ["exports", { exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } } }],
  ])("reaches the source through %s, built and installed or not", (_, manifest) => {
    for (const files of [workspace(manifest), workspace(manifest, built)]) {
      for (const open of [load, installed]) {
        expect(inFolder(files, open).declarerOf("Cube", "app/main.ts")).toBe(
          "shapes/source/index.ts",
        );
      }
    }
  });

  test("reaches the source through a pattern of exports, and by a relative path", () => {
    const files = workspace(
      { exports: { "./*": "./dist/*.js" } },
      {
        ...built,
        "app/main.ts": using("@my/shapes/index"),
        "app/near.ts": using("../shapes/dist/index.js"),
      },
    );
    const { declarerOf } = inFolder(files, load);
    expect(declarerOf("Cube", "app/main.ts")).toBe("shapes/source/index.ts");
    expect(declarerOf("Cube", "app/near.ts")).toBe("shapes/source/index.ts");
  });

  test("makes the package public where its bundle cannot be traced to a source", () => {
    const files = workspace(
      { main: "dist/all.js" },
      { "shapes/dist/all.d.ts": "export declare class Cube {}" },
    );
    expect(inFolder(files, installed).publishes("shapes/source/index.ts")).toBe(true);
    expect(
      inFolder(workspace({ main: "dist/index.js" }), installed).publishes("shapes/source/index.ts"),
    ).toBe(false);
  });
});

describe("configs", () => {
  test("each resolve the paths of their own files", () => {
    const half = (name: string) => ({
      [`${name}/tsconfig.json`]: config({ paths: { "#lib/*": ["./lib/*"] } }),
      [`${name}/lib/cube.ts`]: CUBE,
      [`${name}/main.ts`]: using("#lib/cube"),
    });
    const { declarerOf } = inFolder({ ...half("a"), ...half("b") }, load);
    expect(declarerOf("Cube", "a/main.ts")).toBe("a/lib/cube.ts");
    expect(declarerOf("Cube", "b/main.ts")).toBe("b/lib/cube.ts");
  });

  test("behind a solution govern their files, and lend their paths to a test that none includes", () => {
    const files = {
      "tsconfig.json": json({
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
      }),
      "tsconfig.app.json": config(
        { jsx: "react-jsx", paths: { "app/*": ["./src/*"] } },
        { include: ["src"] },
      ),
      "tsconfig.node.json": config({ noUnusedLocals: true }, { include: ["vite.config.ts"] }),
      "vite.config.ts": "export {};",
      "src/cube.ts": CUBE,
      "test/cube.test.ts": using("app/cube"),
    };
    const { project, file, declarerOf } = inFolder(files, load);
    expect(project.optionsOf(file("src/cube.ts")).jsx).toBe(ts.JsxEmit.ReactJSX);
    expect(project.optionsOf(file("vite.config.ts")).noUnusedLocals).toBe(true);
    expect(declarerOf("Cube", "test/cube.test.ts")).toBe("src/cube.ts");
  });

  test("may have an option that only older compilers took there", () => {
    const files = {
      "jsconfig.json": config({ watch: true }),
      "cube.js": CUBE,
      "main.js": using("./cube.js"),
    };
    expect(inFolder(files, load).declarerOf("Cube", "main.js")).toBe("cube.js");
  });

  test("may have a byte order mark, comments, trailing commas and `extends`", () => {
    const files = {
      "base.json": config({ paths: { cube: ["./src/cube.js"] } }),
      "jsconfig.json":
        '\uFEFF// shared\r\n{ "extends": "./base.json", /* all */ "include": ["src",], }',
      "src/cube.js": CUBE,
      "src/main.js": using("cube"),
    };
    expect(inFolder(files, load).declarerOf("Cube", "src/main.js")).toBe("src/cube.js");
  });

  test.each([
    ['{ "compilerOptions": {\n"strict": tru', /^tsconfig\.json:2: /],
    ['{ "extends": "./gone.json" }', /^tsconfig\.json: Cannot read file .*gone\.json/],
  ])("end the run when broken: %s", (text, message) => {
    expect(() => inFolder({ "tsconfig.json": text, "a.ts": "" }, load)).toThrow(message);
  });

  test("are passed over by name when a fixture is broken, or a base is not installed", () => {
    const files = {
      "tsconfig.json": config({}, { extends: "@tsconfig/node20/tsconfig.json" }),
      "test/fixtures/tsconfig.json": "{ oops",
      "a.ts": "",
    };
    const { skipped, names } = inFolder(files, load);
    expect(Object.keys(skipped)).toEqual(
      expect.arrayContaining(["tsconfig.json", "test/fixtures/tsconfig.json"]),
    );
    expect(names).toEqual(["a.ts"]);
  });

  test.each([
    ["^5.4.0", false, ["a.ts"]],
    ["^6.0.0", undefined, []],
  ])("take the defaults of TypeScript %s", (typescript, strict, withTypes) => {
    const files = {
      "package.json": json({ devDependencies: { typescript } }),
      "tsconfig.json": config(),
      "node_modules/@types/tool/index.d.ts": "declare class Tool {}",
      "a.ts": "new Tool();",
    };
    const { project, file, names, declarerOf } = inFolder(files, load);
    expect(project.optionsOf(file("a.ts")).strict).toBe(strict);
    expect(names.filter((name) => declarerOf("Tool", name))).toEqual(withTypes);
  });
});

describe("imports that the checker would miss", () => {
  const base = {
    "package.json": json({ private: true }),
    "tsconfig.json": config({ allowJs: true }),
  };

  test("JavaScript reaches the code behind hand-written declarations", () => {
    const files = {
      ...base,
      "cube.js": CUBE,
      "cube.d.ts": "export declare class Cube {}",
      "a.js": using("./cube"),
    };
    const { declarerOf, publishes } = inFolder(files, load);
    expect(declarerOf("Cube", "a.js")).toBe("cube.js");
    expect(publishes("cube.js")).toBe(false);
    expect(inFolder({ ...files, "b.ts": using("./cube") }, load).publishes("cube.js")).toBe(true);
  });

  test("a bundler's usual alias is followed, and an unknown one may mean the file of its name", () => {
    const files = {
      ...base,
      "src/a/cube.js": CUBE,
      "src/b/cube.js": CUBE,
      "src/x.js": using("@/a/cube"),
      "src/y.js": using("Parts/b/cube"),
    };
    const { declarerOf, possible } = inFolder(files, load);
    expect(declarerOf("Cube", "src/x.js")).toBe("src/a/cube.js");
    expect(possible("Parts/b/cube", "src/y.js")).toEqual(["src/b/cube.js"]);
  });

  test("scripts share a scope only where one uses another's names", () => {
    const own = "class Range {}\nnew Range();\n";
    const files = {
      "a.js": own,
      "b.js": own,
      "cube.js": "class Cube {}",
      "page.js": "new Cube();",
    };
    const { declarerOf } = inFolder(files, load);
    expect([declarerOf("Range", "a.js"), declarerOf("Range", "b.js")]).toEqual(["a.js", "b.js"]);
    expect(declarerOf("Cube", "page.js")).toBe("cube.js");
  });
});

describe("a package publishes", () => {
  const sources = [
    "src/index.ts",
    "src/extra.ts",
    "src/parts/a.ts",
    "scripts/x.js",
    "test/a.test.ts",
  ];
  const all = sources.slice(0, 4);
  test.each([
    ["nothing if private", { name: "p", private: true, main: "dist/index.js" }, []],
    ["nothing with no name", { main: "dist/index.js" }, []],
    ["nothing with no entry point", { name: "p" }, []],
    ["nothing if its main does not exist", { name: "p", main: "index.js" }, []],
    ["only its command", { name: "p", bin: "dist/extra.js" }, ["src/extra.ts"]],
    ["only its exports", { name: "p", exports: { import: "./dist/index.js" } }, ["src/index.ts"]],
    [
      "what a pattern matches",
      { name: "p", exports: { "./*": "./dist/parts/*.js" } },
      ["src/parts/a.ts"],
    ],
    [
      "all of its files, with no exports",
      { name: "p", main: "dist/index.js", files: ["dist"] },
      all.slice(0, 3),
    ],
    ["all but tests, with no files", { name: "p", main: "dist/index.js" }, all],
    ["all that a bundle might hold", { name: "p", exports: "./dist/p.umd.js" }, all],
  ])("%s", (_, manifest, expected) => {
    const files = {
      "package.json": json(manifest),
      "tsconfig.json": config(),
      ...Object.fromEntries(sources.map((name) => [name, "export {};"])),
    };
    expect(inFolder(files, (folder) => sources.filter(load(folder).publishes))).toEqual(expected);
  });
});

test("an editor's extension or a desktop application publishes its entry point alone", () => {
  const publishedUnder = (fields) => {
    const manifest = JSON.stringify({ name: "notes", main: "main.js", ...fields });
    const files = { "package.json": manifest, "main.js": "", "tree.js": "" };
    return ["main.js", "tree.js"].map(inFolder(files, load).publishes);
  };
  const devDependencies = { electron: "^33.0.0" };
  expect(publishedUnder({ engines: { vscode: "^1.90.0" } })).toEqual([true, false]);
  expect(publishedUnder({ engines: { node: ">=20" } })).toEqual([true, true]);
  expect(publishedUnder({ devDependencies, productName: "Notes" })).toEqual([true, false]);
  expect(publishedUnder({ devDependencies })).toEqual([true, true]);
});

test("`$lib` alone is the index of `src/lib`, before a build has written the alias", () => {
  const files = {
    "package.json": json({ private: true }),
    "src/lib/index.ts": "export class Cube {}",
    "src/page.ts": 'import { Cube } from "$lib";\nnew Cube();',
  };
  expect(inFolder(files, load).declarerOf("Cube", "src/page.ts")).toBe("src/lib/index.ts");
});
