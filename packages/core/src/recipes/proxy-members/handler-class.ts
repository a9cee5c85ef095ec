// A handler that is an instance of a class, and keeps what it forwards to, becomes the adapter itself.
import ts from "typescript";
import {
  type ClassNode,
  exportedNameOf,
  instanceMembersOf,
  nameOfClass,
  referencesTo,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { addMember, replace } from "../../edits/change.ts";
import { joined } from "../../edits/code.ts";
import { spanOf } from "../../edits/spans.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import type { Host, Order } from "./builder.ts";
import { retypeAs } from "./new-class.ts";
import { PrivateNames } from "./private-names.ts";

export function handlerClass(order: Order, owner: ClassNode): Host | Obstacle {
  const { proxied, needs, draft } = order;
  const { site, project, whole, target } = proxied;
  const name = nameOfClass(owner);
  const members = instanceMembersOf(owner);
  const traps = [...site.traps.keys()].flatMap((trap) => members.get(trap) ?? []);
  const refuse = (at: ts.Node, why: string) =>
    obstacle("class-in-use", at, `\`${name}\` cannot become the adapter, since ${why}.`);
  const other = referencesTo(owner, project).find((one) => !contains(site.handler, one));
  if (other ?? exportedNameOf(owner))
    return refuse(other ?? owner, "other code can use it as a handler");
  if (target.kind !== "blank" || needs.needsTarget || !ts.isNewExpression(unwrap(site.handler)))
    return refuse(site.target, "its traps need the Proxy's target");
  const clash = order.names.find((one) => members.has(one) && !site.traps.has(one));
  if (clash) return refuse(members.get(clash)?.[0] ?? owner, `it has a \`${clash}\` of its own`);

  const names = new PrivateNames(order, members.keys());
  return {
    isClass: true,
    at: owner,
    edits: [],
    target: "",
    privateKeyword: names.keyword,
    helper: names.helper,
    install(listed, helpers) {
      const claim = order.roster?.isSufficient ? writtenTypeOf(proxied)?.node.getText() : undefined;
      const clause = owner.heritageClauses?.[0];
      if (clause)
        draft.add(
          replace({ ...spanOf(clause), start: clause.pos }, claim ? ` implements ${claim}` : ""),
        );
      draft.add(
        addMember(owner, joined([...listed, ...helpers], "\n\n")),
        traps.map((trap) => replace(trap, "")),
        replace(whole, unwrap(site.handler)),
        retypeAs(name, order),
      );
    },
  };
}
