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
