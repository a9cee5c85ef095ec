// What a type says about whether an object's own properties are all there is to it.
import { isIntrinsicAnyType, isObjectType } from "ts-api-utils";
import ts from "typescript";
import { isJavaScript } from "../../ast/ts/tree.ts";
import { reachable } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode } from "../program/bindings.ts";

/** Whether the value has the methods of a built-in or a dependency, and so may have hidden state. */
export function isForeignObject(node: ts.Node, project: Project): boolean {
  const type = project.checker.getNonNullableType(project.checker.getTypeAtLocation(node));
  if (type.getSymbol()?.name === "Object") return false;
  return type
    .getProperties()
    .some(
      ({ flags, valueDeclaration }) =>
        flags & ts.SymbolFlags.Method && valueDeclaration && !isOwnCode(valueDeclaration, project),
    );
}

/** Past this many types, a value is taken to be able to hold anything. */
const MAX_TYPES = 200;

/** Whether, by its type, nothing inside the value can be the value itself. */
export function isTree(node: ts.Expression, { checker }: Project): boolean {
  const root = checker.getTypeAtLocation(node);
  let count = 0;
  const partsOf = (type: ts.Type): readonly ts.Type[] => {
    if (++count > MAX_TYPES) return [];
    if (type.isUnionOrIntersection()) return type.types;
    if (!isObjectType(type)) return [];
    const indexed = checker.getIndexInfosOfType(type).map((info) => info.type);
    if (checker.isArrayLikeType(type)) return indexed;
    const fields = type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property);
    return [...indexed, ...fields.map((one) => checker.getTypeOfSymbol(one))];
  };
  const parts = [...reachable(partsOf(root), partsOf)];
  // In JavaScript, an object may be given any property later.
  const isOpen = isIntrinsicAnyType(root) || count > MAX_TYPES || isJavaScript(node);
  return !isOpen && !parts.some((part) => checker.isTypeAssignableTo(root, part));
}
