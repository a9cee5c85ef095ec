import { expect, test } from "vitest";
import { expectRewritten, expectSameBehaviour } from "./support/index.ts";

const ROLE = `
  class Item {
    name = "tea";
  }
  class Label extends Item {
    text() {
      return this.name;
    }
  }
`;

test.each([
  ["an object", "let held = { item: new Item() };\nheld = { ...held };", "held.item"],
  ["an array", "let held: Item[] = [];\nheld = [...held, new Item()];", "held[0]"],
])("a value is followed through %s that is spread into itself", (_, code, value) => {
  expectSameBehaviour(
    `${ROLE}${code}\nconsole.log((${value} as Label).text());`,
    "safe static-helpers",
    { printedBefore: "throws TypeError", prints: "tea" },
  );
});

test("a value on an object that is held in countless ways is given up on", () => {
  const links = Array.from({ length: 30 }, (_, index) => `link${index}`);
  const main = `${ROLE}
    class Hub {
      item: Item = new Item();
      ${links.map((name) => `${name}: Hub = this;`).join("\n")}
    }
    const hub = new Hub();
    Object.setPrototypeOf(hub.item, Label.prototype);
    console.log((hub.link3.link7.item as Label).text(), hub.link1.item instanceof Label);
  `;
  const { sites } = expectSameBehaviour(main, "manual unknown-origin, safe static-helpers");
  expect(sites[0]).toMatchObject({ rules: ["no-class-swap"] });
});

test("a swap to a class with a method of the same name hinders no other object", () => {
  expectRewritten(`${ROLE}
    class Tag extends Item {
      text() {
        return "#" + this.name;
      }
    }
    const other = new Item();
    Object.setPrototypeOf(other, Tag.prototype);
    console.log((other as Tag).text());
    const own = new Item();
    Object.setPrototypeOf(own, Label.prototype);
    console.log((own as Label).text());
  `);
});

test("a long string that is passed to a function is taken for no module", () => {
  const table = JSON.stringify(Array.from({ length: 20_000 }, (_, index) => `text/${index}`));
  expectRewritten(`
    class Bell {}
    class LoudBell extends Bell { ring() { return "DING"; } }
    const load = (id: string, options: object) => id.length + Object.keys(options).length;
    console.log(load('${table}', { "./x": {} }), JSON.parse('${table}').length);
    const bell: LoudBell = Object.setPrototypeOf(new Bell(), LoudBell.prototype);
    console.log(bell.ring());`);
});
