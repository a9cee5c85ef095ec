// Data that is not what its class promises, and what a factory must keep of that.
import { describe, expect, it } from "vitest";
import { expectRewritten, expectSameBehaviour } from "../support/index.ts";

const BOOK = "class Book { pages = 0; isLong() { return this.pages > 300; } }";
const TEXTS = ['{"pages":9}', "null", "0", "false", '"text"', "[1]", '[{"pages":9},null,0]'];

function forEachText(type: string, use: string) {
  return `
    ${BOOK}
    for (const text of ${JSON.stringify(TEXTS)}) {
      const loaded = JSON.parse(text) as ${type};
      console.log(${use});
    }`;
}

describe("a false cast of parsed data", () => {
  it.each([
    ["Book", "text.length > 99 ? loaded.pages : 0", "fromParsed"],
    ["Book", "loaded ? loaded.pages : 0", "fromParsed"],
    ["Book", "typeof loaded", "fromParsed"],
    ["Book", "Array.isArray(loaded)", "fromUnknown"],
    ["Book | null", "JSON.stringify(loaded)", "fromUnknown"],
    ["Book | undefined", "loaded?.pages", "fromParsed"],
    [
      "Book[]",
      "Array.isArray(loaded) && loaded.filter(Boolean).map((book) => book.pages)",
      "fromParsedList",
    ],
    ["Book[] | null", "loaded?.length", "fromParsedList"],
  ])("to `%s` keeps what `%s` sees", (type, use, factory) => {
    const { files } = expectSameBehaviour(forEachText(type, use), "safe factory", {
      recipe: "factory",
    });
    expect(files["main.ts"]).toContain(`Book.${factory}(JSON`);
  });

  describe.each([true, false])("where `strict` is %s", (strict) => {
    const SHELF = `${BOOK}
      class Shelf { first?: Book; books: (Book | null)[] = []; count() { return this.books.length; } }
      const stored = (text: string) => decodeURIComponent(text);
      function load<T>(text: string): T | undefined { return text ? JSON.parse(stored(text)) : undefined; }`;
    const rewritten = (use) =>
      expectRewritten(
        {
          "tsconfig.json": JSON.stringify({ compilerOptions: { strict, target: "es2022" } }),
          "main.ts": `${SHELF}
            for (const text of ["null", "0", '"id"', "{}", '{"first":"id","books":["id",null,{}]}']) { ${use} }`,
        },
        { recipe: "factory" },
      ).files["main.ts"];

    it.each([
      "const book = JSON.parse(stored(text)) as Book; console.log(JSON.stringify(book));",
      "const books = JSON.parse(stored(text)) as Book[]; console.log(JSON.stringify(books));",
      `const shelf = JSON.parse(stored(text)) as Shelf;
       console.log(JSON.stringify(shelf), text.length > 99 && shelf.first?.isLong());`,
      'console.log(JSON.stringify([load<Book>(text), load<Book>(""), load<Book[]>(text)]));',
    ])("keeps `null` and primitives, and adds no cast, in `%s`", (use) => {
      expect(rewritten(use)).not.toMatch(/ as |\bany\b(?!\. \*\/)/);
    });
  });

  it.each([
    ["Array.isArray(shelf.first)", "manual class-observed"],
    ["JSON.stringify(shelf.first)", "unsafe factory cast-is-true"],
  ])("is not safe where `%s` sees a part that is an array", (use, verdict) => {
    const main = `${BOOK}
      class Shelf { first = new Book(); hasLong() { return this.first.isLong(); } }
      const shelf = JSON.parse('{"first":[]}') as Shelf;
      console.log(${use}, Math.random() > 1 && shelf.hasLong());`;
    expectSameBehaviour(main, verdict, { recipe: "factory" });
  });

  it("gets the plain factory where a member is read at once", () => {
    const main = `${BOOK}
      const load = (text: string) => JSON.parse(text) as Book;
      const book = load('{"pages":9}');
      console.log(book.pages);`;
    const { files } = expectRewritten(main, { recipe: "factory" });
    expect(files["main.ts"]).toContain("Book.from(JSON.parse(text))");
  });

  it("reuses the factories that an earlier run wrote", () => {
    const first = expectRewritten(forEachText("Book[]", "loaded?.length"), { recipe: "factory" })
      .files["main.ts"];
    const more = 'console.log((JSON.parse("[]") as Book[]).length);';
    const { files } = expectRewritten(`${first}\n${more}`, { recipe: "factory" });
    expect(files["main.ts"]?.match(/static /g)).toHaveLength(2);
  });
});

