// Names for the fields and methods that a class gets beside its listed members.
import ts from "typescript";
import { chooseName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Builder } from "./builder.ts";
import type { MemberList } from "./match.ts";

const HELPERS = new Map([
  ["make", "read"],
  ["object", "current"],
]);

export class PrivateNames {
  /** What a private member's declaration starts with, where `#` does not compile. */
  readonly keyword: string;
  readonly #taken: Set<string>;

  constructor(
    { proxied: { project, site }, listed }: MemberList,
    existing: Iterable<string | undefined> = [],
  ) {
    const target = project.optionsOf(site.file).target ?? ts.ScriptTarget.Latest;
    this.keyword = styleOf(site.file).typed && target < ts.ScriptTarget.ES2015 ? "private " : "";
    this.#taken = new Set([
      ...listed.map(({ name }) => name),
      ...[...existing].map(String),
      "#constructor",
    ]);
  }

  take(candidate: string): string {
    const mark = this.keyword ? "" : "#";
    const name =
      mark +
      chooseName([candidate.replace(/^_+/, ""), "inner"], (one) => !this.#taken.has(mark + one));
    this.#taken.add(name);
    return name;
  }

  readonly helper: Builder["helper"] = (candidate) => {
    const name = this.take(HELPERS.get(candidate) ?? candidate);
    return { name, callee: `this.${name}` };
  };
}
