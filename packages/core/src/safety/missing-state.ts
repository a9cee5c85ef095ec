// What only a constructor provides, and so data that is given a prototype goes on lacking.
import ts from "typescript";
import {
  builtInName,
  type ClassNode,
  type Flow,
  flowOf,
  goesOutOfSight,
  hasPrivateNames,
  inheritedNamesOf,
  isInheritedByAll,
  isMemberUse,
  isTested,
  lineageOf,
  type MemberUse,
  nameOfClass,
  originsOf,
  type Start,
} from "../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  declaredName,
  isAccess,
  isStatic,
  receiversIn,
  unwrap,
  writeTo,
} from "../ast/ts/bound-syntax.ts";
import { quoted } from "../ast/ts/tree.ts";
import { addTo } from "../base/collections.ts";
import { memo } from "../base/memo.ts";
import type { Project } from "../model/project.ts";
import { obstacle, type Obstacle } from "../model/reasons.ts";

/** The values that the constructors and field initialisers give to each member, if no method has its name. */
const initialValuesOf = memo((owner: ClassNode, project: Project) => {
  const values = new Map<string | undefined, ts.Expression[]>();
  for (const member of lineageOf(owner, project).flatMap(({ members }) => members)) {
    if (ts.isPropertyDeclaration(member) && member.initializer && !isStatic(member))
      addTo(values, declaredName(member.name), member.initializer);
    const receivers = ts.isConstructorDeclaration(member) ? receiversIn(member) : [];
    for (const access of receivers.flatMap((one) => accessOn(one) ?? [])) {
      const value = writeTo(access)?.value;
      if (value) addTo(values, accessedName(access), value);
    }
  }
  for (const name of inheritedNamesOf(owner, project)) values.delete(name);
  return values;
});

/** The members that start as what no parsed data holds: a function, a `Map` or a `Set`. */
const unparsableNamesOf = memo((owner: ClassNode, project: Project) => {
  const kinds = new Map<string | undefined, "function" | "collection">();
  for (const [name, values] of initialValuesOf(owner, project)) {
    for (const value of values.map(unwrap)) {
      const made = ts.isNewExpression(value) && builtInName(value.expression, project);
      if (made && /^(?:Weak)?(?:Map|Set)$/.test(made)) kinds.set(name, "collection");
      else if (project.checker.getTypeAtLocation(value).getCallSignatures().length > 0)
        kinds.set(name, "function");
    }
  }
  return kinds;
});

/** The uses that still throw once `data` has the class. `starts` hold it from then on. */
export function missingStateIn(
  starts: readonly Start[],
  data: readonly ts.Expression[],
  owner: ClassNode,
  project: Project,
): Obstacle[] {
  const kinds = unparsableNamesOf(owner, project);
  if (kinds.size === 0 && !lineageOf(owner, project).some(hasPrivateNames)) return [];
  const uses = flowOf(starts, project, [owner]).uses.filter(isMemberUse);
  const isSupplied = (name: string) =>
    uses.some((use) => use.kind === "write" && use.name === name) ||
    data.every((one) => bringsMember(one, name, project));
  const throws = (use: MemberUse) => {
    const { name = "", node } = use;
    const method = kinds.get(name) === "collection" && isAccess(node) ? accessOn(node) : undefined;
    const call = use.kind === "call" ? use.call : method && callOf(method);
    const isUsed = kinds.has(name) && !!call && !ts.isOptionalChain(call);
    return name.startsWith("#") || (isUsed && !isSupplied(name));
  };
  const message = `needs the constructor of \`${nameOfClass(owner)}\` to have run.`;
  return uses
    .filter(throws)
    .map(({ node }) => obstacle("has-state", node, `${quoted(node)} ${message}`));
}

/** `{} as Profile`: a getter read as `undefined`, and would throw for want of a field that it looks into. */
export function throwingGetterOf(
  literal: ts.Expression,
  { uses, entered }: Flow,
  owner: ClassNode,
  project: Project,
): Obstacle | undefined {
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const given = literal.properties.map(({ name }) => declaredName(name));
  const isFilled = uses.some((use) => use.kind === "observe" && use.aspect === "reshaped");
  if (isFilled || given.includes(undefined)) return undefined;
  const written = uses.flatMap((use) => (use.kind === "write" ? [use.name] : []));
  const present = [...given, ...written, ...inheritedNamesOf(owner, project)];
  const isUnseen = uses.some(goesOutOfSight);
  const read = lineageOf(owner, project)
    .flatMap(({ members }) => members.filter(ts.isGetAccessor))
    .filter((one) => !isStatic(one) && !given.includes(declaredName(one.name)))
    .filter((one) => isUnseen || entered.has(one))
    .flatMap((getter) => {
      const reads = receiversIn(getter).flatMap((one) => accessOn(one) ?? []);
      return reads.some(isTested) ? [] : reads;
    })
    .find((one) => {
      const name = accessedName(one);
      return name && !present.includes(name) && !isInheritedByAll(name) && accessOn(one);
    });
  if (!read) return undefined;
  const message = `${quoted(literal)} has no \`${accessedName(read) ?? ""}\`, so a getter that reads as \`undefined\` would throw at ${quoted(read.parent)}.`;
  return obstacle("has-state", read, message);
}

/** `{ ring() {} }`, `{ ...alarm }`, or a clone, which keeps a `Map`. */
function bringsMember(data: ts.Expression, name: string, project: Project): boolean {
  return originsOf(data, project).some(({ node }) => {
    const isClone =
      ts.isCallExpression(node) && builtInName(node.expression, project) === "structuredClone";
    const member = project.checker.getTypeAtLocation(node).getProperty(name);
    if (!member || !(isClone || ts.isObjectLiteralExpression(node))) return false;
    return !isClone || project.checker.getTypeOfSymbol(member).getCallSignatures().length === 0;
  });
}
