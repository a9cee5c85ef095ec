// Which members of a Proxy the program uses.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  askTrap,
  changesTo,
  effectIn,
  type Flow,
  flowOf,
  type ForwardSource,
  goesOutOfSight,
  isInheritedByAll,
  isMemberUse,
  isOwn,
  isPublication,
  keysComparedIn,
  lineageOf,
  literalBehind,
  type MemberUse,
  namesUsedBy,
  type Observation,
  ownerHasMember,
  type Proxied,
  shapesOf,
  subclassesOf,
  tableWithKey,
} from "../../analysis/index.ts";
import {
  declaredName,
  isAccess,
  isStatic,
  isThis,
  receiversIn,
} from "../../ast/ts/bound-syntax.ts";
import { addTo } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { implicitMembersOf, iteratorTriedFirst } from "../../safety/observations.ts";

export interface MemberUsage {
  readonly flow: Flow;
  /** In the order of first use. A member that only the language reads has no uses. */
  readonly byName: ReadonlyMap<string, readonly MemberUse[]>;
  /** Code that cannot be read gets the Proxy, and may use any member of its type. */
  readonly isOpen: boolean;
  /** A dependency is given the object, and may put a Proxy around it, as a reactive store does. */
  readonly mayBeWrapped: boolean;
}

export function memberUsageOf(proxied: Proxied): MemberUsage {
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

  const byName = new Map<string, MemberUse[]>();
  for (const use of flow.uses.filter(isMemberUse).filter(({ name }) => !name?.startsWith("#")))
    for (const name of namesUsedBy(use, project) ?? namesByType(use, project) ?? [])
      addTo(byName, name, use);
  for (const use of flow.uses.filter((one) => one.kind === "observe"))
    for (const name of implicitMembersOf(use))
      if (!byName.has(name) && presenceOf(name, use, proxied) === "present") byName.set(name, []);
  const isOpen = flow.uses.some((use) => goesOutOfSight(use) && use.to !== "inherited");
  const mayBeWrapped = flow.uses.some(
    (use) => use.kind === "escape" && use.to === "dependency" && ts.isExpression(use.node),
  );
  return { flow, byName, isOpen, mayBeWrapped };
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

/** For `proxy[key]`, the string literals that the key's type is a union of, or those of its table's type. */
export function namesByType({ node }: MemberUse, project: Project): string[] | undefined {
  if (!ts.isElementAccessExpression(node)) return undefined;
  const { checker } = project;
  const key = node.argumentExpression;
  const type = checker.getBaseConstraintOfType(checker.getTypeAtLocation(key));
  const options = type && unionConstituents(type);
  if (options?.every((one) => one.isStringLiteral())) return options.map(({ value }) => value);
  // Only code outside the project could add to a table that it publishes.
  const table = tableWithKey(key, project);
  const literal = table && literalBehind(table, project);
  return literal && changesTo([literal], project).every(isPublication)
    ? literal.properties.flatMap(({ name }) => declaredName(name) ?? [])
    : undefined;
}

/** Whether the trap supplies a member that the language reads for `use`. Only then is it listed. */
export function presenceOf(
  name: string,
  use: Observation,
  proxied: Proxied,
): "present" | "missing" | "unknown" {
  const iterator = iteratorTriedFirst(use);
  if (iterator && name !== iterator.name && presenceOf(iterator.name, use, proxied) !== "missing")
    return "missing";

  const answer = askTrap(proxied, "get", name);
  // The new object would inherit a member that the trap hides.
  if (answer.kind === "absent" && !isInheritedByAll(name)) return "missing";
  if (isOwn(answer) && proxied.target.kind !== "object") return "missing";
  if (answer.kind === "code" && keysComparedIn(answer).includes(name)) return "present";

  const has =
    answer.kind === "forward" ? ownerHasMember(proxied, answer.source.owner, name) : undefined;
  // A loop over an object with no iterator throws, so one that works has it.
  if (iterator) return (has ?? iterator.isRequired) ? "present" : "unknown";
  if (has) return "present";
  return has === false && answer.kind === "forward" && isQuiet(answer.source, proxied)
    ? "missing"
    : "unknown";
}

/** Whether getting at the object does nothing, so that a read which finds no member can go. */
function isQuiet({ steps, owner }: ForwardSource, { project }: Proxied): boolean {
  return steps.length === 0 && (owner.kind === "target" || !effectIn(owner.node, project));
}
