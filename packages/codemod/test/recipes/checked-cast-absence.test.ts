// A check lets pass what the working code lets pass: a missing value, or the last step of a walk.
import { expect, test } from "vitest";
import { COMPILER_OPTIONS, expectLeft, expectRewritten } from "../support/index.ts";

const CHECK = { recipe: "checked-cast", assumes: "cast-is-true" };
const config = (strict) => JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, strict } });

const PARTS = `
export class Part { id = 0; isLink(): this is Link { return this instanceof Link; } }
export class End extends Part { name = "end"; code = 0; }
export class Link extends Part { name = "link"; open = true; next: Part = new End(); }
export const isEnd = (part: Part): part is End => part instanceof End;
export const isLink = (part: Part): part is Link => part instanceof Link;
`;

test("a value passes as missing where the code tests for it, though its type rules that out", () => {
  expectRewritten(
    `${PARTS} const table: Record<string, Part> = { first: new Link() };
    const find = (key: string): Part => table[key];
    for (const key of ["first", "other"]) console.log((find(key) as Link)?.name.length);`,
    CHECK,
  );
});

const FIND = `${PARTS} const table: Record<string, Part> = { first: new Link() };`;

test.each([
  [`Part`, `let link: Link; link = find(key) as Link; if (!link) return 0; return link.open;`],
  [
    `Part`,
    `let link = new Link(), n = 0; while (link) { console.log(link.open); link = find(n++ ? "" : key) as Link; } return n;`,
  ],
  [`Part | null`, `const link = find(key) as Link; if (!link) return 0; return link.open;`],
  [`Part | null`, `return (find(key) as Link)?.open.toString();`],
])("an undefined that %s hides passes in %s", (type, body) => {
  const { files } = expectRewritten(
    {
      "main.ts": `${FIND} const find = (key: string): ${type} => table[key];
      function read(key: string) { ${body} }
      console.log(read("first"), read("other"));`,
    },
    CHECK,
  );
  expect(files["main.ts"]).not.toContain("!?.");
});

test.each([
  `const link = find(key) as Link; if (link === null) return 0; return link.open;`,
  `let link: Link; link = find(key) as Link; console.log(link.open); link = new Link(); return link?.open;`,
])("no undefined passes in %s", (body) => {
  const { files } = expectRewritten(
    {
      "main.ts": `${FIND} const find = (key: string): Part | null => table[key] ?? null;
      function read(key: string) { ${body} }
      console.log(read("first"));`,
    },
    CHECK,
  );
  expect(files["main.ts"]).not.toMatch(/undefined|Optional/);
});

test.each([
  `const link = part as Link; const ok = isLink(link); return ok ? link.open : 0;`,
  `let link: Link; link = part as Link; return link instanceof Link ? link.open : 0;`,
])("no check before a test of the class in %s", (body) => {
  const main = `${PARTS} function read(part: Part) { console.log(part.id); ${body} }
    console.log([new Link(), new End()].map(read));`;
  expectLeft({ "main.ts": main }, "class-observed", CHECK);
});

test.each(["link.id === 0", "link !== last", "goesOn(link)", "link && !link.id"])(
  "no check on a step of a walk that any class can end, while %s",
  (condition) => {
    const main = `${PARTS} let link = new Link();
    const last = link.next; last.id = 1;
    const goesOn = (part: Part) => part.id === 0;
    while (${condition}) { console.log(link.open); link = link.next as Link; }`;
    expectLeft({ "main.ts": main }, "class-observed", CHECK);
  },
);

test("a walk is checked where its last step is used as the class", () => {
  expectRewritten(
    `${PARTS} let link = new Link();
    link.next = new Link(); link.next.id = 1;
    while (link.id === 0) link = link.next as Link;
    console.log(link.open);`,
    CHECK,
  );
});

test("a strict package's value passes as missing, where most of the workspace is not strict", () => {
  const lax = [1, 2, 3, 4].map((n) => [`lax/${n}.ts`, `export const n = ${n};`]);
  const { files } = expectRewritten(
    {
      "lax/tsconfig.json": config(false),
      ...Object.fromEntries(lax),
      "main.ts": `${PARTS} const table = new Map<string, Part>([["first", new Link()]]);
        for (const key of ["first", "other"]) {
          const link = table.get(key) as Link;
          if (!link) continue;
          console.log(link.name.length);
        }`,
    },
    CHECK,
  );
  expect(files["main.ts"]).toContain("instanceof Link");
});

test("a walk may end with a step past the last item", () => {
  expectRewritten(
    `${PARTS} const all = new Map<number, Part>([[0, new Link()], [1, new Link()]]);
    let [at, link] = [0, new Link()];
    while (at < all.size && link.open) {
      link = all.get(++at) as Link;
    }
    console.log(at);`,
    CHECK,
  );
});

test("so may a walk that a callback makes", () => {
  expectRewritten(
    `${PARTS} const all = new Map<number, Part>([[1, new Link()]]);
    let link = new Link();
    [1, 2].forEach((at) => {
      console.log(link.open);
      link = all.get(at) as Link;
    });`,
    CHECK,
  );
});

test("a step of a walk that is read at once may not be missing", () => {
  const { files } = expectRewritten(
    `${PARTS} const all = new Map<number, Part>([[0, new Link()]]);
    let link = new Link();
    for (const at of all.keys()) {
      link = all.get(at) as Link;
      console.log(link.name.length);
    }`,
    CHECK,
  );
  expect(files["main.ts"]).not.toContain("undefined");
});

test.each(["isEnd(part) === false", "isLink(part)", "part.isLink()", "part instanceof Link"])(
  "no check on a step of a walk that goes on while %s",
  (condition) => {
    const main = `${PARTS} let part = new Link();
    while (${condition}) { part = part.next as Link; console.log(part.name.length); }`;
    expectLeft({ "tsconfig.json": config(false), "main.ts": main }, "class-observed", CHECK);
  },
);

test("no check where a member is only compared if it is there", () => {
  const main = `class Member { id = 0; }
    class Field extends Member { name = 1; }
    class Method extends Member { name = { text: "new" }; }
    const members: Member[] = [new Field(), new Method()];
    console.log(members.some((one) => (one as Method).name?.text?.toLowerCase() === "new"));`;
  expectLeft({ "tsconfig.json": config(false), "main.ts": main }, "member-observed", CHECK);
});
