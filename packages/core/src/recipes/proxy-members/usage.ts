// Which members of a Proxy the program uses, and whether anything else that it does would notice a list.
import ts from "typescript";
import {
  askTrap,
  effectIn,
  type Escape,
  type Flow,
  flowOf,
  type ForwardSource,
  isMemberUse,
  isOwn,
  lineageOf,
  type MemberUse,
  namesUsedBy,
  type Observation,
  ownerHasMember,
  type Proxied,
  shapesOf,
  subclassesOf,
} from "../../analysis/index.ts";
import {
  declaredName,
  isAccess,
  isInTry,
  isStatic,
  isThis,
  keyName,
  receiversIn,
  thisOwnerOf,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { addTo } from "../../base/collections.ts";
import { assumption } from "../../model/reasons.ts";
import { IMPLICIT_MEMBERS } from "../../platform/aspects.ts";
import type { Draft } from "../draft.ts";
import { caughtAt, obstacleAt } from "../proxy/obstacles.ts";
import type { DeclaredMembers } from "./declared-members.ts";

export interface Survey {
  readonly flow: Flow;
  /** In the order of first use. */
  readonly uses: Map<string, MemberUse[]>;
  /** Code that cannot be seen gets the Proxy, and may use any member of its type. */
  readonly isOpen: boolean;
  /** A use that sees the own keys, which an object literal has and a class's members are not. */
  readonly seesKeys: Observation | undefined;
}

export function survey(
  proxied: Proxied,
  roster: DeclaredMembers | undefined,
  draft: Draft,
): Survey {
  const { site, project, target } = proxied;
  const shapes =
    target.kind === "self" || target.kind === "literal"
      ? shapesOf(proxied, { kind: "target" })
      : [];
  const flow = flowOf(
    [site.node, ...laterReceiversOf(proxied)].map((node) => ({ node })),
    project,
    shapes,
  );
  const uses = new Map<string, MemberUse[]>();
  const observations = flow.uses.filter((use) => use.kind === "observe");
  let isOpen = false;
  for (const use of flow.uses) {
    if (isMemberUse(use) && use.name?.startsWith("#")) notePrivate(use, proxied, draft);
    else if (isMemberUse(use)) {
      const names = namesUsedBy(use, project) ?? namesByType(use, proxied, draft);
      if (!names) draft.note(obstacleAt(use, proxied));
      for (const name of names ?? []) addTo(uses, name, use);
    } else if (use.kind === "escape") isOpen = checkEscape(use, proxied, roster, draft) || isOpen;
    else if (use.kind !== "observe") draft.note(obstacleAt(use, proxied));
  }
  for (const use of observations) {
    for (const name of listedImplicitly(use))
      if (isReallyThere(name, use, proxied, draft) && !uses.has(name)) uses.set(name, []);
    const listed = [...uses.keys(), ...(roster?.names ?? [])];
    if (!looksTheSame(use, proxied, listed)) draft.note(obstacleAt(use, proxied));
  }
  const seesKeys = observations.find(({ aspect }) => aspect === "keys" || aspect === "json");
  return { flow, uses, isOpen, seesKeys };
}

/** A `#private` member is out of a Proxy's reach, unless the trap binds the methods to its target. */
function notePrivate({ node }: MemberUse, proxied: Proxied, draft: Draft): void {
  const method = thisOwnerOf(node);
  const name = method && ts.isMethodDeclaration(method) ? declaredName(method.name) : undefined;
  const answer =
    name === undefined || name.startsWith("#")
      ? undefined
      : askTrap(proxied, "get", name, { isCalled: true });
  if (answer?.kind !== "forward" || answer.isBound) return;
  draft.repairs = true;
  if (isInTry(node)) draft.note(caughtAt(node, node));
}

/** Each `this` that is the Proxy which a constructor returned. */
function laterReceiversOf({ target, project }: Proxied): ts.Node[] {
  if (target.kind !== "self") return [];
  const methods = lineageOf(target.owner, project).flatMap(({ members }) =>
    members.filter((member) => ts.isMethodDeclaration(member) || ts.isAccessor(member)),
  );
  return [...methods, ...subclassesOf(target.owner, project).flatMap(({ members }) => members)]
    .filter((member) => !isStatic(member))
    .flatMap(receiversIn)
    .filter((node) => isThis(node) || isAccess(node.parent));
}

function namesByType(
  { node }: MemberUse,
  { project }: Proxied,
  draft: Draft,
): string[] | undefined {
  if (!ts.isElementAccessExpression(node)) return undefined;
  const key = node.argumentExpression;
  const type = project.checker.getBaseConstraintOfType(project.checker.getTypeAtLocation(key));
  const options = type?.isUnion() ? type.types : [type];
  const names = options.flatMap((one) => (one?.isStringLiteral() ? [one.value] : []));
  if (names.length < options.length) return undefined;
  draft.note(
    assumption(
      "cast-is-true",
      key,
      `Assumes that ${quoted(key)} is one of the names that its type lists.`,
    ),
  );
  return names;
}

/** True if the Proxy gets to code that cannot be seen. */
function checkEscape(
  use: Escape,
  proxied: Proxied,
  roster: DeclaredMembers | undefined,
  draft: Draft,
): boolean {
  const { label, project } = proxied;
  // A mock stands in for the export, which keeps its name.
  if (use.to === "mock") return false;
  if (use.to === "inherited") {
    const message = `Assumes that what ${label} inherits uses no member that only the Proxy supplied.`;
    draft.note(assumption("this-changes", use.node, message));
    return false;
  }
  if (!roster || (use.to !== "dependency" && use.to !== "published"))
    draft.note(obstacleAt(use, proxied));
  else {
    const type = project.checker.typeToString(roster.type);
    const message = `Assumes that code outside the project uses only the members of \`${type}\`, since ${label} ${use.how}.`;
    draft.note(assumption("no-outside-holder", use.node, message));
  }
  return true;
}

/** Whether a member that the language asks for has to be listed. */
function isReallyThere(name: string, use: Observation, proxied: Proxied, draft: Draft): boolean {
  const answer = askTrap(proxied, "get", name);
  if (answer.kind === "absent" && name !== "toString" && name !== "valueOf") return false;
  if (isOwn(answer) && proxied.target.kind !== "object") return false;
  const has =
    answer.kind === "forward" ? ownerHasMember(proxied, answer.source.owner, name) : undefined;
  const isSpelled = answer.paths.some(({ run }) => run.comparedKeys.has(name));
  if (has === true || (isSpelled && answer.kind === "code")) return true;
  if (use.aspect === "iterated") {
    // `Array.from` and `for await` make do with other members where this one is missing.
    const isNeeded = name === "@@iterator" && !ts.isCallExpression(use.node);
    if (has === false || !isNeeded) draft.note(obstacleAt(use, proxied));
    return true;
  }
  if (has === false && answer.kind === "forward" && isQuiet(answer.source, proxied)) return false;
  if (use.aspect === "coerced") draft.note(obstacleAt(use, proxied));
  const message = `Assumes that ${proxied.label} has no real member named \`${name}\`, which ${use.aspect === "json" ? "`JSON.stringify`" : "a promise"} asks for.`;
  draft.note(assumption("no-then-member", use.node, message));
  return false;
}

/** Whether getting at the object does nothing, so that a read which finds no member can go. */
function isQuiet({ steps, owner }: ForwardSource, { project }: Proxied): boolean {
  return steps.length === 0 && (owner.kind === "target" || !effectIn(owner.node, project));
}

function looksTheSame(
  { aspect, operand, node }: Observation,
  proxied: Proxied,
  listed: readonly string[],
): boolean {
  const { target, site } = proxied;
  const lacks = (...traps: string[]) => traps.every((trap) => !site.traps.has(trap));
  const isPlain = target.kind === "blank" && !target.isCallable;
  const isKept = target.kind === "self" || target.kind === "literal";
  switch (aspect) {
    case "identity":
    case "awaited":
    case "coerced":
    case "iterated":
      return true;
    case "typeof":
      return isPlain || isKept;
    case "class":
      return (
        lacks("getPrototypeOf") &&
        // `proxy.constructor` goes through the trap like any other member.
        (!(isAccess(node) || ts.isBindingElement(node)) ||
          isOwn(askTrap(proxied, "get", "constructor"))) &&
        (isKept || (isPlain && !!operand && operand.getText() !== "Object"))
      );
    case "printed":
      return target.kind === "self";
    case "keys":
    case "json":
      return lacks("ownKeys", "getOwnPropertyDescriptor") && (isPlain || target.kind === "self");
    case "has": {
      const name = operand && keyName(operand);
      if (name === undefined || (!isPlain && !isKept)) return false;
      const answer = askTrap(proxied, "has", name);
      const was =
        answer.kind === "forward" ? ownerHasMember(proxied, answer.source.owner, name) : undefined;
      const isOnTarget = ownerHasMember(proxied, { kind: "target" }, name);
      const isListed = listed.includes(name);
      return was === undefined ? false : was ? !!isOnTarget || isListed : !isListed;
    }
    default:
      return false;
  }
}

function listedImplicitly({ aspect, node }: Observation): readonly string[] {
  if (aspect !== "iterated") return IMPLICIT_MEMBERS[aspect] ?? [];
  return ts.isForOfStatement(node) && node.awaitModifier ? ["@@asyncIterator"] : ["@@iterator"];
}
