// What a class's members hold.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  isAccess,
  isDecorated,
  isThis,
  receiversIn,
  returnedBy,
  wrapped,
  writeTo,
} from "../../../ast/ts/bound-syntax.ts";
import type { Project } from "../../../model/project.ts";
import { isOwnCode } from "../../program/bindings.ts";
import { type ClassNode, instanceMembersOf, staticMembersOf } from "../../program/classes.ts";
import { modelOf, operandsOf } from "../../program/models.ts";
import { findMember, foreignBaseOf, lineageOf, subclassesOf } from "../hierarchy.ts";
import { possibleUsesOf } from "../members.ts";
import { outside, type Source, unknown, via } from "../origin.ts";

/** The value that a member of a class or literal starts with. */
export function memberSources(member: ts.Node): Source[] {
  if (isDecorated(member)) return [outside(member)];
  if (ts.isMethodDeclaration(member))
    return member.body ? [{ kind: "function", node: member }] : [];
  if (ts.isGetAccessor(member)) return returnedBy(member).map(via);
  if (ts.isParameter(member)) return [via(member)];
  if (ts.isShorthandPropertyAssignment(member)) return [via(member.name)];
  const isField = ts.isPropertyDeclaration(member) || ts.isPropertyAssignment(member);
  return isField && member.initializer ? [via(member.initializer)] : [];
}

export function staticMembers(
  owner: ClassNode,
  name: string | undefined,
  at: ts.Node,
  project: Project,
): Source[] {
  if (name === undefined) return [unknown(at)];
  const [members = []] = lineageOf(owner, project)
    .map((one) => staticMembersOf(one).get(name))
    .filter(Boolean);
  return valuesOf(owner, members, name, at, project);
}

export function membersOfInstances(
  owner: ClassNode,
  name: string | undefined,
  orSubclass: boolean,
  at: ts.Node,
  project: Project,
): Source[] {
  if (name === undefined) return [unknown(at)];
  const subclasses = orSubclass ? subclassesOf(owner, project) : [];
  const members = [
    ...findMember(owner, name, project),
    ...subclasses.flatMap((one) => instanceMembersOf(one).get(name) ?? []),
  ];
  const isCode = members.length > 0 && members.every(ts.isFunctionLike);
  const writers =
    isCode || name.startsWith("#") ? [] : [...lineageOf(owner, project), ...subclasses];
  return [
    ...valuesOf(owner, members, name, at, project),
    ...writers.flatMap((one) => computedWritesIn(one, project)).map(unknown),
  ];
}

function valuesOf(
  owner: ClassNode,
  members: readonly ts.Node[],
  name: string,
  at: ts.Node,
  project: Project,
): Source[] {
  const isForeign =
    members.some((member) => !isOwnCode(member, project)) ||
    (members.length === 0 && foreignBaseOf(owner, project) !== undefined);
  const written = possibleUsesOf(owner, name, project, "writes").flatMap((mention): Source[] => {
    const write = isAccess(mention) ? writeTo(mention) : undefined;
    if (!write) return [];
    if (write.value) return [via(write.value)];
    return [write.reads ? { kind: "primitive", node: write.node } : unknown(write.node)];
  });
  const all = [...members.flatMap(memberSources), ...written, ...(isForeign ? [outside(at)] : [])];
  return all.length > 0 ? all : [unknown(at)];
}

/** `this[key] = value` and `Object.assign(this, ...)`, which can fill any field. */
function computedWritesIn(owner: ClassNode, project: Project): ts.Node[] {
  return owner.members.flatMap(receiversIn).filter((receiver) => {
    if (!isThis(receiver)) return false;
    const access = accessOn(receiver);
    if (access) return accessedName(access) === undefined && writeTo(access) !== undefined;
    const outer = wrapped(receiver);
    const call = outer.parent;
    if (!ts.isCallExpression(call)) return false;
    return !!modelOf(call, project)?.observes?.some(
      ({ of: [base], aspect }) => aspect === "reshaped" && operandsOf(call, base).includes(outer),
    );
  });
}
