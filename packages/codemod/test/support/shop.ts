/** A small project with one safe rewrite, which spans `label.ts` and `main.ts`. */
export const SHOP = {
  "item.ts": `export class Item {
  name = "tea";
}
`,
  "label.ts": `import { Item } from "./item";

export class Label extends Item {
  text(): string {
    return this.name.toUpperCase();
  }
}
`,
  "main.ts": `import { Item } from "./item";
import { Label } from "./label";

const item = new Item();
console.log((item as Label).text());
`,
};

/** The same under other names and in a folder of its own, for a second group. */
export const TAGS = Object.fromEntries(
  Object.entries(SHOP).map(([name, text]) => [`tags/${name}`, text.replaceAll("Label", "Tag")]),
);

/** A swap whose effect the program looks at, which no recipe can rewrite. */
export const SHARED_SWAP = `class Thing {}
class Parcel extends Thing {}
const thing = new Thing();
Object.setPrototypeOf(thing, Parcel.prototype);
console.log(thing.constructor.name, thing instanceof Parcel, new Set([thing]));
`;
