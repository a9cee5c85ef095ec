// Code that may put something else in the place of a method: a spy, a decorator, a wrapping library.
import { isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  accessedName,
  accessOn,
  declaredName,
  isAccess,
  isDecorated,
  keyName,
  prototypeOwner,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { firstOf, unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import { field } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { referencesTo } from "../program/bindings.ts";
import type { ClassNode } from "../program/classes.ts";
import { builtInName } from "../program/external-names.ts";
import { modelOf } from "../program/models.ts";
import { callsNaming } from "../program/names.ts";
import { contentsOf } from "../value-flow/backward/contents.ts";
import { flowOfClass } from "../value-flow/class-uses.ts";
import { namesMeantBy } from "../value-flow/constants.ts";
import { foreignBaseOf, lineageOf, subclassesOf } from "../value-flow/hierarchy.ts";
import { originsOf } from "../value-flow/origins.ts";
import { mayBelongTo } from "../value-flow/receiver-types.ts";
import { goesOutOfSight, type Use } from "../value-flow/use.ts";
import { flowOf } from "../value-flow/uses.ts";

/** `spyOn(box, "paint")`: a call of any name that is given an instance, and then the member's name. */
export function spyOnMember(
  owner: ClassNode,
  name: string,
  project: Project,
): ts.CallExpression | undefined {
  return callsNaming(name, project).find((call) => {
    const index = call.arguments.findIndex((one) => keyName(one) === name);
    const object = call.arguments[index - 1];
    if (!object || !mayBelongTo(owner, unwrap(object), project)) return false;
    const model = modelOf(call, project);
    return !model || !!model.mutates?.includes(index - 1);
  });
}

/** `Box = withLogging(Box)`: the name no longer means the class that was declared. */
export function reassignmentOf(owner: ClassNode, project: Project): ts.Node | undefined {
  const binding = ts.isClassDeclaration(owner) ? owner : owner.parent;
  if (!ts.isClassDeclaration(binding) && !ts.isVariableDeclaration(binding)) return undefined;
  return firstOf(referencesTo(binding, project), (name) => writeTo(name)?.node);
}

/**
 * Whether the use may give the object this member without spelling it out, as `box[key] = f` may.
 * `orData`: a value that is no function counts too, as it does where it would hide a getter.
 */
export function mayDefineMember(use: Use, name: string, project: Project, orData = false): boolean {
  const { checker } = project;
  const mayMean = (key: ts.Expression | undefined) => {
    if (!key) return true;
    const types = unionConstituents(checker.getTypeAtLocation(key));
    const isOther = (type: ts.Type) =>
      type.isStringLiteral()
        ? type.value !== name
        : isTypeFlagSet(type, ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike);
    return !types.every(isOther) && (namesMeantBy(key, project)?.includes(name) ?? true);
  };
  if (use.kind === "write")
    return (
      use.name === undefined &&
      ts.isElementAccessExpression(use.node) &&
      mayMean(use.node.argumentExpression)
    );
  if (use.kind !== "observe" || use.aspect !== "reshaped") return false;
  if (!ts.isCallExpression(use.node)) return true;
  const [, ...rest] = use.node.arguments;
  const callee = builtInName(use.node.expression, project);
  if (callee !== "Object.assign" && callee !== "Object.defineProperties") return mayMean(rest[0]);
  const isParsed = (source: ts.Expression) =>
    originsOf(source, project).some((origin) => origin.kind === "made" && origin.isParsed);
  return rest.some((one) => (orData && isParsed(one)) || mayHaveFunction(one, name, project));
}

/** Whether the value may have a function of its own under this name. Parsed data has none. */
export function mayHaveFunction(value: ts.Expression, name: string, project: Project): boolean {
  return originsOf(value, project).some((origin) => {
    const { node } = origin;
    if (origin.kind === "primitive" || (origin.kind === "made" && origin.isParsed)) return false;
    if (ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment))
      return (
        node.properties.some((one) => (declaredName(one.name) ?? name) === name) ||
        contentsOf([origin], field(name), value, project).length > 0
      );
    const type = project.checker.getNonNullableType(project.checker.getTypeAtLocation(node));
    const isListed = type.getProperties().length > 0 && !type.getStringIndexType();
    return !isListed || !!type.getProperty(name);
  });
}

/** The class and its subclasses, each with what the program does to it. */
function usesOfFamily(owner: ClassNode, project: Project): Use[] {
  return [owner, ...subclassesOf(owner, project)].flatMap((one) => flowOfClass(one, project).uses);
}

/** What makes instances of the class or may do so: a `new`, a decorator, or code that is given it. */
export const constructionOfAny = memo(
  (owner: ClassNode, project: Project): ts.Node | undefined =>
    usesOfFamily(owner, project).find((use) => use.kind === "invoke" || goesOutOfSight(use))
      ?.node ?? [owner, ...subclassesOf(owner, project)].find(isDecorated),
);

/** Everything that is done to a real instance, its constructors included. */
const usesOfInstances = memo((owner: ClassNode, project: Project): readonly Use[] => {
  const made = usesOfFamily(owner, project).filter(({ kind }) => kind === "invoke");
  return flowOf(
    unique(made.map(({ node }) => node)).map((node) => ({ node })),
    project,
    [owner],
  ).uses;
});

/** Code that cannot be read, and that is given the class itself or one that extends it. */
export function wrapperOfClass(owner: ClassNode, project: Project): ts.Node | undefined {
  return (
    [owner, ...subclassesOf(owner, project)].find(isDecorated) ??
    usesOfFamily(owner, project).find(
      (use) => use.kind === "escape" && (use.to === "dependency" || use.to === "unknown"),
    )?.node
  );
}

/** Where a real instance may get a member of its own under this name, or its prototype another. */
export function wrapperOfInstance(
  owner: ClassNode,
  name: string,
  project: Project,
): ts.Node | undefined {
  const takesPrototype = (node: ts.Node) =>
    isAccess(node)
      ? accessedName(node) === "__proto__" || !!prototypeOwner(accessOn(node) ?? node)
      : ts.isCallExpression(node) &&
        !!builtInName(node.expression, project)?.endsWith(".getPrototypeOf");
  // A base's decorator, or its constructor in a dependency, is given each instance too.
  const base = foreignBaseOf(owner, project);
  const unseen =
    base?.isBuiltIn === false ? base.node : lineageOf(owner, project).find(isDecorated);
  if (unseen && constructionOfAny(owner, project)) return unseen;
  return usesOfInstances(owner, project).find(
    (use) =>
      goesOutOfSight(use) ||
      (use.kind === "observe" && takesPrototype(use.node)) ||
      mayDefineMember(use, name, project),
  )?.node;
}