describe("swapped data that is an array or a primitive", () => {
  const swapping = (texts, use, type = "Book") =>
    `${BOOK}
    const revive = (type: Function, text: string) => Object.setPrototypeOf(JSON.parse(text), ${type}.prototype);
    for (const text of ${JSON.stringify(texts)}) {
      const book = revive(Book, text);
      console.log(${use});
    }`;

  it.each([
    ["a test of its kind", ["[1]", "2"], "Array.isArray(book), typeof book"],
    ["JSON", ["[]", "false", "{}"], "JSON.stringify(book), book.isLong?.()"],
    ["concat", ["[]", "{}"], "[book].concat(book).length"],
    ["flat", ["[]", "{}"], "[book].flat().length"],
    ["flatMap", ["[]", "{}"], "[1].flatMap(() => book).length"],
    ["a truth test", ["0", "{}"], "book ? book.isLong() : 'none'"],
    ["a method of strings", ['"id"', '{"pages":9}'], "book.pages ?? book.toString()"],
    [
      "a caught call",
      ["7", "{}"],
      "(() => { try { return book.isLong(); } catch { return 0; } })()",
    ],
  ])("stays what it is for %s", (_title, texts, use) => {
    expectRewritten(swapping(texts, use), { by: "factory" });
  });

  it("stays what it is inside other data", () => {
    expectRewritten(`${BOOK}
      const loan = JSON.parse('{"book":"id"}');
      Object.setPrototypeOf(loan.book, Book.prototype);
      console.log(loan.isFull ? loan.book.isLong() : "book " + loan.book);`);
  });

  it("stays what it is as a fallback", () => {
    expectRewritten(`${BOOK}
      for (const text of ["", "{}"]) {
        const book = text ? JSON.parse("{}") : false;
        Object.setPrototypeOf(book, Book.prototype);
        console.log(book ? "a book" : "none");
      }`);
  });

  it("stays what it is where the project serialises it", () => {
    expectRewritten(`${BOOK}
      const books = JSON.parse(JSON.stringify([{ pages: 9 }, "id"]));
      for (const book of books) Object.setPrototypeOf(book, Book.prototype);
      console.log(JSON.stringify(books));`);
  });

  describe("in text from outside the project", () => {
    const loading = (text, use, type = "Book") => `${BOOK}
      const loan: { book: ${type} } = JSON.parse(decodeURIComponent('{"book":${text}}'));
      Object.setPrototypeOf(loan.book, Book.prototype);
      console.log(${use});`;

    it.each([
      ["a test of its kind", loading("[]", "Array.isArray(loan.book)")],
      ["its type", loading('"id"', "JSON.stringify(loan)", "Book | string")],
      ["a method of strings", loading('"id"', "loan.book.toUpperCase()", "any")],
    ])("stays what it is where %s reckons with that", (_title, main) => {
      expectRewritten(main, { by: "factory" });
    });

    it("is otherwise not expected", () => {
      const { files } = expectRewritten(
        loading("{}", "JSON.stringify(loan.book), loan.book.isLong()"),
      );
      expect(files["main.ts"]).toContain("loan.book = Book.from(loan.book);");
    });
  });

  it("needs no care where each text is written out as an object", () => {
    const { files } = expectRewritten(swapping(["{}"], "JSON.stringify(book), book.isLong()"));
    expect(files["main.ts"]).toContain("Book.from(");
  });

  it.each([
    ["JSON.stringify(book)", "unsafe factory cast-is-true"],
    ["Array.isArray(book)", "manual class-observed"],
  ])("is not safe for %s where the class varies", (use, verdict) => {
    expectSameBehaviour(swapping(["[]"], use, "type"), verdict);
  });
});

it("does not copy the clone of a Map", () => {
  const main = `${BOOK}
    const book = Object.setPrototypeOf(structuredClone(new Map([[1, 2]])), Book.prototype);
    console.log(book.isLong(), Map.prototype.get.call(book, 1));`;
  expectSameBehaviour(main, "manual unknown-origin");
});

