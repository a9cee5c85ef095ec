// All that declares or fills one member: its overrides and implementations, and the writes to it.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { declaredName, isAccess, isStatic } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { firstOf, unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { declarationsOf } from "../effects/places.ts";
import type { ClassNode } from "../program/classes.ts";
import { membersNamed, occurrencesOf, writesOf } from "../program/names.ts";
import { instanceTypeOf } from "../prototype/claims.ts";
import { lineageOf } from "../value-flow/hierarchy.ts";
import { possibleUsesOf } from "../value-flow/members.ts";
import { unnamedWritesReachedBy } from "../value-flow/refilled.ts";
import { unnamedWritesTo } from "../value-flow/unnamed-writes.ts";

/** The declarations, and those that stand in for them in subclasses and other fitting types. */
export function implementationsOf(
  declared: readonly ts.Declaration[],
  name: string,
  project: Project,
  isWanted: (member: ts.Node) => unknown = () => true,
): ts.Node[] {
  const { checker } = project;
  const implementsOne = (member: ts.Node, { parent: owner }: ts.Declaration) => {
    const { parent: holder } = member;
    if (ts.isObjectLiteralExpression(holder)) {
      const wanted = checker.getContextualType(holder);
      const properties = wanted
        ? unionConstituents(wanted).map((one) => one.getProperty(name))
        : [];
      if (properties.some((one) => one?.declarations?.some((other) => declared.includes(other))))
        return true;
    }
    const home = ts.isConstructorDeclaration(owner) ? owner.parent : owner;
    if (ts.isClassLike(holder) && ts.isClassLike(home) && lineageOf(holder, project).includes(home))
      return true;
    // Types are structural, so whatever fits may be the receiver.
    const names = checker
      .getTypeAtLocation(home)
      .getProperties()
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    const type = ts.isClassLike(holder)
      ? instanceTypeOf(holder, project)
      : checker.getTypeAtLocation(holder);
    return names.length > 0 && names.every((one) => type.getProperty(one.name));
  };
  const isShared = declared.some(
    (one) =>
      !isStatic(one) &&
      !(ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Private) &&
      !name.startsWith("#"),
  );
  const namesakes = isShared
    ? [...membersNamed(name, project), ...parameterPropertiesNamed(name, project)]
    : [];
  const holderOf = (member: ts.Node) => (ts.isParameter(member) ? member.parent : member);
  return unique([
    ...declared.filter(isWanted),
    ...namesakes
      .filter(isWanted)
      .filter(
        (member) =>
          !isStatic(member) && declared.some((one) => implementsOne(holderOf(member), one)),
      ),
  ]);
}

function parameterPropertiesNamed(name: string, project: Project): ts.Node[] {
  return occurrencesOf(name, project)
    .map(({ parent }) => parent)
    .filter((one) => ts.isParameterPropertyDeclaration(one, one.parent));
}

/** The assignments that may reach one of the members, through any type or none. */
export function writesToMembers(
  members: readonly ts.Node[],
  name: string,
  project: Project,
): Access[] {
  const owners = unique(members.flatMap((member) => classDeclaring(member) ?? []));
  const byOwner = owners.flatMap((owner) =>
    possibleUsesOf(owner, name, project, "writes").filter(isAccess),
  );
  const bySymbol = writesOf(name, project).filter((write) =>
    declarationsOf(write, project).some((one) => members.includes(one)),
  );
  return unique([...byOwner, ...bySymbol]);
}

export function classDeclaring(member: ts.Node): ClassNode | undefined {
  const holder = ts.isParameter(member) ? member.parent.parent : member.parent;
  return ts.isClassLike(holder) ? holder : undefined;
}

/**
 * `Object.assign(level, saved)` or `level[key] = value`, which may fill the field without naming it.
 * To find them by `"flow"` is dear, and finds those whose receiver has another type or none.
 */
export function unnamedWriteTo(
  field: ts.Node,
  name: string,
  by: "type" | "flow",
  project: Project,
): ts.Node | undefined {
  const { checker } = project;
  const owner = classDeclaring(field);
  if (!owner) return undefined;
  // A source whose type takes the field from this very declaration is checked along with it.
  const mayBring = (source: ts.Expression) =>
    unionConstituents(checker.getNonNullableType(checker.getTypeAtLocation(source))).some(
      (type) => {
        const declared = type.getProperty(name)?.declarations;
        return declared
          ? !declared.some((one) => one === field)
          : type.getProperties().length === 0 || !!type.getStringIndexType();
      },
    );
  const side = isStatic(field) ? "static" : "instance";
  const isFollowed = by === "flow" && side === "instance" && !name.startsWith("#");
  const writes = isFollowed
    ? unnamedWritesReachedBy(owner, project)
    : unnamedWritesTo(owner, name, side, project);
  return writes.find(({ sources }) => !sources || sources.some(mayBring))?.node;
}

/** The member of a base or an interface that this method stands in for. */
export function overriddenBy(
  method: ts.MethodDeclaration,
  { checker }: Project,
): ts.Node | undefined {
  const name = declaredName(method.name);
  const { parent } = method;
  const types = ts.isClassLike(parent)
    ? (parent.heritageClauses ?? []).flatMap((clause) =>
        clause.types.map((one) => checker.getTypeAtLocation(one)),
      )
    : [checker.getContextualType(parent)];
  return firstOf(types, (type) =>
    name === undefined
      ? method
      : type?.getProperty(name)?.declarations?.find((one) => one !== method),
  );
}
