// Which functions can a call run?
import ts from "typescript";
import {
  accessedName,
  isAccess,
  isStatic,
  isSuper,
  prototypeOwner,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode } from "../program/bindings.ts";
import {
  type ClassNode,
  constructorOf,
  enclosingClass,
  instanceMembersOf,
} from "../program/classes.ts";
import { membersNamed } from "../program/names.ts";
import { baseOf, foreignBaseOf, lineageOf, subclassesOf } from "./hierarchy.ts";
import { assignmentsOf, functionsOf, type Members, ownedBy } from "./members.ts";
import type { Origin } from "./origin.ts";
import { originsOf } from "./origins.ts";
import { standInsFor } from "./stand-ins.ts";

export interface Callees {
  readonly functions: readonly FunctionNode[];
  /** It may also run code outside the project, or code that cannot be determined. */
  readonly unseen: "dependency" | "unknown" | undefined;
}

export const calleesOf = memo((callee: ts.Expression, project: Project): Callees => {
  const bare = unwrap(callee);
  if (isSuper(bare)) {
    const home = enclosingClass(bare);
    const base = home && baseOf(home, project);
    return base ? constructorsOf(base, project) : { functions: [], unseen: "dependency" };
  }
  const byType = methodsByType(bare, project);
  if (byType) return byType;
  return calleesAmong(originsOf(bare, project), project);
});

export function calleesAmong(origins: readonly Origin[], project: Project): Callees {
  const all = origins.map((origin): Callees => {
    if (origin.kind === "function") return { functions: [origin.node], unseen: undefined };
    if (origin.kind === "class") return constructorsOf(origin.node, project);
    if (origin.kind === "primitive") return { functions: [], unseen: undefined };
    return { functions: [], unseen: origin.kind === "outside" ? "dependency" : "unknown" };
  });
  const unseen = all.map((one) => one.unseen);
  return {
    functions: all.flatMap(({ functions }) => functions),
    unseen: unseen.includes("unknown") ? "unknown" : unseen.find(Boolean),
  };
}

function constructorsOf(node: ClassNode, project: Project): Callees {
  const [code] = lineageOf(node, project).flatMap((one) => constructorOf(one) ?? []);
  if (code) return { functions: [code], unseen: undefined };
  return { functions: [], unseen: foreignBaseOf(node, project) && "dependency" };
}

/** A typed receiver says which method is meant, up to its overrides. */
function methodsByType(callee: ts.Expression, project: Project): Callees | undefined {
  const name = isAccess(callee) ? accessedName(callee) : undefined;
  if (!isAccess(callee) || name === undefined) return undefined;
  const key = ts.isPropertyAccessExpression(callee) ? callee.name : callee.argumentExpression;
  const declared = project.checker.getSymbolAtLocation(key)?.declarations ?? [];
  if (declared.length === 0) return undefined;
  if (declared.every((one) => !isOwnCode(one, project) && ts.isFunctionLike(one))) {
    // The project may implement a dependency's interface, so a receiver that it made is looked at.
    const isOwn = originsOf(callee.expression, project).some(
      ({ kind }) => kind === "made" || kind === "instance",
    );
    return isOwn ? undefined : { functions: [], unseen: "dependency" };
  }
  const methods = declared.filter(ts.isMethodDeclaration);
  const owners = methods.map(({ parent }) => parent).filter(ts.isClassLike);
  // Any subclass may be the receiver of a static call, but `super` says which one is meant.
  const isOpen = methods.some(isStatic) && !isSuper(callee.expression);
  if (owners.length < declared.length || isOpen) return undefined;
  const isExact = isSuper(callee.expression) || prototypeOwner(callee.expression);
  const overrides = (isExact ? [] : owners)
    .flatMap((owner) => subclassesOf(owner, project))
    .flatMap((subclass) => instanceMembersOf(subclass).get(name) ?? []);
  if (!overrides.every(ts.isMethodDeclaration)) return undefined;
  const known: readonly ts.Node[] = [...methods, ...overrides];
  // Types are structural, so a literal or an unrelated class may stand in for the declared one.
  const isNamesake = (one: Members[number]) => !known.includes(one) && !isStatic(one);
  const hasNamesakes = !isExact && membersNamed(name, project).some(isNamesake);
  // A framework may supply any of them, and may fill a field that nothing assigns.
  const isSupplied = () => {
    const kinds = originsOf(callee.expression, project).map(({ kind }) => kind);
    return (
      kinds.includes("outside") ||
      kinds.includes("unknown") ||
      kinds.every((kind) => kind === "primitive")
    );
  };
  const standIns = hasNamesakes
    ? methods.flatMap((one) => standInsFor(one, project)).filter(isNamesake)
    : [];
  const others = [
    ...(standIns.length > 0 && isSupplied() ? standIns : []),
    ...(hasNamesakes ? ownedBy(callee.expression, name, project).filter(isNamesake) : []),
    ...owners.flatMap((owner) => assignmentsOf(owner, name, project)),
  ];
  const functions = unique([...known, ...others])
    .flatMap((one) => functionsOf(one, project))
    .filter(({ body }) => body);
  return { functions, unseen: functions.length === 0 && isSupplied() ? "dependency" : undefined };
}
