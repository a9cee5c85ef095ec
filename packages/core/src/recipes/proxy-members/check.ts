import ts from "typescript";
import { effectIn, isMemberUse, namesUsedBy } from "../../analysis/index.ts";
import { parametersOf } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants, quoted } from "../../ast/ts/tree.ts";
import { styleOf } from "../../edits/style.ts";
import {
  obstacle,
  type Obstacle,
  type Reason,
  type Reasons,
  reasonsOf,
} from "../../model/reasons.ts";
import { checkUses } from "../../safety/check-uses.ts";
import { checkContainer } from "./check-container.ts";
import { checkForm } from "./check-form.ts";
import { typeOfProxy } from "./declared-members.ts";
import {
  checkDeclaredType,
  checkTypeIsClosed,
  checkWholeTypeCanBeListed,
} from "./declared-type.ts";
import { listsItsMembers } from "./difference.ts";
import type { MemberList } from "./match.ts";
import { checkRawTarget } from "./raw-target.ts";
import { checkTableRead } from "./table-reads.ts";
import { codeOf, needsHelper, reachesPastItsType } from "./trap-parts.ts";
import { namesByType } from "./usage.ts";

export function checkMemberList(list: MemberList): Reason[] {
  return reasonsOf(
    // proxy[name], Object.keys(proxy), await proxy, send(proxy)
    checkUses(list.usage.flow, listsItsMembers(list)),
    // `const client: Client = proxy`, where `Client` has private members or very many.
    checkWholeTypeCanBeListed(list),
    // `proxy.extra`, which the type does not have, or a type parameter for a type.
    checkDeclaredType(list),
    // Nothing uses a member, and no type lists one.
    checkHasMembers(list),
    // delete proxy.name, a write that is not read back, a method that minds its `this`
    list.forms.flatMap((form) => checkForm(form, list.proxied)),
    // `Record<string, string>`, which promises names that no list has.
    checkTypeIsClosed(list),
    // A published table, whose entries become the members.
    list.container.kind === "literal"
      ? list.parts.flatMap((part) => reasonsOf(checkTableRead(part, list.proxied)))
      : undefined,
    // get(target, key, receiver) { return wrap(receiver) }
    checkNeedsNoProxy(list),
    // The trap's variables are out of reach of the class or literal, or that class has other users.
    checkContainer(list),
    // The wrapped object is of a type parameter, or a setter would hide its name.
    checkForwarders(list),
    // `this.name` in the constructor, which ran before there was a Proxy.
    list.keepsTarget ? checkRawTarget(list) : undefined,
    // `new Proxy(connect(), ...)`, whose trap never uses the target.
    checkDroppedTarget(list),
  );
}

function checkHasMembers({
  proxied: { site, target, project, label },
  listed,
  usage,
}: MemberList): Reasons {
  // A computed member is an obstacle of its own.
  const hasComputed = usage.flow.uses
    .filter(isMemberUse)
    .some((use) => !namesUsedBy(use, project) && !namesByType(use, project));
  if (listed.length > 0 || target.kind === "self" || hasComputed) return undefined;
  return obstacle(
    "escapes",
    site.node,
    `No use of a member of ${label} is in sight, and no type lists them.`,
  );
}

function checkNeedsNoProxy({ proxied: { site, label }, captures, parts }: MemberList): Obstacle[] {
  const code = parts.flatMap(codeOf);
  const unnamed = [...site.traps.values()]
    .filter((trap) => trap !== undefined)
    .filter(
      (trap) =>
        code.some((part) => contains(trap, part)) &&
        parametersOf(trap).some((one) => one.dotDotDotToken),
    );
  return [
    ...captures.proxyNames.map((name) =>
      obstacle(
        "opaque-trap",
        name,
        `The trap of ${label} needs ${quoted(name)}, which only a Proxy supplies.`,
      ),
    ),
    ...unnamed.map((trap) =>
      obstacle("opaque-trap", trap, `The trap of ${label} takes its key in a rest parameter.`),
    ),
  ];
}

function checkForwarders({ proxied, parts, container, captures }: MemberList): Reason[] {
  const { site, label } = proxied;
  const renamed = new Set([
    ...captures.targetNames,
    ...("fields" in container ? container.fields.flatMap(({ uses }) => uses) : []),
  ]);
  return parts
    .filter((part) => part.kind === "source")
    .flatMap((part) => {
      const { owner } = part.source;
      const node = owner.kind === "object" ? owner.node : undefined;
      const isGeneric =
        styleOf(site.file).typed &&
        reachesPastItsType(part, proxied) &&
        typeOfProxy(proxied).isTypeParameter();
      // set name(value) { value.name = value; }
      const isHidden =
        !!node &&
        !needsHelper(part) &&
        part.forms.some(({ setter }) => setter === "forward") &&
        descendants(node, ts.isIdentifier).some(
          (name) => name.text === "value" && !renamed.has(name),
        );
      return reasonsOf(
        isGeneric
          ? obstacle(
              "unknown-class",
              node ?? site.node,
              `What ${label} wraps is of a type parameter, which has no members to forward.`,
            )
          : undefined,
        isHidden
          ? obstacle(
              "name-taken",
              node,
              "A setter's `value` would hide the variable that it writes to.",
            )
          : undefined,
      );
    });
}

function checkDroppedTarget({
  proxied: { site, target, project },
  keepsTarget,
  captures,
}: MemberList): Reasons {
  if (
    keepsTarget ||
    captures.needsTarget ||
    target.kind === "blank" ||
    !effectIn(site.target, project)
  )
    return undefined;
  return obstacle(
    "opaque-trap",
    site.target,
    `${quoted(site.target)} would have to be evaluated for nothing.`,
  );
}