describe("a list with a property besides its items", () => {
  const LIST = `${BOOK} const books = JSON.parse('[{"pages":9}]'); books.total = 40;`;

  it("keeps it, and has its items replaced", () => {
    expectRewritten(`${LIST}
      for (const book of books) Object.setPrototypeOf(book, Book.prototype);
      console.log(books.total, books[0].isLong());`);
  });

  it("is not mapped for a cast", () => {
    const main = `${LIST} console.log(Object.keys(books as Book[]));`;
    expectSameBehaviour(main, "manual keys-observed");
  });
});

it.each([
  ["holder", "const shelf: any = Object.freeze({ book: { pages: 9 } });"],
  ["list", "const shelf: any = { book: Object.freeze([{ pages: 9 }]) };"],
])("writes no copy into a frozen %s", (kind, shelf) => {
  const book = kind === "list" ? "shelf.book[0]" : "shelf.book";
  const main = `${BOOK} ${shelf}
    Object.setPrototypeOf(${book}, Book.prototype);
    console.log(${book}.isLong());`;
  expectSameBehaviour(main, "manual unknown-origin");
});

describe("data that would still lack what the constructor stores", () => {
  const TIMER = `
    class Timer {
      start = () => "started";
      stop: () => string;
      laps = new Set<number>();
      constructor() { this.stop = () => "stopped"; }
      hasLaps() { return this.laps.has(1); }
    }`;
  const SWAP = 'const timer: Timer = Object.setPrototypeOf(JSON.parse("{}"), Timer.prototype);';
  const GENERIC = `
    const revive = <T>(type: new () => T, text: string): T => Object.setPrototypeOf(JSON.parse(text), type.prototype);
    const timer = revive(Timer, "{}");`;
  const LOOP = `
    const all = JSON.parse("[{}]");
    for (const one of all) Object.setPrototypeOf(one, Timer.prototype);
    const timer: Timer = all[0];`;

  it.each([
    ["a function in a field", SWAP, "timer.start()"],
    ["a function that the constructor assigns", SWAP, "timer.stop()"],
    ["a Set", SWAP, "timer.hasLaps()"],
    ["a function, after a generic swap", GENERIC, "timer.start()"],
    ["a function, after a loop", LOOP, "timer.start()"],
  ])("keeps its report for %s", (_title, site, use) => {
    expectSameBehaviour(`${TIMER} ${site} console.log(${use});`, "manual has-state");
  });

  it("is rewritten where the program supplies the function itself", () => {
    expectRewritten(`${TIMER} ${SWAP} timer.start = () => "own"; console.log(timer.start());`);
  });
});

it.each([
  ['"b1"', 'order.book === "b1"'],
  ["-1", "order.book === -1"],
  ["false", 'order.book ? "a book" : "none"'],
])("unseen data stays %s where `%s` reckons with that", (value, use) => {
  const { files } = expectRewritten(`${BOOK}
    const order = JSON.parse(decodeURIComponent('{"book":${value}}'));
    Object.setPrototypeOf(order.book, Book.prototype);
    console.log(${use});`);
  expect(files["main.ts"]).toContain("Book.fromJson(order.book)");
});

describe("a literal that only holds a place", () => {
  const PROFILE = `class Profile {
    options = { views: 0 };
    get views() { return this.options.views; }
  }`;

  it("gets no getter that would throw", () => {
    const main = `${PROFILE} const profile = {} as Profile; console.log(profile.views);`;
    expectSameBehaviour(main, "manual has-state");
  });

  it("gets its class where the field is filled in", () => {
    const main = `${PROFILE} const profile = {} as Profile; profile.options = { views: 2 };
      console.log(profile.views ?? 2);`;
    expectSameBehaviour(main, "unsafe factory member-starts-working");
  });
});

it("does not copy an instance of another class that a package hands out", () => {
  const project = {
    "node_modules/store/index.js": "exports.keep = (value) => () => value;",
    "node_modules/store/index.d.ts": "export function keep<T>(value: T): () => T;",
    "main.ts": `import { keep } from "store";
      ${BOOK}
      class Item { id = 1; show() { return this.id; } }
      const find = keep(new Item());
      const book = find() as unknown as Book;
      book.pages = 3;
      console.log(Object.keys(find()), book.pages > 5 && book.isLong());`,
  };
  expectSameBehaviour(project, "manual unknown-origin", { recipe: "factory" });
});
