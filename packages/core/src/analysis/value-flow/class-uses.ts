// Everything that the program does with a class itself: as a value, and as a type.
import ts from "typescript";
import { isAccess, keyName } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { isInType } from "../program/bindings.ts";
import { type ClassNode, classOfType, nameOfClass } from "../program/classes.ts";
import { occurrencesOf } from "../program/names.ts";
import { type Escape, isMemberUse } from "./use.ts";
import { flowOf } from "./uses.ts";

export const flowOfClass = memo((node: ClassNode, project: Project) => flowOf([{ node }], project));

export const escapesOfClass = memo((node: ClassNode, project: Project): Escape[] =>
  flowOfClass(node, project).uses.filter((use) => use.kind === "escape"),
);

/** Each `Class.prototype`. */
export const prototypeReadsOf = memo((node: ClassNode, project: Project): Access[] =>
  flowOfClass(node, project).uses.flatMap((use) =>
    use.kind === "read" && use.name === "prototype" && isAccess(use.node) ? [use.node] : [],
  ),
);

export type TypeReference =
  ts.TypeReferenceNode | ts.ImportTypeNode | ts.ExpressionWithTypeArguments;

export function isTypeReference(node: ts.Node): node is TypeReference {
  return (
    ts.isTypeReferenceNode(node) ||
    ts.isImportTypeNode(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

/** Each type that names the class, under any name. A JSDoc `@typedef` that imports it is none. */
export const typeReferencesTo = memo((node: ClassNode, project: Project): TypeReference[] => {
  const aliases = [...flowOfClass(node, project).aliases].flatMap(
    ({ name }) => name?.getText() ?? [],
  );
  const names = unique([nameOfClass(node), ...aliases]).flatMap((name) =>
    occurrencesOf(name, project),
  );
  return unique(
    names.flatMap((name) => {
      const outer = ts.findAncestor(name, (one) => !ts.isEntityName(one) && !isAccess(one));
      if (!outer || !isTypeReference(outer) || !isInType(name)) return [];
      if (ts.isImportTypeNode(outer) && ts.isJSDocTypedefTag(outer.parent.parent)) return [];
      return classOfType(project.checker.getTypeAtLocation(outer)) === node ? [outer] : [];
    }),
  );
});

/** What code asks of the class by name, perhaps to see whether it is there. */
export const namesAskedOf = memo((owner: ClassNode, project: Project) => {
  const { uses } = flowOfClass(owner, project);
  const keys = uses.map((use) =>
    isMemberUse(use) ? use.name : use.kind === "observe" && use.operand && keyName(use.operand),
  );
  return new Set(keys);
});
