// Takes the `extends` from a class that only the sites use as a subclass.
import ts from "typescript";
import {
  baseOf,
  builtInBaseOf,
  type ClassClaim,
  type ClassNode,
  extendsClauseOf,
  flowOfClass,
  nameOfClass,
  staticMembersOf,
  type Use,
} from "../../analysis/index.ts";
import { isStatic, isSuper, receiversIn } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { replace } from "../../edits/change.ts";
import { spanOf } from "../../edits/spans.ts";
import type { Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle, type Reason, reasonsOf } from "../../model/reasons.ts";
import { checkUses, type Difference } from "../../safety/check-uses.ts";
import { everyEscape, uniformDifference } from "../../safety/uniform.ts";

/** The expressions of the sites that name a target class, and that go when the sites do. */
export function mentionsIn({ site }: ClassClaim): ts.Node[] {
  if (site.kind === "swap") return [site.prototype];
  return site.kind === "cast" ? [site.type ?? site.node] : [site.method];
}

/** What needs the class to stay a subclass, apart from its name in types and `dropped` code. */
export function checkOtherUses(
  targetClass: ClassNode,
  commonBase: ClassNode | undefined,
  dropped: ReadonlySet<ts.Node>,
  project: Project,
): Reason[] {
  const clause = extendsClauseOf(targetClass);
  const isDirect = commonBase
    ? baseOf(targetClass, project) === commonBase
    : clause === builtInBaseOf(targetClass, project);
  const symbol = targetClass.name && project.checker.getSymbolAtLocation(targetClass.name);
  const merged = symbol?.declarations?.find((one) => one !== targetClass);
  const inherited = targetClass.members.filter(isStatic).flatMap(receiversIn).find(isSuper);
  return reasonsOf(
    isDirect
      ? undefined
      : inUse(
          targetClass,
          clause ?? targetClass,
          "does not directly extend the class that the object has",
        ),
    merged && inUse(targetClass, merged, "is merged with another declaration"),
    inherited && inUse(targetClass, inherited, "uses a static member of its base"),
    checkUses(flowOfClass(targetClass, project), withoutExtends(targetClass, dropped)),
  );
}

/** The class keeps its identity, its name and its own static members, and nothing else. */
function withoutExtends(targetClass: ClassNode, dropped: ReadonlySet<ts.Node>): Difference {
  const used = ({ node }: Use) => inUse(targetClass, node, `is used in ${quoted(node)}`);
  const changed = { subject: `\`${nameOfClass(targetClass)}\``, change: "is no longer a subclass" };
  const refused = uniformDifference(changed, used);
  return {
    ...refused,
    aspects: { ...refused.aspects, identity: "same", typeof: "same" },
    member({ node, name }) {
      const isOwn =
        name === "name" || (name !== undefined && staticMembersOf(targetClass).has(name));
      const isDropped = name === "prototype" && ts.findAncestor(node, (one) => dropped.has(one));
      return isOwn || isDropped
        ? "same"
        : inUse(targetClass, node, `is also used in ${quoted(node.parent)}`);
    },
    operations: {
      invoke: ({ node }) => inUse(targetClass, node, "also has real instances"),
      extend: ({ node }) => inUse(targetClass, node, `is the base of \`${nameOfClass(node)}\``),
      swap: used,
    },
    escapes: everyEscape("refuse"),
  };
}

function inUse(targetClass: ClassNode, at: ts.Node, what: string): Obstacle {
  return obstacle("class-in-use", at, `\`${nameOfClass(targetClass)}\` ${what}.`);
}

export function dropExtends(targetClass: ClassNode): Edit[] {
  const clause = extendsClauseOf(targetClass)?.parent;
  return clause ? [replace({ ...spanOf(clause), start: clause.pos }, "")] : [];
}
