// Names for the fields and methods that a class gets beside its listed members.
import { acceptsPrivateNames } from "../../edits/compiler-support.ts";
import { chooseName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Builder } from "./builder.ts";
import type { MemberList } from "./match.ts";

const HELPERS = new Map([
  ["make", "read"],
  ["object", "current"],
]);

/** `#name` throws where `this` is a Proxy around the object. */
export function canHideFields({ proxied: { project, site }, usage }: MemberList): boolean {
  return !usage.mayBeWrapped && acceptsPrivateNames(site.file, project);
}

export class PrivateNames {
  /** What a private member's declaration starts with, where `#` will not do. */
  readonly keyword: string;
  readonly #taken: Set<string>;

  readonly #mark: string;

  constructor(list: MemberList, existing: Iterable<string | undefined> = []) {
    const { proxied, listed } = list;
    this.#mark = canHideFields(list) ? "#" : styleOf(proxied.site.file).typed ? "" : "_";
    this.keyword = this.#mark ? "" : "private ";
    this.#taken = new Set([
      ...listed.map(({ name }) => name),
      ...[...existing].map(String),
      "#constructor",
    ]);
  }

  take(candidate: string): string {
    const mark = this.#mark;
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
