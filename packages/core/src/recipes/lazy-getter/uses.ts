// Whether each use of a lazy Proxy does the same when it calls the getter.
import ts from "typescript";
import {
  askTrap,
  cacheIn,
  codeBehind,
  effectIn,
  type Flow,
  type Forward,
  type ForwardSource,
  forwardsTo,
  isCallableType,
  isMemberUse,
  isMethod,
  isMethodCall,
  isRepeatableSource,
  isVague,
  mayBeDetached,
  type MemberUse,
  namesUsedBy,
  type Observation,
  type Proxied,
  resetOf,
  type TrapResult,
} from "../../analysis/index.ts";
import {
  accessOn,
  alternativesOf,
  isAccess,
  isAssignment,
  keyName,
  receiversIn,
  runnerOf,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { assumption, obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { obstacleAt, splitBy } from "../proxy/obstacles.ts";
import { checkReceiver } from "../proxy/unbound.ts";
import type { GetterReference } from "./renaming.ts";

/** Names that the language and tools ask every object for. No computed member means one. */
const PROBES = /^(?:then|catch|finally|toJSON|constructor|inspect|\$\$typeof|__\w+|@@\w+)$/;

export function checkLazyUses(
  proxied: Proxied,
  answer: TrapResult & Forward,
  references: readonly GetterReference[],
  flow: Flow,
  draft: Draft,
): void {
  const { source } = answer;
  if (source.repeats) checkRepeatable(proxied, source, proxied.get, draft);
  for (const use of flow.uses) {
    if (isMemberUse(use)) checkMember(proxied, answer, use, draft);
    else if (use.kind === "observe") checkObservation(proxied, source, use, draft);
    else if (use.kind === "escape" && (use.to === "dependency" || use.to === "unknown")) {
      const message = `Assumes that the real object will do where ${proxied.label} ${use.how}.`;
      draft.note(assumption("no-outside-holder", use.node, message));
    } else draft.note(obstacleAt(use, proxied));
  }
  for (const { node } of references) checkMoment(proxied, source, node, draft);
}

function checkRepeatable(proxied: Proxied, source: ForwardSource, at: ts.Node, draft: Draft): void {
  if (isRepeatableSource(source, proxied)) return;
  const message = `Assumes that ${proxied.label} gives the same object each time, since ${quoted(at)} will ask for it only once.`;
  draft.note(assumption("initialisers-run", at, message));
}

/** A reference that reads no member at once will create the object before the Proxy did. */
function checkMoment(
  proxied: Proxied,
  source: ForwardSource,
  node: ts.Expression,
  draft: Draft,
): void {
  const { project, label } = proxied;
  let value = node;
  // (transaction ?? db).select()
  while (
    ts.isExpression(value.parent) &&
    !isAssignment(value.parent) &&
    alternativesOf(value.parent).includes(value)
  )
    value = value.parent;
  const { parent } = value;
  const callee = ts.findAncestor(parent, (one) => !isAccess(one));
  if (
    callee &&
    (ts.isJsxOpeningLikeElement(callee) ||
      ts.isJsxClosingElement(callee) ||
      ts.isDecorator(callee) ||
      ts.isDecorator(callee.parent))
  )
    draft.note(obstacle("escapes", node, `${quoted(callee)} has no room for a call.`));
  if (
    accessOn(value) ??
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword)
  )
    return;
  if (
    ts.isVariableDeclaration(parent) &&
    ts.isObjectBindingPattern(parent.name) &&
    parent.name.elements[0]
  ) {
    if (parent.name.elements.length > 1) checkRepeatable(proxied, source, parent, draft);
    return;
  }

  const where = quoted(ts.isShorthandPropertyAssignment(parent) ? parent.parent : parent);
  const { steps, owner } = source;
  const cache = owner.kind === "object" ? cacheIn(steps, owner.node, project) : undefined;
  const reset = cache && resetOf(cache, project);
  if (ts.isSourceFile(runnerOf(node)))
    draft.note(
      obstacle(
        "order-dependent",
        node,
        `${where} takes ${label} while the module loads, so a getter would create the object then.`,
      ),
    );
  else if (!cache || reset) {
    const why = reset
      ? `${quoted(reset.parent)} replaces the object behind it`
      : "the object behind it may change";
    draft.note(obstacle("escapes", node, `${where} keeps ${label}, and ${why}.`));
  } else {
    const message = `Assumes that the object behind ${label} may be created at ${where}, before its first member is read.`;
    draft.note(assumption("initialisers-run", node, message));
  }
}

function checkMember(
  proxied: Proxied,
  any: TrapResult & Forward,
  use: MemberUse,
  draft: Draft,
): void {
  const { project, label } = proxied;
  const { source } = any;
  const { node } = use;
  const isCalled = isMethodCall(use);
  const spelled = any.paths.flatMap(({ run }) => [...run.comparedKeys].map(String));
  const names = namesUsedBy(use, project) ?? [
    undefined,
    ...spelled.filter((one) => !PROBES.test(one)),
  ];
  for (const name of names) {
    const answer = askTrap(proxied, "get", name, { isCalled });
    if (
      use.kind === "write" &&
      (ts.isDeleteExpression(use.write.node) || !forwardsTo(askTrap(proxied, "set", name), source))
    )
      draft.note(splitBy(use, proxied));
    else if (!forwardsTo(answer, source))
      draft.note(
        obstacle(
          "opaque-trap",
          node,
          `${label} answers ${quoted(node)} itself, and not from the real object.`,
        ),
      );
    else {
      checkReceiver(proxied, answer, name, [use], draft);
      if (answer.isBound) checkDetached(proxied, source, use, name, draft);
    }
  }

  // The trap ran after these, and the getter runs before them.
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  const early = [key, use.kind === "write" && !use.write.reads ? use.write.value : undefined].find(
    (one) => one && effectIn(one, project),
  );
  if (early) {
    const message = `Assumes that the object behind ${label} may be created before ${quoted(early)} is evaluated.`;
    draft.note(assumption("initialisers-run", early, message));
  }
  if (use.kind === "write" && use.write.reads)
    checkRepeatable(proxied, source, use.write.node, draft);
  if (use.kind !== "write" && isAccess(node) && needsNarrowing(node, proxied))
    draft.note(
      obstacle(
        "type-error",
        node,
        `A test narrows the type of ${quoted(node)}, which it cannot do for the result of a call.`,
      ),
    );
}

function checkDetached(
  proxied: Proxied,
  source: ForwardSource,
  use: MemberUse,
  name: string | undefined,
  draft: Draft,
): void {
  const { project } = proxied;
  const { node } = use;
  const isFunction =
    (name === undefined ? undefined : isMethod(proxied, source.owner, name)) ??
    isCallableType(project.checker.getTypeAtLocation(node));
  if (isFunction === false || !mayBeDetached(use, project)) return;
  if (codeBehind(proxied, source, name, "call")?.every((code) => receiversIn(code).length === 0))
    return;
  draft.note(
    isFunction
      ? obstacle(
          "detached-method",
          node,
          `${quoted(node)} is taken from its object, and only the trap binds it.`,
        )
      : assumption(
          "this-changes",
          node,
          `Assumes that ${quoted(node)} is no method, since nothing will bind it.`,
        ),
  );
}

function needsNarrowing(
  node: ts.Expression & { name?: ts.Node },
  { project: { checker } }: Proxied,
): boolean {
  const symbol = node.name && checker.getSymbolAtLocation(node.name);
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  if (!declared?.isUnion() || isVague(declared) || ts.isTemplateSpan(node.parent)) return false;
  const wanted = checker.getContextualType(node) ?? checker.getTypeAtLocation(node);
  return (
    !checker.isTypeAssignableTo(declared, wanted) &&
    !checker.isTypeAssignableTo(declared, checker.getTypeAtLocation(node))
  );
}

function checkObservation(
  proxied: Proxied,
  source: ForwardSource,
  use: Observation,
  draft: Draft,
): void {
  const { aspect, operand } = use;
  const isSame =
    (aspect === "has" &&
      !!operand &&
      forwardsTo(askTrap(proxied, "has", keyName(operand)), source)) ||
    (aspect === "iterated" && forwardsTo(askTrap(proxied, "get", "@@iterator"), source)) ||
    (aspect === "awaited" && askTrap(proxied, "get", "then").kind !== "code");
  if (!isSame) draft.note(obstacleAt(use, proxied));
}
