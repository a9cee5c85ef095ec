// A check of a cast that is true changes nothing, wherever it is put.
import { describe, expect, test } from "vitest";
import { dedent, expectLeft, expectRewritten } from "../support/index.ts";

const TOKENS = `
export class Token { text = ""; isWord(): this is Word { return false; } }
export class Word extends Token { size() { return 4; } }
export class Digit extends Token { base = 10; size() { return 1; } }
export const tokens: Token[] = [new Word(), new Word(), new Digit()];
export let position = 0;
export function next(): Token { return tokens[position++]; }
`;
const project = (body, more = {}) => ({
  "tokens.ts": TOKENS,
  "main.ts": `import { next, position, type Token, tokens, Word } from "./tokens";\n${dedent(body)}`,
  ...more,
});
const OPTIONS = { recipe: "checked-cast", assumes: "cast-is-true" } as const;
const rewritten = (body, more?) => expectRewritten(project(body, more), OPTIONS).files;

describe("a call is not named above", () => {
  test.each([
    ["an imported variable", "console.log({ position, size: (next() as Word).size() });"],
    [
      "a test for a key",
      `const seen: Record<string, Token> = {};
      const load = (key: string) => (seen[key] = next());
      console.log(["a" in seen, (load("a") as Word).size()]);`,
    ],
    [
      "a method that it replaces",
      `class Printer {
        print(size: number) { return "old" + size; }
        take() { this.print = (size) => "new" + size; return next(); }
        run() { return this.print((this.take() as Word).size()); }
      }
      console.log(new Printer().run());`,
    ],
  ])("%s", (_name, body) => {
    expect(rewritten(body)["main.ts"]).toContain("asWord(");
  });
});

test("a getter behind an interface runs once", () => {
  rewritten(`
    interface Source { readonly token: Token }
    class Reader implements Source { get token() { return next(); } }
    function read(source: Source) { return (source.token as Word).size(); }
    console.log(read(new Reader()), position);`);
});

test("a field that is read again does not stay narrow", () => {
  const files = rewritten(`
    class Cursor {
      current = next();
      advance() { this.current = tokens[2]; }
      step() {
        console.log((this.current as Word).size());
        this.advance();
        return this.current;
      }
    }
    console.log(new Cursor().step());`);
  expect(files["main.ts"]).toContain("const word = this.current;");
});

test("a new name keeps clear of a parameter", () => {
  const files = rewritten(`
    function run(word: string) {
      return (next() as Word).size();
    }
    console.log(run(""));`);
  expect(files["main.ts"]).toContain("const token = next();");
});

test("a function that tests the class and does more is not taken for a check", () => {
  const files = rewritten(`
    function following(value: unknown) {
      if (value instanceof Word) return next() as never;
      throw new Error();
    }
    console.log(tokens.length > 0 && (tokens[0] as Word).size(), position);`);
  expect(files["main.ts"]).toContain("asWord(tokens[0])");
});

test("a module whose exports are listed gains none", () => {
  const use = "tokens.length > 0 && (tokens[0] as Word).size()";
  const files = rewritten(`import "./other";\nconsole.log(${use});`, {
    "other.ts": `
      import * as all from "./tokens";
      import { tokens, Word } from "./tokens";
      console.log(Object.keys(all), ${use});`,
  });
  expect(files["tokens.ts"]).not.toContain("asWord");
});

test("the project's own TypeError is not the one that is thrown", () => {
  const files = rewritten("class TypeError {}\nconsole.log((next() as Word).size());");
  expect(files["main.ts"]).toContain("throw new globalThis.TypeError(");
});

test("a semicolon that guarded the line goes", () => {
  const files = rewritten(`
    function run() {
      const a = 1
      const b = 2
      const c = 3
      ;(next() as Word).size()
      return a + b + c
    }
    console.log(run())`);
  expect(files["main.ts"]).toContain("  const word = next()\n");
});

test("so does one on the first line of a block", () => {
  const files = rewritten(`
    function run(isOn: boolean) {
      const a = 1
      const b = 2
      if (isOn) {
        ;(next() as Word).size() && (tokens[0] as Word).size()
      }
      return a + b
    }
    console.log(run(true))`);
  expect(files["main.ts"]).toContain("{\n    asWord(next()).size()");
});

