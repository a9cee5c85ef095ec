// Expressions that are typed as a base class, and give an object of their receiver's own class.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { constDeclarationOf, nameOf } from "../../ast/ts/declarations.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { SPECIES_METHOD } from "../../platform/array-methods.ts";
import { PROTOTYPE_GETTERS, SAME_OBJECT_FUNCTIONS } from "../../platform/prototype-functions.ts";
import { type Class, constructedTypeOf, isInstanceType } from "./types/hierarchy.ts";

/** More methods than a copy is handed through. It ends a recursion. */
const MOST_CALLS = 12;

/** `super.clone()`, `scores.slice()` or `new this.constructor()`, on an instance of the classes. */
export function isCopyOfInstance(
  node: ts.Expression,
  classes: readonly Class[],
  compiler: Compiler,
): boolean {
  const { ts, checker, syntax } = compiler;
  const receiver = classSourceOf(node, classes, compiler, 0);
  if (!receiver) return false;
  const around = syntax.isSuper(receiver) ? ts.findAncestor(receiver, ts.isClassLike) : undefined;
  const own = checker.getTypeAtLocation(around ?? receiver);
  const instance =
    own.getConstructSignatures().length > 0 ? constructedTypeOf(receiver, compiler) : own;
  return instance !== undefined && isInstanceType(instance, classes, compiler);
}

/** The object whose class a value has, or the class itself where that is a static method's `this`. */
function classSourceOf(
  start: ts.Expression,
  classes: readonly Class[],
  compiler: Compiler,
  depth: number,
): ts.Expression | undefined {
  const { ts, syntax } = compiler;
  const resolve = (name: ts.Expression) => {
    const inner = syntax.unwrap(name);
    return syntax.unwrap(constDeclarationOf(inner, compiler)?.initializer ?? inner);
  };
  const node = resolve(start);
  if (depth > MOST_CALLS) return undefined;
  if (syntax.isThis(node)) return depth > 0 ? node : undefined;
  if (ts.isNewExpression(node)) {
    const maker = resolve(node.expression);
    if (syntax.isThis(maker)) return maker;
    return syntax.isAccess(maker) && syntax.accessedName(maker) === "constructor"
      ? maker.expression
      : undefined;
  }
  if (!ts.isCallExpression(node) || !syntax.isAccess(node.expression)) return undefined;
  const callee = node.expression;
  const [first] = node.arguments;
  if (first && nameOf(callee.expression, compiler) === "Object") {
    const name = `Object.${syntax.accessedName(callee) ?? ""}`;
    if (SAME_OBJECT_FUNCTIONS.includes(name))
      return classSourceOf(first, classes, compiler, depth + 1);
    const prototype = name === "Object.create" ? resolve(first) : undefined;
    const isRead =
      prototype &&
      ts.isCallExpression(prototype) &&
      PROTOTYPE_GETTERS.includes(prototype.expression.getText());
    return isRead ? prototype.arguments[0] : undefined;
  }
  const isKept =
    (depth > 0 && syntax.isThis(callee.expression) && isNarrowedBy(classes, callee, compiler)) ||
    keepsClass(callee, classes, compiler, depth);
  return isKept ? callee.expression : undefined;
}

/** A base's `this.clone()`, which the classes override to return one of themselves. */
function isNarrowedBy(classes: readonly Class[], callee: Access, compiler: Compiler): boolean {
  const { checker, syntax } = compiler;
  return classes.every(({ type }) => {
    const method = type.getProperty(syntax.accessedName(callee) ?? "");
    const [only, other] = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
    return !!only && !other && isInstanceType(only.getReturnType(), classes, compiler);
  });
}

/** Whether a method always returns its `this`, or a new object of the same class. */
function keepsClass(
  callee: Access,
  classes: readonly Class[],
  compiler: Compiler,
  depth: number,
): boolean {
  const { ts, checker, syntax } = compiler;
  const declarations = checker.getTypeAtLocation(callee).getSymbol()?.declarations ?? [];
  const isOfArray = ({ parent }: ts.Node) =>
    ts.isInterfaceDeclaration(parent) && parent.name.text === "Array";
  if (declarations.some(isOfArray)) return SPECIES_METHOD.test(syntax.accessedName(callee) ?? "");
  // A library's own classes override the `clone` that only their base declares.
  const isDeclared = (node: ts.Node) => node.getSourceFile().isDeclarationFile;
  if (syntax.accessedName(callee) === "clone" && declarations.some(isDeclared))
    return classes.every(({ declaration }) => isDeclared(declaration));
  const methods = declarations
    .filter(ts.isMethodDeclaration)
    .filter((method) => !syntax.isAsync(method));
  const results = methods.flatMap((method) => syntax.returnedBy(method));
  // Several results would multiply the work at each call, so only the first method may have them.
  if (results.length === 0 || (depth > 0 && results.length > 1)) return false;
  return results.every((result) => {
    const source = classSourceOf(result, classes, compiler, depth + 1);
    return source !== undefined && (syntax.isThis(syntax.unwrap(source)) || syntax.isSuper(source));
  });
}
