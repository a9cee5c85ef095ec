// Whether a class is only ever a role, and taking its `extends` away.
import ts from "typescript";
import {
  baseOf,
  builtInBaseOf,
  type ClassClaim,
  type ClassNode,
  extendsClauseOf,
  flowOfClass,
  isMemberUse,
  nameOfClass,
  staticMembersOf,
  type Use,
} from "../../analysis/index.ts";
import { isStatic, isSuper, receiversIn } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import { replace } from "../../edits/change.ts";
import { spanOf } from "../../edits/spans.ts";
import type { Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import { escapeObstacle } from "../../safety/escapes.ts";

/** The expressions of the sites that name a role, and that go when the sites do. */
export function mentionsIn({ site }: ClassClaim): ts.Node[] {
  if (site.kind === "swap") return [site.prototype];
  return site.kind === "cast" ? [site.type] : [site.method];
}

/** What needs the class to stay a subclass, apart from its name in types and `dropped` code. */
export function otherUseOf(
  targetClass: ClassNode,
  commonBase: ClassNode | undefined,
  dropped: ReadonlySet<ts.Node>,
  project: Project,
): Obstacle | undefined {
  const name = `\`${nameOfClass(targetClass)}\``;
  const inUse = (at: ts.Node, what: string) => obstacle("class-in-use", at, `${name} ${what}.`);
  if (
    commonBase
      ? baseOf(targetClass, project) !== commonBase
      : extendsClauseOf(targetClass) !== builtInBaseOf(targetClass, project)
  )
    return inUse(
      extendsClauseOf(targetClass) ?? targetClass,
      "does not directly extend the class that the object has",
    );
  const merged =
    targetClass.name &&
    project.checker
      .getSymbolAtLocation(targetClass.name)
      ?.declarations?.find((one) => one !== targetClass);
  if (merged) return inUse(merged, "is merged with another declaration");
  const inherited = targetClass.members.filter(isStatic).flatMap(receiversIn).find(isSuper);
  if (inherited) return inUse(inherited, "uses a static member of its base");

  return firstOf(flowOfClass(targetClass, project).uses, (use: Use) => {
    if (use.kind === "escape") return escapeObstacle(name, use);
    if (use.kind === "invoke") return inUse(use.node, "also has real instances");
    if (use.kind === "extend")
      return inUse(use.node, `is the base of \`${nameOfClass(use.node)}\``);
    if (use.kind === "observe" && (use.aspect === "identity" || use.aspect === "typeof"))
      return undefined;
    if (!isMemberUse(use)) return inUse(use.node, `is used in ${quoted(use.node)}`);
    const isOwn =
      use.name === "name" || (use.name !== undefined && staticMembersOf(targetClass).has(use.name));
    const isDropped =
      use.name === "prototype" && ts.findAncestor(use.node, (one) => dropped.has(one));
    return isOwn || isDropped
      ? undefined
      : inUse(use.node, `is also used in ${quoted(use.node.parent)}`);
  });
}

export function dropExtends(targetClass: ClassNode): Edit[] {
  const clause = extendsClauseOf(targetClass)?.parent;
  return clause ? [replace({ ...spanOf(clause), start: clause.pos }, "")] : [];
}

export function dropOverride(member: ts.Node): Edit[] {
  const modifiers = ts.canHaveModifiers(member) ? (ts.getModifiers(member) ?? []) : [];
  return modifiers
    .filter(({ kind }) => kind === ts.SyntaxKind.OverrideKeyword)
    .map((modifier) => replace(modifier, ""));
}
