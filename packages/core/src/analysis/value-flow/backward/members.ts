// What a class's members hold.
import ts from "typescript";
import { isAccess, isDecorated, writeTo } from "../../../ast/ts/bound-syntax.ts";
import type { Project } from "../../../model/project.ts";
import { isOwnCode } from "../../program/bindings.ts";
import { type ClassNode, instanceMembersOf, staticMembersOf } from "../../program/classes.ts";
import { findMember, foreignBaseOf, lineageOf, subclassesOf } from "../hierarchy.ts";
import { possibleUsesOf } from "../members.ts";
import { outside, type Source, unknown, via } from "../origin.ts";
import { unnamedWritesTo } from "../unnamed-writes.ts";
import { resultSourcesOf } from "./results.ts";

/** The value that a member of a class or literal starts with. */
export function memberSources(member: ts.Node): Source[] {
  if (isDecorated(member)) return [outside(member)];
  if (ts.isMethodDeclaration(member))
    return member.body ? [{ kind: "function", node: member }] : [];
  if (ts.isGetAccessor(member)) return resultSourcesOf(member);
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
  return [
    ...valuesOf(owner, members, name, at, project),
    ...unnamedValuesOf(owner, members, name, "static", project),
  ];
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
  return [
    ...valuesOf(owner, members, name, at, project),
    ...unnamedValuesOf(owner, members, name, "instance", project),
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

/** `this[key] = value` and `Object.assign(settings, saved)` can fill any field. */
function unnamedValuesOf(
  owner: ClassNode,
  members: readonly ts.Node[],
  name: string,
  side: "instance" | "static",
  project: Project,
): Source[] {
  const isCode = members.length > 0 && members.every(ts.isFunctionLike);
  return isCode ? [] : unnamedWritesTo(owner, name, side, project).map(({ node }) => unknown(node));
}
