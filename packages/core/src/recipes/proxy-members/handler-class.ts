// A handler that is an instance of a class, and keeps what it forwards to, becomes the adapter itself.
import {
  type ClassNode,
  instanceMembersOf,
  nameOfClass,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { unwrap } from "../../ast/ts/bound-syntax.ts";
import { addMember, replace } from "../../edits/change.ts";
import { joined } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { spanOf } from "../../edits/spans.ts";
import type { Builder } from "./builder.ts";
import type { MemberList } from "./match.ts";
import { retypeAs } from "./new-class.ts";
import { PrivateNames } from "./private-names.ts";

export function handlerClassBuilder(owner: ClassNode, list: MemberList, editor: Editor): Builder {
  const { proxied } = list;
  const { site, whole } = proxied;
  const members = instanceMembersOf(owner);
  const traps = [...site.traps.keys()].flatMap((trap) => members.get(trap) ?? []);
  const names = new PrivateNames(list, members.keys());
  return {
    isClass: true,
    at: owner,
    edits: [],
    target: "",
    privateKeyword: names.keyword,
    helper: names.helper,
    install(listed, helpers) {
      const claim = list.implemented?.isSufficient
        ? writtenTypeOf(proxied)?.node.getText()
        : undefined;
      const clause = owner.heritageClauses?.[0];
      if (clause)
        editor.add(
          replace({ ...spanOf(clause), start: clause.pos }, claim ? ` implements ${claim}` : ""),
        );
      editor.add(
        addMember(owner, joined([...listed, ...helpers], "\n\n")),
        traps.map((trap) => replace(trap, "")),
        replace(whole, unwrap(site.handler)),
        retypeAs(nameOfClass(owner), list),
      );
    },
  };
}
