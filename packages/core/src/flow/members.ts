// Finds a member's uses by its name, for the holders that cannot be followed one by one.
import ts from "typescript";
import type { Project } from "../project.ts";
import { isAccess, unwrap } from "../syntax/expressions.ts";
import { contains } from "../syntax/tree.ts";
import { lineageOf, subclassesOf, type ClassNode } from "./classes.ts";
import { mentionsOf, writesOf, type Mention } from "./names.ts";

/** Each use of the name whose receiver's type allows it to be `owner`, or an instance of it. */
export function possibleUsesOf(
  owner: ClassNode,
  name: string,
  project: Project,
  only?: "writes",
): readonly Mention[] {
  const mentions = only ? writesOf(name, project) : mentionsOf(name, project);
  if (mentions.length === 0) return [];
  if (name.startsWith("#")) return mentions.filter((mention) => contains(owner, mention));
  const family = new Set([...lineageOf(owner, project), ...subclassesOf(owner, project)]);
  const { checker } = project;
  const instance = checker.getTypeAtLocation(owner);
  const mayHold = (type: ts.Type): boolean => {
    if (type.isUnionOrIntersection()) return type.types.some(mayHold);
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
    const declared = type.getSymbol()?.valueDeclaration;
    if (declared && ts.isClassLike(declared)) return family.has(declared);
    return checker.isTypeAssignableTo(instance, type);
  };
  return mentions.filter((mention) => {
    const receiver = isAccess(mention) ? unwrap(mention.expression) : mention.parent;
    return mayHold(checker.getApparentType(checker.getTypeAtLocation(receiver)));
  });
}
