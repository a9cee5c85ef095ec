// How the real object differs from the lazy Proxy that stood for it.
import { isUnionType } from "ts-api-utils";
import ts from "typescript";
import {
  askTrap,
  effectIn,
  type Escape,
  forwardsTo,
  ignoresThis,
  isCallableType,
  isMethod,
  isMethodCall,
  isRepeatableSource,
  isVague,
  keysComparedIn,
  mayBeDetached,
  mayBeKept,
  type MemberUse,
  namesUsedBy,
  type Proxied,
} from "../../analysis/index.ts";
import { isAccess } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import {
  assumption,
  type Assumption,
  obstacle,
  type Reason,
  type Reasons,
  reasonsOf,
} from "../../model/reasons.ts";
import { isProbedName, PROBED_METHODS } from "../../platform/proxies.ts";
import type { Difference } from "../../safety/check-uses.ts";
import { memberAskedFor } from "../../safety/observations.ts";
import { assumeNoMethod, splitBy, trappedOperations, unboundAt } from "../proxy/obstacles.ts";
import { checkReceiver } from "../proxy/unbound.ts";
import type { LazyProxy } from "./match.ts";

export function becomesTheRealObject(lazy: LazyProxy): Difference {
  const {
    proxied,
    answer: { source },
  } = lazy;
  const assumeItWillDo = ({ node, how }: Escape) =>
    assumption(
      "no-outside-holder",
      node,
      `Assumes that the real object will do where ${proxied.label} ${how}.`,
    );
  return {
    subject: proxied.label,
    change: "becomes the real object",
    aspects: {
      // These saw the Proxy, or its empty target.
      identity: "differs",
      class: "differs",
      instances: "differs",
      typeof: "differs",
      printed: "differs",
      keys: "differs",
      json: "differs",
      reshaped: "differs",
      frozen: "differs",
      coerced: "differs",
      has: (use) =>
        use.operand && forwardsTo(askTrap(proxied, "has", memberAskedFor(use)), source)
          ? "same"
          : "differs",
      // These see only the member that they read.
      awaited: "same",
      iterated: "same",
    },
    implicit(name) {
      const answer = askTrap(proxied, "get", name);
      const isScreened = answer.kind === "absent" && PROBED_METHODS.includes(name);
      return isScreened || forwardsTo(answer, source) ? "same" : "differs";
    },
    member: (use) =>
      reasonsOf(
        ...namesMeantBy(use, lazy).map((name) => checkForwarded(use, name, lazy)),
        checkOperandOrder(use, lazy),
        // db.count++
        use.kind === "write" && use.write.reads ? checkAskedOnce(use.write.node, lazy) : undefined,
        checkNarrowing(use, proxied),
      ),
    operations: trappedOperations(proxied),
    escapes: {
      dependency: assumeItWillDo,
      unknown: assumeItWillDo,
      inherited: "refuse",
      published: "refuse",
      mock: "refuse",
      unread: "refuse",
    },
  };
}

/** The Proxy fetched the object several times for `at`, and the getter will fetch it once. */
export function checkAskedOnce(
  at: ts.Node,
  { proxied, answer }: LazyProxy,
): Assumption | undefined {
  if (isRepeatableSource(answer.source, proxied)) return undefined;
  return assumption(
    "initialisers-run",
    at,
    `Assumes that ${proxied.label} gives the same object each time, since ${quoted(at)} will ask for it only once.`,
  );
}

/** A computed member may be any name, or one that the trap treats apart. It means no probe. */
function namesMeantBy(use: MemberUse, { proxied, answer }: LazyProxy): (string | undefined)[] {
  return (
    namesUsedBy(use, proxied.project) ?? [
      undefined,
      ...keysComparedIn(answer).filter((name) => !isProbedName(name)),
    ]
  );
}

/** The traps pass this use of the member on to the real object, and `this` does not matter. */
function checkForwarded(use: MemberUse, name: string | undefined, lazy: LazyProxy): Reasons {
  const {
    proxied,
    answer: { source },
  } = lazy;
  if (
    use.kind === "write" &&
    (ts.isDeleteExpression(use.write.node) || !forwardsTo(askTrap(proxied, "set", name), source))
  )
    return splitBy(use, proxied);
  const answer = askTrap(proxied, "get", name, { isCalled: isMethodCall(use) });
  if (!forwardsTo(answer, source))
    return obstacle(
      "opaque-trap",
      use.node,
      `${proxied.label} answers ${quoted(use.node)} itself, and not from the real object.`,
    );
  return [
    ...checkReceiver(proxied, answer, name, [use]),
    answer.isBound ? checkDetached(use, name, lazy) : undefined,
  ];
}

/** `const { query } = db`, where the trap bound `query`. */
function checkDetached(
  use: MemberUse,
  name: string | undefined,
  { proxied, answer: { source } }: LazyProxy,
): Reason | undefined {
  const { project } = proxied;
  const isFunction =
    (name === undefined ? undefined : isMethod(proxied, source.owner, name)) ??
    isCallableType(project.checker.getTypeAtLocation(use.node));
  if (isFunction === false || !mayBeDetached(use, project)) return undefined;
  // Binding also made a new function of each read, which a list of listeners can tell.
  if (ignoresThis(proxied, source, name) && !mayBeKept(use, project)) return undefined;
  return isFunction ? unboundAt(use.node) : assumeNoMethod(use.node);
}

/** In `db[key()] = value()` the trap ran after both calls, and the getter runs before them. */
function checkOperandOrder(use: MemberUse, { proxied: { project, label } }: LazyProxy): Reasons {
  const key = ts.isElementAccessExpression(use.node) ? use.node.argumentExpression : undefined;
  const value = use.kind === "write" && !use.write.reads ? use.write.value : undefined;
  const early = [key, value].find((one) => one && effectIn(one, project));
  return (
    early &&
    assumption(
      "initialisers-run",
      early,
      `Assumes that the object behind ${label} may be created before ${quoted(early)} is evaluated.`,
    )
  );
}

/** `if (db.user) greet(db.user)` compiles, and `if (getDb().user) greet(getDb().user)` does not. */
function checkNarrowing({ kind, node }: MemberUse, proxied: Proxied): Reasons {
  if (kind === "write" || !isAccess(node) || !needsNarrowing(node, proxied)) return undefined;
  return obstacle(
    "type-error",
    node,
    `A test narrows the type of ${quoted(node)}, which it cannot do for the result of a call.`,
  );
}

function needsNarrowing(
  node: ts.Expression & { name?: ts.Node },
  { project: { checker } }: Proxied,
): boolean {
  const symbol = node.name && checker.getSymbolAtLocation(node.name);
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  if (!declared || !isUnionType(declared) || isVague(declared) || ts.isTemplateSpan(node.parent))
    return false;
  const wanted = checker.getContextualType(node) ?? checker.getTypeAtLocation(node);
  return (
    !checker.isTypeAssignableTo(declared, wanted) &&
    !checker.isTypeAssignableTo(declared, checker.getTypeAtLocation(node))
  );
}
