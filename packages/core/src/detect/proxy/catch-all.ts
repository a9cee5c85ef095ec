import { isReassigned, referencedVariable } from "../../ast/estree/scopes.ts";
import { AST, enclosingESFunction, textOf } from "../../ast/estree/tree.ts";
import { codeSpan, MIGRATE } from "../../model/wording.ts";
import type { Finding } from "../finding.ts";
import type { AbstractObject } from "./estimate/values.ts";
import { type HandlerModel, proxyCheck, type ProxyModel } from "./model.ts";
import { proxyLabelOf } from "./naming.ts";
import { type CatchAll, catchAllsOf, isCallable } from "./undeclared-keys.ts";

// A type may declare the members and catch a typo, so these speak of the trap and of run time alone.
const messages = {
  forward: `{{proxy}} forwards names to {{owner}} without listing them, so its trap does not show which members exist. Write an adapter that names what it forwards: ${MIGRATE}.`,
  lazy: `{{proxy}} stands in for the value of {{owner}} but is another object, so the two are not identical, and a mere read of a member may create the real one. Call a function that returns it instead: ${MIGRATE}.`,
  lookup: `{{proxy}} answers unlisted names with {{lookup}}, so its trap cannot tell a typo from a missing entry. List the members, or take the name as an argument: ${MIGRATE}.`,
  indirect: `{{proxy}} looks unlisted names up in {{owner}}, so its trap cannot tell a typo from a missing entry. List the members, or take the name as an argument: ${MIGRATE}.`,
  callable: `{{proxy}} makes a function for names that its trap does not list, so at run time a misspelt method may exist too. List the methods, or take the name as an argument: ${MIGRATE}.`,
  computed: `{{proxy}} makes a value for names that its trap does not list, so at run time a misspelt name may have one too. List the members, or take the name as an argument: ${MIGRATE}.`,
  default: `{{proxy}} answers a missing name with {{value}}, so at run time a typo looks like a real entry. Use a plain object, and supply the default where it is read: ${MIGRATE}.`,
};

type Words = Pick<Finding<keyof typeof messages>, "messageId" | "data">;

/** A trap with several catchAlls is described by the most specific. */
const RANK: readonly CatchAll["kind"][] = ["forward", "callable", "lookup", "computed", "default"];

export const catchAllProxy = proxyCheck(
  { rule: "no-catch-all-proxy", messages },
  (handler, proxy) => {
    const [catchAll] = catchAllsOf(handler, proxy).toSorted(
      (a, b) => RANK.indexOf(a.kind) - RANK.indexOf(b.kind),
    );
    if (!catchAll) return [];
    const { messageId, data } = describe(catchAll, handler, proxy);
    return [{ range: proxy.anchor, messageId, data: { ...data, proxy: proxyLabelOf(proxy) } }];
  },
);

function describe(catchAll: CatchAll, handler: HandlerModel, proxy: ProxyModel): Words {
  const { source } = proxy.origins;
  switch (catchAll.kind) {
    case "forward": {
      if (catchAll.isIncidental) return { messageId: "callable", data: {} };
      const { owner, node } = catchAll.member;
      const data = { owner: codeSpan(textOf(owner.node, source)) };
      // In `fields[ids[key]]`, what `ids` holds is only a key.
      if (node.parent?.type === AST.MemberExpression && node.parent.property === node)
        return { messageId: "indirect", data };
      return { messageId: isLazy(owner, proxy) ? "lazy" : "forward", data };
    }
    case "lookup": {
      const { node } = catchAll.member;
      const trap = handler.traps.get("get");
      // One in a function that the trap calls may be only a step on the way to the answer.
      const lookup =
        enclosingESFunction(node) === trap ? codeSpan(textOf(node, source)) : "a look-up";
      return { messageId: "lookup", data: { lookup } };
    }
    case "default": {
      const { value } = catchAll;
      if (isCallable(value, proxy)) return { messageId: "callable", data: {} };
      if ("node" in value) {
        return { messageId: "default", data: { value: codeSpan(textOf(value.node, source)) } };
      }
      const given = value.kind === "constant" ? value.value : undefined;
      const text = typeof given === "string" ? JSON.stringify(given) : String(given);
      return { messageId: "default", data: { value: codeSpan(text) } };
    }
    default:
      return { messageId: catchAll.kind, data: {} };
  }
}

/** `instance ??= create()`, in the trap or in a function that it calls. */
function isLazy({ trail }: AbstractObject, { origins }: ProxyModel): boolean {
  return trail.some((node) => {
    const variable = referencedVariable(node, origins.source);
    const declaration = variable?.defs[0]?.node;
    if (!variable || declaration?.type !== AST.VariableDeclarator) return false;
    const startsEmpty = !declaration.init || declaration.init.type === AST.Literal;
    const isFilled = declaration.init ? isReassigned(variable) : true;
    const isBuilt = trail.some(
      ({ type }) => type === AST.NewExpression || type === AST.CallExpression,
    );
    return (
      startsEmpty && isFilled && isBuilt && declaration.parent.parent.type !== AST.ForOfStatement
    );
  });
}
