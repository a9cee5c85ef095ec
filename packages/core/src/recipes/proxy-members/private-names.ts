// Names for the fields and methods that a class gets beside its listed members.
import ts from "typescript";
import { chooseName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Host, Order } from "./builder.ts";

const HELPERS = new Map([
  ["make", "read"],
  ["object", "current"],
]);

export class PrivateNames {
  /** What a private member's declaration starts with, where `#` does not compile. */
  readonly keyword: string;
  readonly #taken: Set<string>;

  constructor(
    { proxied: { project, site }, names }: Order,
    existing: Iterable<string | undefined> = [],
  ) {
    const target = project.optionsOf(site.file).target ?? ts.ScriptTarget.Latest;
    this.keyword = styleOf(site.file).typed && target < ts.ScriptTarget.ES2015 ? "private " : "";
    this.#taken = new Set([...names, ...[...existing].map(String), "#constructor"]);
  }

  take(wish: string): string {
    const mark = this.keyword ? "" : "#";
    const name =
      mark + chooseName([wish.replace(/^_+/, ""), "inner"], (one) => !this.#taken.has(mark + one));
    this.#taken.add(name);
    return name;
  }

  readonly helper: Host["helper"] = (wish) => {
    const name = this.take(HELPERS.get(wish) ?? wish);
    return { name, callee: `this.${name}` };
  };
}
