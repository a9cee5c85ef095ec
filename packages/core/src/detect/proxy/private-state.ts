import type ts from "typescript";
import type { ParsedSource } from "../../ast/estree/scopes.ts";
import { AST, lastNameOf, textOf } from "../../ast/estree/tree.ts";
import { unique } from "../../base/collections.ts";
import { anInstanceOf, codeSpan } from "../../model/wording.ts";
import { usesOfResult } from "../cast/guards/uses.ts";
import { isBehaviour } from "../cast/types/members.ts";
import type { Finding } from "../finding.ts";
import { type BrandedMember, brandedMembersOf } from "./branded-members.ts";
import { argumentTypesFor } from "./callers.ts";
import type { EstimatedResult } from "./estimate/state.ts";
import { type AbstractObject, hasRole, type ValueSet } from "./estimate/values.ts";
import { type HandlerModel, proxyCheck, type ProxyModel } from "./model.ts";
import { proxyLabelOf } from "./naming.ts";
import { catchAllsOf } from "./undeclared-keys.ts";

const messages = {
  method: `{{proxy}} becomes \`this\` in {{member}}, which needs {{state}} and so throws a \`TypeError\`. Bind methods to {{object}} in a \`get\` trap, or write an adapter.`,
  getter: `{{proxy}} becomes \`this\` in the getter {{member}}, which needs {{state}} and so throws a \`TypeError\`. Read from {{object}} in a \`get\` trap without passing the receiver, or write an adapter.`,
  declared: `{{proxy}} becomes \`this\` in {{member}}. {{owner}} declares \`#private\` members, and any use of one there throws a \`TypeError\`. Read from {{object}} without the receiver and bind methods to it, or write an adapter.`,
};

/** How many members are probed. A DOM element has hundreds, and a trap treats all but a few alike. */
const MOST_TRIED = 40;

export const proxiedPrivateState = proxyCheck(
  { rule: "no-proxied-private-state", messages, typed: true },
  (handler, proxy, source): Finding<keyof typeof messages>[] => {
    const forwardedTo = catchAllsOf(handler, proxy).flatMap((catchAll) =>
      catchAll.kind === "forward" ? [catchAll.member.owner] : [],
    );
    for (const object of [proxy.target, ...forwardedTo]) {
      const member = membersAtRisk(object, proxy, source).find(
        (candidate) =>
          getsProxyAsThis(candidate, object, handler) &&
          !(candidate.kind === "method" && isOnlyPassedAsData(proxy, source)),
      );
      if (!member) continue;
      const data = {
        proxy:
          proxyLabelOf(proxy) +
          (member.given ? `, when a caller passes ${anInstanceOf(member.given)},` : ""),
        member: codeSpan(member.name),
        owner: codeSpan(member.owner),
        state: neededStateOf(member),
        object: object === proxy.target ? "the target" : codeSpan(textOf(object.node, source)),
      };
      const messageId = member.state === "#private" ? "declared" : member.kind;
      return [{ range: proxy.anchor, messageId, data }];
    }
    return [];
  },
);

/** `given` names the type that a caller passes, where the object's own type shows no such member. */
function membersAtRisk(
  object: AbstractObject,
  { origins }: ProxyModel,
  { types }: ParsedSource,
): (BrandedMember & { readonly given?: string })[] {
  const node = types?.nodeOf(object.node);
  // `{} as Client` has no state to lose.
  const isLiteral = origins.endsOf(object.trail).some(({ type }) => type === AST.ObjectExpression);
  if (!types || !node || isLiteral) return [];
  const membersOf = (type: ts.Type) => {
    const members = brandedMembersOf(type, types);
    return (["method", "getter"] as const).flatMap((kind) =>
      members.filter((member) => member.kind === kind).slice(0, MOST_TRIED),
    );
  };
  const type = types.checker.getTypeAtLocation(node);
  const own = membersOf(type);
  if (own.length > 0 || type.isUnion()) return own;
  return unique(argumentTypesFor(node, types)).flatMap((passed) =>
    membersOf(passed).map((member) => ({
      ...member,
      given: passed.getSymbol()?.name ?? member.owner,
    })),
  );
}

/** `new PointerEvent(type, proxy)`: each use is an argument, for a type that has no method to call. */
function isOnlyPassedAsData(proxy: ProxyModel, { types }: ParsedSource): boolean {
  const node = types?.nodeOf(proxy.node);
  if (!types || !node || !types.ts.isNewExpression(node)) return false;
  const { checker, syntax } = types;
  const uses = usesOfResult(node, types) ?? [];
  const isData = (use: ts.Expression) => {
    const expected = syntax.isInvocation(use.parent) ? checker.getContextualType(use) : undefined;
    const members = expected ? checker.getNonNullableType(expected).getProperties() : [];
    return members.length > 0 && !members.some((member) => isBehaviour(member, types));
  };
  return uses.length > 0 && uses.every(isData);
}

function getsProxyAsThis(
  { name, kind }: BrandedMember,
  object: AbstractObject,
  handler: HandlerModel,
): boolean {
  if (!handler.traps.has("get")) return handler.isComplete;
  const summary = handler.estimate("get", {
    key: { kind: "name", name },
    holder: object.place,
    holds: kind === "method" ? "method" : "data",
  });
  if (!summary || summary.results.length === 0) return false;
  // `binder.bind(key)` may put a bound method on the target before it is read.
  if (
    summary.keyedCalls.some(
      (call) => "callee" in call && /bind/i.test(lastNameOf(call.callee) ?? ""),
    )
  )
    return false;
  return summary.results.every((answer) => {
    const member = answer.members.find(({ owner }) => owner.place === object.place);
    if (member?.via !== "read") return false;
    return kind === "getter" ? member.hasReceiver : callsOnProxy(answer);
  });
}

function callsOnProxy({ value, calls }: EstimatedResult): boolean {
  const isProxy = (selves: ValueSet) =>
    selves.length > 0 && selves.every((self) => hasRole(self, "proxy"));
  if (value.kind !== "member") return calls.length > 0 && calls.every(({ self }) => isProxy(self));
  return value.state === "present" && (!value.boundTo || isProxy(value.boundTo));
}

export function neededStateOf({ owner, state }: BrandedMember): string {
  if (state === undefined) return `the internal slots of ${anInstanceOf(owner)}`;
  return `the ${codeSpan(state)} of ${codeSpan(owner)}`;
}
