// A check asks no more of a value than the code does, wherever the value is used.
import { describe, expect, test } from "vitest";
import { COMPILER_OPTIONS, expectLeft, expectRewritten, migrate } from "../support/index.ts";

const CHECK = { by: "checked-cast", assumes: "cast-is-true" };
const TREE = `
class Entry { isOpen = false; }
class Named extends Entry { name = "src"; }
class Folder extends Named { children = ["a"]; list() { return this.children; } }
class Link extends Named { target = "b"; }
const entries: Entry[] = [new Folder(), new Link()];
`;
const rewritten = (code, expected = CHECK) =>
  expectRewritten(TREE + code, expected).files["main.ts"];

describe("a cast of which only a base's members are used", () => {
  test.each([
    ["at once", "console.log(entries.map((one) => (one as Folder).name));"],
    [
      "from a constant",
      "for (const index of [0, 1]) { const folder: Folder = entries[index] as Folder; console.log(folder.name); }",
    ],
    [
      "by a parameter",
      "const show = (one: Named) => one.name; console.log(entries.map((one) => show(one as Folder)));",
    ],
    [
      "by the callers of a function",
      "function at(index: number): Folder { return entries[index] as Folder; } console.log(at(0).name, at(1).name);",
    ],
    [
      "once a promise is awaited",
      `async function at(index: number): Promise<Folder> { return entries[index] as Folder; }
      void (async () => console.log((await at(1)).name))();`,
    ],
    [
      "before a branch that needs the class",
      `entries.forEach((one, index) => {
        console.log((one as Folder).name);
        if (index > 0) return;
        console.log((one as Folder).children);
      });`,
    ],
  ])("is checked for that base, where they are used %s", (_name, code) => {
    expect(rewritten(code)).toContain("instanceof Named");
  });

  test("is checked for that base where the class only overrides the member", () => {
    const code = `class Archive extends Named { override name = "zip"; files = 3; }
      console.log([new Archive(), ...entries].map((one) => (one as Archive).name));`;
    expect(rewritten(code)).toContain("instanceof Named");
  });

  test("is checked for a dependency's base", () => {
    const { files } = expectRewritten(
      {
        "node_modules/stage/index.js": `class Thing {} class Light extends Thing { power = 1; }
          class Spot extends Light {} class Sun extends Light {}
          Object.assign(exports, { Thing, Light, Spot, Sun, all: [new Spot(), new Sun()] });`,
        "node_modules/stage/index.d.ts": `export class Thing { show(): void }
          export class Light extends Thing { power: number }
          export class Spot extends Light { angle: number }
          export const all: Thing[];`,
        "main.ts": `import { all, Spot } from "stage";
          console.log(all.map((one) => (one as Spot).power + 1));`,
      },
      CHECK,
    );
    expect(files["main.ts"]).toContain('import { all, Light } from "stage";');
  });

  test("is not checked for a base that only Node's typings give it", () => {
    const { files } = expectRewritten(
      {
        "node.d.ts": `declare module "node:stream" {
            export class Stream { pipe(): void }
            export class Writable extends Stream { writableEnded: boolean }
          }
          declare module "node:http" {
            import { Writable } from "node:stream";
            export class OutgoingMessage extends Writable { headersSent: boolean }
          }`,
        "main.ts": `import * as http from "node:http";
          import { Stream, Writable } from "node:stream";
          const outputs: Stream[] = [new http.OutgoingMessage(), new Writable()];
          console.log((outputs[0] as http.OutgoingMessage).writableEnded);`,
      },
      CHECK,
    );
    expect(files["main.ts"]).toContain("instanceof http.OutgoingMessage");
  });

  test("shares the check of a cast that needs the class", () => {
    const code = `for (const one of entries.slice(0, 1)) {
      console.log((one as Folder).name);
      console.log((one as Folder).children);
    }`;
    expect(rewritten(code).match(/instanceof \w+/g)).toEqual(["instanceof Folder"]);
  });

  test("keeps its class where the base has no other instances", () => {
    const main = `${TREE.replace(", new Link()", "")} console.log([new Entry(), ...entries].slice(1).map((one) => (one as Folder).name));`;
    expect(expectRewritten(main, CHECK).files["main.ts"]).toContain("instanceof Folder");
  });
});

describe("a result that is probed by the callers", () => {
  const AT = "function at(index: number): Folder { return entries[index] as Folder; }\n";

  test.each([
    "console.log(at(0).children?.length, at(1).children?.length);",
    "console.log([0, 1].map((index) => (at(index).children ? 1 : 0)));",
    "const one = at(1); console.log(one.list ? one.list() : 0);",
  ])("gets a type that says so: %s", (code) => {
    expect(rewritten(AT + code, { by: "structural-type" })).toContain(
      "function at(index: number): Partial<Folder> { return entries[index] as Partial<Folder>; }",
    );
  });

  test.each([
    ["class-observed", "const one = at(1); console.log(one instanceof Folder ? one.list() : 0);"],
    ["member-observed", "console.log(at(0).list(), at(1).list?.());"],
    ["member-observed", "console.log(at(0).list(), at(1).children ? 1 : 0);"],
  ])("gets no check, for %s: %s", (reason, code) => {
    expectLeft(TREE + AT + code, reason);
  });

  test("gets no check where they only compare a member", () => {
    const code = `function at(index: number): Link { return entries[index] as Link; }
      console.log(at(0).target === "b");`;
    expectLeft(TREE + code, "member-observed", { recipe: "checked-cast" });
  });
});