test("a cast is left below a branch for a sibling that goes on to it", () => {
  const main = `
    import { Digit } from "./tokens";
    function sizeOf(token: Token) {
      if (token instanceof Digit) console.log(token.base);
      return (token as Word).size();
    }
    console.log(tokens.map(sizeOf));`;
  expectLeft(project(main), "class-observed", { recipe: "checked-cast" });
});

test("a generic class is checked first, and its known type arguments become an annotation", () => {
  const { files } = expectRewritten(
    `
    export interface Source<T> { peek(): T }
    class Queue<T> implements Source<T> {
      constructor(readonly item: T) {}
      peek() { return this.item; }
      take() { return this.item; }
    }
    function take<T>(find: () => Source<T>) {
      const source = find() as Queue<T>;
      return source.take();
    }
    console.log(take(() => new Queue(3)));`,
    OPTIONS,
  );
  expect(files["main.ts"]).toContain("const source: Queue<T> = queue;");
});

describe("a placeholder after a failure", () => {
  const listing = (use) => `
    export class Row { label = ""; }
    class Note extends Row {}
    class Column extends Row { type = { name: "int" }; describe() { return this.label; } }
    function load(text: string): Row[] {
      try {
        return JSON.parse(text).map(() => new Column());
      } catch {
        return [new Note()];
      }
    }
    const columns = load("[1]") as Column[];
    for (const column of columns) {
      console.log(${use});
    }`;

  test("is no obstacle where the code throws on it already", () => {
    expectRewritten(listing("column.type.name"), OPTIONS);
  });

  test.each(["column.type", "column.label.length"])("stops a check where `%s` gets by", (use) => {
    expectLeft(listing(use), "mixed-values", { recipe: "checked-cast" });
  });
});

test.each([
  "const word = tokens.find(() => isThere) as Word; return word ? word.size() : 0;",
  "const word = isThere ? (tokens.find(() => isThere) as Word) : undefined; return word?.size() ?? 0;",
])("a value that may be missing needs no `!` in: %s", (body) => {
  const files = rewritten(`
    function sizeOf(isThere: boolean) { ${body} }
    console.log(sizeOf(true), sizeOf(false));`);
  expect(files["main.ts"]).not.toContain(")!");
});

test("a cast is left where all that needs the class is behind a test for its member", () => {
  const main = `
    import type { Digit } from "./tokens";
    function show(token: Token) {
      let digit: Digit;
      digit = token as Digit;
      return [digit.text, digit.base && digit.base.toFixed()];
    }
    console.log(tokens.map(show));`;
  expectLeft(project(main), "member-observed", { recipe: "checked-cast" });
});

test.each([
  ["^3.8.3", "asWordArray("],
  ["^4.0.0", "(item): item is Word =>"],
])("a list is checked in a way that TypeScript %s can follow", (typescript, written) => {
  const manifest = JSON.stringify({ private: true, devDependencies: { typescript } });
  const body =
    "const words = tokens.slice(0, 2) as Word[];\nconsole.log(words.map((one) => one.size()));";
  expect(rewritten(body, { "package.json": manifest })["main.ts"]).toContain(written);
});

test.each([
  "const word = find() as Word; const size: number = word?.size(); return size;",
  "const word = find() as Word; if (position > 9 && !word) return 0; return word.size();",
  "const word = find() as Word; const isLong: boolean = word && word.size() > 1; return isLong;",
])("a value that may be missing keeps its type in: %s", (body) => {
  rewritten(`
    const find = (): Token | undefined => next();
    function sizeOf() { ${body} }
    console.log(sizeOf());`);
});

test("a cast that gives a generic class its arguments stays, below the check", () => {
  const { files } = expectRewritten(
    `
    export class Widget { id = 1; }
    class List<T> extends Widget { items: T[] = []; first() { return this.items.length; } }
    const widgets: Widget[] = [new List<string>()];
    const find = (index: number) => widgets[index];
    const list = find(0) as List<string>;
    console.log(list.first());`,
    OPTIONS,
  );
  expect(files["main.ts"]).toContain("const widget = find(0);");
  expect(files["main.ts"]).toContain("const list = widget as List<string>;");
});

test("a semicolon that is a loop's body stays", () => {
  rewritten(`
    function run(token: Token) {
      let count = 3
      const a = 1
      const b = 2
      while (count-- > 0)
      ;(token as Word).text += "!"
      return [a, b, token.text, (token as Word).size()]
    }
    console.log(run(next()))`);
});
