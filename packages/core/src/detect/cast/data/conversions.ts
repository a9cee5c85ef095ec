// Whether code that is handed plain data makes an instance of it.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { globalNameOf, nameOf, symbolOf } from "../../../ast/ts/declarations.ts";
import { SWAP_PREFILTER } from "../../swap/swap.ts";
import { type Class, isInstanceType } from "../types/hierarchy.ts";
import { calleeOf } from "./callees.ts";

/** A swap, a Proxy, or a function of the project that does the one or the other. */
export function changesClass(to: ts.Expression, compiler: Compiler): boolean {
  const { ts } = compiler;
  if (!compiler.syntax.isInvocation(to)) return false;
  if (/^Proxy$|setProto/i.test(nameOf(to.expression, compiler))) return true;
  const body = ts.isCallExpression(to) ? calleeOf(to, compiler)?.body : undefined;
  return !!body && SWAP_PREFILTER.test(body.getText());
}

/** `new User(x)`, `toUser(x)`, `user.load(x)`, `Object.assign(user, x)`, `plainToInstance(User, x)`. */
export function converts(
  to: ts.Expression,
  data: ts.Expression,
  classes: readonly Class[],
  compiler: Compiler,
): boolean {
  const { ts, checker, syntax } = compiler;
  const isInstance = (type: ts.Type | undefined) => {
    const present = type && checker.getNonNullableType(type);
    const item = present && (checker.isArrayType(present) ? present.getNumberIndexType() : present);
    return !!item && isInstanceType(item, classes, compiler);
  };
  const isClassOrInstance = (node: ts.Expression) => {
    const type = checker.getTypeAtLocation(node);
    return (
      isInstanceType(type, classes, compiler) ||
      classes.some(({ declaration }) => type.getSymbol()?.valueDeclaration === declaration)
    );
  };
  const type = checker.getTypeAtLocation(to);
  const callee = syntax.isInvocation(to) ? syntax.unwrap(to.expression) : to;
  if (ts.isPropertyAccessExpression(callee) && isClassOrInstance(callee.expression)) return true;
  // A callback, or an operator whose code is elsewhere.
  if (!syntax.isInvocation(to)) return isInstance(type.getCallSignatures()[0]?.getReturnType());
  const [first] = to.arguments ?? [];
  const global = globalNameOf(callee, compiler);
  if (global === "Object.assign") return !!first && first !== data && isClassOrInstance(first);
  if (global === "structuredClone") return false;
  const namesClass = (node: ts.Expression) =>
    ts.isIdentifier(node) &&
    classes.some(({ declaration }) => symbolOf(node, compiler)?.valueDeclaration === declaration);
  return isInstance(type) || (to.arguments?.some(namesClass) ?? false);
}

/** An operator of a `pipe` that is not RxJS's own may emit anything. */
export function isOperator(node: ts.Expression, compiler: Compiler): boolean {
  const { parent } = node;
  return compiler.ts.isCallExpression(parent) && nameOf(parent.expression, compiler) === "pipe";
}