test("an annotated variable that is probed gets a type that says so", () => {
  const code = `for (const one of entries) {
    const folder: Folder = one as Folder;
    console.log(folder.children && folder.children.length);
  }`;
  expect(rewritten(code, { by: "structural-type" })).toContain("const folder: Partial<Folder> =");
});

test("an item that may be missing passes, though its type does not say so", () => {
  rewritten(`function count(index: number) {
    const folder = entries[index] as Folder;
    return folder ? folder.children.length : 0;
  }
  console.log(count(0), count(5));`);
});

describe("a list of which single items are taken", () => {
  const listing = (body) => `${TREE}
    function load(text: string): Entry[] {
      try {
        return JSON.parse(text).map(() => new Folder());
      } catch {
        return [new Entry()];
      }
    }
    function second(text: string) {
      const folders = load(text) as Folder[];
      ${body}
    }
    console.log(second("[1, 2]"), second("[1]"), second("broken"));`;
  const NEXT = `const next = folders[1];
      if (!next) return "none";
      return next.list();`;

  test.each([true, false])("has the item checked where it is used, with strict %s", (strict) => {
    const config = JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, strict } });
    const { files } = expectRewritten({ "tsconfig.json": config, "main.ts": listing(NEXT) }, CHECK);
    expect(files["main.ts"]).toContain("const folders = load(text);");
    expect(files["main.ts"]).toMatch(/return "none";\s+if \(!\(next instanceof Folder\)\)/);
  });

  test.each([
    "return folders.length > 1 ? folders[1].list() : [];",
    "const next = folders[1]; return folders.length > 1 && next.list();",
    "if (folders.length < 2) return [];\n return folders[1].list();",
  ])("lets a placeholder be that is not taken: %s", (body) => {
    expectRewritten(listing(body), CHECK);
  });

  test("has the item handed to the cast helper", () => {
    const { files } = migrate(`export {};${listing(NEXT)}`, {
      unsafe: true,
      castHelper: "cast.ts",
    });
    expect(files["main.ts"]).toContain('checkedCast(folders[1], Folder, "undefined")');
  });

  test.each([
    "return folders[0].children ?? folders[1]?.list();",
    "if (folders.length < 2) return []; for (const one of folders) one.list();",
  ])("gets no check that a placeholder would fail: %s", (body) => {
    expectLeft(listing(body), "mixed-values", { recipe: "checked-cast" });
  });
});

test("a check names a class of the project's by its namespace", () => {
  const { files } = expectRewritten(
    {
      "widget.ts": `export class Message { send() {} }
        export class Widget { log: Message[] = [new Widget.Resize(), new Message()]; }
        export namespace Widget { export class Resize extends Message { width = 3; } }`,
      "main.ts": `import { Widget } from "./widget";
        console.log((new Widget().log[0] as Widget.Resize).width);`,
    },
    { by: "checked-cast", assumes: "cast-is-true" },
  );
  expect(files["main.ts"]).toContain("instanceof Widget.Resize");
});

describe("a check is not repeated", () => {
  const times = (text, word) => text.split(word).length - 1;

  test("in each of many callbacks", () => {
    const show = "(one: Entry) => {\n console.log((one as Folder).children);\n}";
    const text = rewritten(`for (const show of [${show}, ${show}, ${show}]) show(entries[0]);`);
    expect(times(text, "asFolder(one)")).toBe(3);
  });

  test("on the next line", () => {
    const text = rewritten(`const view = { root: entries[0] };
      const first = (view.root as Folder).children;
      const second = (view.root as Folder).children;
      console.log(first, second);`);
    expect(times(text, "instanceof")).toBe(1);
  });

  test("for a base, in a class that keeps taking its field for the subclass", () => {
    const text = rewritten(`class View {
        root = entries[0];
        name() { return (this.root as Folder).name; }
        list() { return (this.root as Folder).list(); }
        size() { return (this.root as Folder).children.length; }
      }
      console.log(new View().name(), new View().list(), new View().size());`);
    expect(times(text, "asFolder(this.root)")).toBe(3);
  });
});

test("a body of one line stays one line", () => {
  const text = rewritten(`class View { get names() { return (entries[0] as Folder).children; } }
    console.log(new View().names);`);
  expect(text).toContain("get names() { return asFolder(entries[0]).children; }");
});

describe("a dependency's class that a global namespace declares", () => {
  const shell = (main) => ({
    "node_modules/shell/index.js": `class Pane {} class Page extends Pane { url = "a"; }
      Object.assign(exports, { Pane, Page, all: [new Page()] });`,
    "node_modules/shell/index.d.ts": `declare namespace Shell {
        class Pane { show(): void }
        class Page extends Pane { url: string }
        namespace Exports { class Page extends Shell.Page {} const all: Pane[]; }
      }
      declare module "shell" { export = Shell.Exports; }`,
    "main.ts": main,
  });

  test("is named by its import", () => {
    const main = `import { all, type Page } from "shell";\nconsole.log((all[0] as Page).url);`;
    expect(expectRewritten(shell(main), CHECK).files["main.ts"]).toContain("instanceof Page");
  });

  test("gets no check by a name that only types use", () => {
    const main = `import { all } from "shell";\nconsole.log((all[0] as Shell.Page).url);`;
    expectLeft(shell(main), "unknown-class");
  });
});
