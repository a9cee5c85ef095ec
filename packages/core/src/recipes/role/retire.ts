// Whether a class is only ever a role, and taking its `extends` away.
import ts from "typescript";
import { firstOf } from "../../collections.ts";
import { replace, type Edit } from "../../edits/change.ts";
import { spanOf } from "../../edits/spans.ts";
import { flowOfClass } from "../../flow/class-uses.ts";
import {
  baseOf,
  extendsClauseOf,
  nameOfClass,
  staticMembersOf,
  type ClassNode,
} from "../../flow/classes.ts";
import { isMemberUse, type Use } from "../../flow/use.ts";
import { obstacle, type Obstacle } from "../../plan/reasons.ts";
import type { Project } from "../../project.ts";
import { isSuper } from "../../syntax/expressions.ts";
import { isStatic, receiversIn } from "../../syntax/functions.ts";
import { quoted } from "../../syntax/tree.ts";
import { builtInBaseOf } from "./built-ins.ts";
import type { Claim } from "./claims.ts";
import { escapeObstacle } from "./witnesses.ts";

/** The expressions of the sites that name a role, and that go when the sites do. */
export function mentionsIn({ site }: Claim): ts.Node[] {
  if (site.kind === "swap") return [site.prototype];
  return site.kind === "cast" ? [site.type] : [site.method];
}

/** What needs the class to stay a subclass, apart from its name in types and `dropped` code. */
export function otherUseOf(
  role: ClassNode,
  floor: ClassNode | undefined,
  dropped: ReadonlySet<ts.Node>,
  project: Project,
): Obstacle | undefined {
  const name = `\`${nameOfClass(role)}\``;
  const inUse = (at: ts.Node, what: string) => obstacle("class-in-use", at, `${name} ${what}.`);
  if (
    floor ? baseOf(role, project) !== floor : extendsClauseOf(role) !== builtInBaseOf(role, project)
  )
    return inUse(
      extendsClauseOf(role) ?? role,
      "does not directly extend the class that the object has",
    );
  const merged =
    role.name &&
    project.checker.getSymbolAtLocation(role.name)?.declarations?.find((one) => one !== role);
  if (merged) return inUse(merged, "is merged with another declaration");
  const inherited = role.members.filter(isStatic).flatMap(receiversIn).find(isSuper);
  if (inherited) return inUse(inherited, "uses a static member of its base");

  return firstOf(flowOfClass(role, project).uses, (use: Use) => {
    if (use.kind === "escape") return escapeObstacle(name, use);
    if (use.kind === "invoke") return inUse(use.node, "also has real instances");
    if (use.kind === "extend")
      return inUse(use.node, `is the base of \`${nameOfClass(use.node)}\``);
    if (use.kind === "observe" && (use.aspect === "identity" || use.aspect === "typeof"))
      return undefined;
    if (!isMemberUse(use)) return inUse(use.node, `is used in ${quoted(use.node)}`);
    const isOwn =
      use.name === "name" || (use.name !== undefined && staticMembersOf(role).has(use.name));
    const isDropped =
      use.name === "prototype" && ts.findAncestor(use.node, (one) => dropped.has(one));
    return isOwn || isDropped
      ? undefined
      : inUse(use.node, `is also used in ${quoted(use.node.parent)}`);
  });
}

export function dropExtends(role: ClassNode): Edit[] {
  const clause = extendsClauseOf(role)?.parent;
  return clause ? [replace({ ...spanOf(clause), start: clause.pos }, "")] : [];
}

export function dropOverride(member: ts.Node): Edit[] {
  const modifiers = ts.canHaveModifiers(member) ? (ts.getModifiers(member) ?? []) : [];
  return modifiers
    .filter(({ kind }) => kind === ts.SyntaxKind.OverrideKeyword)
    .map((modifier) => replace(modifier, ""));
}
