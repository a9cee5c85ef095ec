// How an object that lists its members differs from the Proxy that made them up.
import ts from "typescript";
import {
  askTrap,
  builtInName,
  type Escape,
  isOwn,
  namesUsedBy,
  ownerHasMember,
  type Proxied,
  tableWithKey,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { declaredName, isAccess, thisOwnerOf } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { assumption, type Assumption } from "../../model/reasons.ts";
import { PROBED_METHODS } from "../../platform/proxies.ts";
import type { Difference } from "../../safety/check-uses.ts";
import { memberAskedFor } from "../../safety/observations.ts";
import { trappedOperations } from "../proxy/obstacles.ts";
import { checkPrivateMember } from "../proxy/unbound.ts";
import { typeOfProxy } from "./declared-members.ts";
import type { MemberList } from "./match.ts";
import { canHideFields } from "./private-names.ts";
import { namesByType, presenceOf } from "./usage.ts";

export function listsItsMembers(list: MemberList): Difference {
  const { proxied, container, declared } = list;
  const { site, target, project, label } = proxied;
  const sameIf = (holds: boolean) => (holds ? "same" : "differs");
  const isSelf = target.kind === "self";
  /** The Proxy looked like an empty object. */
  const isEmpty = target.kind === "blank" && !target.isCallable;
  /** The new object is of the target's class, and has its own members. */
  const isLikeTarget = isSelf || target.kind === "literal";
  const showsFields = !canHideFields(list) && "fields" in container && container.fields.length > 0;
  // A new class has only private fields, and its members are no own keys.
  const keys = sameIf(
    !site.traps.has("ownKeys") &&
      !site.traps.has("getOwnPropertyDescriptor") &&
      (isSelf || (isEmpty && container.kind === "new-class")) &&
      !showsFields,
  );
  const outside = ({ node, how }: Escape) => {
    if (!declared) return "refuse";
    const claim = writtenTypeOf(proxied)?.node;
    const isNamed =
      claim && ts.isTypeReferenceNode(claim) && !typeOfProxy(proxied).isTypeParameter();
    const type = isNamed ? claim.getText() : project.checker.typeToString(declared.type);
    return assumption(
      "no-outside-holder",
      node,
      `Assumes that code outside the project uses only the members of \`${type}\`, as does any code that it hands the object to, since ${label} ${how}.`,
    );
  };
  return {
    subject: label,
    change: "becomes an object that lists its members",
    aspects: {
      identity: "same",
      // These see only the members that they read.
      awaited: "same",
      coerced: "same",
      iterated: "same",
      instances: "differs",
      reshaped: "differs",
      frozen: "differs",
      keys,
      json: keys,
      printed: sameIf(isSelf && !showsFields),
      typeof: sameIf(isEmpty || isLikeTarget),
      class: ({ node, operand }) =>
        sameIf(
          !site.traps.has("getPrototypeOf") &&
            // `proxy.constructor` goes through the trap like any other member.
            (!(isAccess(node) || ts.isBindingElement(node)) ||
              isOwn(askTrap(proxied, "get", "constructor"))) &&
            (isLikeTarget || (isEmpty && !!operand && builtInName(operand, project) !== "Object")),
        ),
      has: (use) => sameIf((isEmpty || isLikeTarget) && answersInAlike(memberAskedFor(use), list)),
    },
    implicit(name, use) {
      if (presenceOf(name, use, proxied) !== "unknown") return "same";
      if (!PROBED_METHODS.includes(name)) return "differs";
      const asker = name === "then" ? "a promise" : "`JSON.stringify`";
      return assumption(
        "no-then-member",
        use.node,
        `Assumes that ${label} has no real member named \`${name}\`, which ${asker} asks for.`,
      );
    },
    member(use) {
      const { node, name } = use;
      if (name?.startsWith("#"))
        return hasProxyAsThis(node, proxied) ? checkPrivateMember(use) : "same";
      if (namesUsedBy(use, project)) return "same";
      if (!ts.isElementAccessExpression(node) || !namesByType(use, project)) return "differs";
      const key = node.argumentExpression;
      return assumption(
        "cast-is-true",
        key,
        `Assumes that ${quoted(key)} is one of the names that its ${tableWithKey(key, project) ? "table" : "type"} lists.`,
      );
    },
    needsEdit: (use) =>
      !namesUsedBy(use, project)?.every(
        (name) =>
          list.forms.some(
            (form) =>
              form.name === name && (use.kind !== "write" || !!form.setter || form.kind === "own"),
          ) || isOwn(askTrap(proxied, "get", name)),
      ),

    operations: trappedOperations(proxied),
    escapes: {
      dependency: outside,
      published: outside,
      inherited: (use) => assumeInheritedCodeAgrees(use, proxied),
      // A mock stands in for the export, which keeps its name.
      mock: "same",
      unread: "refuse",
      unknown: "refuse",
    },
  };
}

export function assumeInheritedCodeAgrees({ node }: Escape, { label }: Proxied): Assumption {
  return assumption(
    "this-changes",
    node,
    `Assumes that what ${label} inherits uses no member that only the Proxy supplied.`,
  );
}

/** Whether `name in object` is the same before and after. */
function answersInAlike(name: string | undefined, { proxied, listed }: MemberList): boolean {
  if (name === undefined) return false;
  const answer = askTrap(proxied, "has", name);
  const before =
    answer.kind === "forward" ? ownerHasMember(proxied, answer.source.owner, name) : undefined;
  const isListed = listed.some((form) => form.name === name);
  return before
    ? isListed || !!ownerHasMember(proxied, { kind: "target" }, name)
    : before === false && !isListed;
}

/** Whether the node is in a method that the trap hands out without binding it to the target. */
function hasProxyAsThis(node: ts.Node, proxied: Proxied): boolean {
  const method = thisOwnerOf(node);
  const name = method && ts.isMethodDeclaration(method) ? declaredName(method.name) : undefined;
  if (name === undefined || name.startsWith("#")) return false;
  const answer = askTrap(proxied, "get", name, { isCalled: true });
  return answer.kind === "forward" && !answer.isBound;
}
