// Asks a Proxy's traps about a member, with what is known of the objects behind them.
import ts from "typescript";
import {
  accessedName,
  isAccess,
  isFunction,
  parametersOf,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { contains, isJavaScript } from "../../ast/ts/tree.ts";
import { field } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { TARGET_READERS } from "../../platform/proxies.ts";
import { THIS_BINDERS } from "../../platform/subclassing.ts";
import { namedBinding } from "../program/bindings.ts";
import { builtInName } from "../program/external-names.ts";
import { writesOf } from "../program/names.ts";
import { contentsOf } from "../value-flow/backward/contents.ts";
import { subclassesOf } from "../value-flow/hierarchy.ts";
import { possibleUsesOf } from "../value-flow/members.ts";
import { typesShowNull } from "../value-flow/nullness.ts";
import { originsOf, resolve } from "../value-flow/origins.ts";
import {
  agreed,
  isInheritedByAll,
  originsOfMember,
  type Shape,
  shapesAmong,
  shapesOfType,
  startsWithMember,
} from "../value-flow/shapes.ts";
import { flowOf } from "../value-flow/uses.ts";
import { answerOfGet, answerOfHas, answerOfSet, OWN, type TrapResult } from "./answers.ts";
import { isCallableType, memberType } from "./member-types.ts";
import { pathsOf } from "./paths.ts";
import type { Proxied } from "./proxied.ts";
import type { Owner, TrapTest } from "./run.ts";

const SUMMARIES = { get: answerOfGet, set: answerOfSet, has: answerOfHas };

export interface KnownFacts {
  /** The member is called there and then. */
  readonly isCalled?: boolean;
  /** Overrides what is known of the target. */
  readonly isOnTarget?: boolean;
}

/** `name` is `undefined` for any name that the trap does not test for. */
export function askTrap(
  proxied: Proxied,
  kind: keyof typeof SUMMARIES,
  name: string | undefined,
  { isCalled, isOnTarget }: KnownFacts = {},
): TrapResult {
  const { site, project } = proxied;
  const trap = site.traps.get(kind);
  if (!trap) {
    const defines = kind === "set" && site.traps.has("defineProperty");
    return site.traps.has(kind) || defines ? { kind: "code", paths: [] } : { ...OWN, paths: [] };
  }
  const knows = (test: TrapTest, isCallable?: boolean): boolean | undefined => {
    if (test.kind === "other" || kind === "has") return undefined;
    const { owner } = test;
    const isTarget = owner.kind === "target";
    const has = () =>
      (isTarget ? isOnTarget : undefined) ??
      (isUpToCallers(proxied, owner, name) ? undefined : ownerHasMember(proxied, owner, name));
    if (test.kind === "in") return has();
    if (test.kind === "callable")
      return (name === undefined ? undefined : isMethod(proxied, owner, name)) ?? isCallable;
    if (has() === false) return test.kind === "nullish" || test.kind === "undefined";
    if (test.kind === "own" || name === undefined) return undefined;
    return has() && isMethod(proxied, owner, name) ? test.kind === "truthy" : undefined;
  };
  const answerIf = (isCallable?: boolean) =>
    SUMMARIES[kind](
      pathsOf(trap, kind, { key: name, knows: (test) => knows(test, isCallable) }, project),
      project,
    );
  if (!isCalled) return answerIf();

  // A call of what is no function throws. So the test can go only if the trap does nothing else
  // about that case, and nothing before the call in the other.
  const answer = answerIf(true);
  return answer.kind === "forward" && answerIf(false).kind !== "code" ? answer : answerIf();
}

/** Whether the owner is a parameter, which another caller could give an object with other members. */
function isUpToCallers(proxied: Proxied, owner: Owner, name: string | undefined): boolean {
  const binding = owner.kind === "object" && namedBinding(owner.node, proxied.project);
  if (!binding || !ts.isParameter(binding) || name === undefined) return false;
  const symbol = typeOfOwner(proxied, owner).getProperty(name);
  if (symbol) return (symbol.flags & ts.SymbolFlags.Optional) !== 0;
  return shapesOf(proxied, owner)?.some(ts.isObjectLiteralExpression) ?? false;
}

/** Whether the expression is a trap's first parameter. */
export function namesTarget({ site, project }: Proxied, node: ts.Expression): boolean {
  const binding = namedBinding(node, project);
  return (
    !!binding && [...site.traps.values()].some((trap) => trap && parametersOf(trap)[0] === binding)
  );
}

/** `undefined` where the object may be of a class that cannot be seen. */
export function shapesOf(proxied: Proxied, owner: Owner): Shape[] | undefined {
  const { target, site, project } = proxied;
  if (owner.kind === "target" && target.kind === "self")
    return [target.owner, ...subclassesOf(target.owner, project)];
  const node = owner.kind === "target" ? site.target : owner.node;
  // target.strategy
  const origins =
    target.kind === "self" && isAccess(node) && namesTarget(proxied, node.expression)
      ? resolve(
          contentsOf(
            [{ kind: "instance", node: target.owner }],
            field(accessedName(node)),
            node,
            project,
          ),
          project,
        )
      : originsOf(node, project);
  return shapesAmong(origins, project) ?? shapesOfType(typeOfOwner(proxied, owner), project);
}

export function typeOfOwner({ site, project }: Proxied, owner: Owner): ts.Type {
  return project.checker.getTypeAtLocation(owner.kind === "target" ? site.target : owner.node);
}

/**
 * Whether `name in owner` holds whenever the trap runs. What is written through the Proxy itself is
 * left to the caller, who knows those writes.
 */
export function ownerHasMember(
  proxied: Proxied,
  owner: Owner,
  name: string | undefined,
): boolean | undefined {
  const { target, site, project } = proxied;
  const isTarget = owner.kind === "target";
  if (isTarget && target.kind === "blank") {
    if (storesOnTarget(proxied)) return undefined;
    if (name === undefined || ts.isCallExpression(site.target)) return false;
    return target.isCallable ? name in Function.prototype : isInheritedByAll(name);
  }
  if (name === undefined) return undefined;
  const shapes = shapesOf(proxied, owner);
  if (!shapes) {
    const symbol = typeOfOwner(proxied, owner).getProperty(name);
    return symbol && !(symbol.flags & ts.SymbolFlags.Optional) ? true : undefined;
  }
  const starts = agreed(shapes.map((shape) => startsWithMember(shape, name, project)));
  if (starts)
    return writesOf(name, project).some(({ parent }) => ts.isDeleteExpression(parent))
      ? undefined
      : true;
  if (isTarget && target.kind !== "object") return storesOnTarget(proxied) ? undefined : starts;
  return starts === false && !mayGain(proxied, isTarget ? site.target : owner.node, name)
    ? false
    : undefined;
}

/** `Reflect.get(target, key)`, `method.bind(target)`. */
function onlyReads(node: ts.Node, project: Project): boolean {
  if (!ts.isCallExpression(node)) return false;
  const callee = unwrap(node.expression);
  return (
    TARGET_READERS.has(builtInName(callee, project) ?? "") ||
    (isAccess(callee) && THIS_BINDERS.has(accessedName(callee) ?? ""))
  );
}

/** Whether the `get` trap keeps anything in the target, as a cache does. */
export function storesOnTarget({ get, project }: Proxied): boolean {
  const [target] = parametersOf(get);
  return (
    !!target &&
    flowOf([{ node: target }], project).uses.some(
      (use) =>
        (use.kind === "write" && use.name === undefined) ||
        (use.kind === "observe" && use.aspect === "reshaped") ||
        (use.kind === "escape" && !onlyReads(use.node, project)),
    )
  );
}

function mayGain({ site, project }: Proxied, node: ts.Expression, name: string): boolean {
  const origins = originsOf(node, project).filter(({ kind }) => kind !== "primitive");
  if (origins.some(({ kind }) => kind !== "made")) return writesOf(name, project).length > 0;
  const code = [site.node, ...site.traps.values()];
  return flowOf(origins, project).uses.some((use) => {
    if (code.some((one) => one && contains(one, use.node))) return false;
    if (use.kind === "write") return (use.name ?? name) === name;
    return (
      use.kind === "swap" ||
      use.kind === "escape" ||
      (use.kind === "observe" && use.aspect === "reshaped")
    );
  });
}

/** Whether `owner[name]` is a function. */
export function isMethod(proxied: Proxied, owner: Owner, name: string): boolean | undefined {
  const { project } = proxied;
  const isChecked = (write: Access) =>
    !isJavaScript(write.getSourceFile()) && typesShowNull(write.getSourceFile(), project);
  // Elsewhere a member's type is that of its first value, whatever is assigned later.
  const later = (shapesOf(proxied, owner) ?? [])
    .flatMap((shape) =>
      ts.isClassLike(shape)
        ? possibleUsesOf(shape, name, project, "writes")
        : writesOf(name, project),
    )
    .filter(isAccess)
    .filter((write) => !isChecked(write))
    .map((write) => {
      const value = writeTo(write)?.value;
      return value ? isCallableType(project.checker.getTypeAtLocation(value)) : false;
    });
  return agreed([startsAsMethod(proxied, owner, name), ...later]);
}

function startsAsMethod(proxied: Proxied, owner: Owner, name: string): boolean | undefined {
  const { project } = proxied;
  const type = memberType(typeOfOwner(proxied, owner), name, project);
  const byType = type && isCallableType(type);
  if (byType !== undefined) return byType;
  const origins = shapesOf(proxied, owner)?.flatMap(
    (shape) => originsOfMember(shape, name, project) ?? [undefined],
  );
  return agreed(
    origins?.map((origin) => {
      if (origin?.kind === "made" || origin?.kind === "primitive") return false;
      return origin && isFunction(origin.node) ? true : undefined;
    }) ?? [],
  );
}
