// Whether plain data may have, as its own, a member that its class keeps on the prototype.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { globalNameOf } from "../../ast/ts/declarations.ts";
import { originalsOf } from "./data/claims.ts";
import type { FalseCast } from "./false-casts.ts";
import { ancestryOf, nonNullishTypesOf } from "./types/hierarchy.ts";

export function mayBeOwn(
  name: string,
  { source, classes }: FalseCast,
  compiler: Compiler,
): boolean {
  const { ts, checker, syntax } = compiler;
  const { kind, node } = source;
  if (kind === "built") return false;
  const isAccessor = classes.some(
    ({ type }) => (type.getProperty(name)?.flags ?? 0) & ts.SymbolFlags.Accessor,
  );
  // A server or another window can send a field for an accessor, but no function.
  if (kind === "parsed" || kind === "document" || ts.isParameter(node)) return isAccessor;
  return originalsOf(assignmentOnto(node, compiler) ?? node, compiler).some((original) => {
    const isInSight =
      syntax.isThis(original) ||
      ts.isNewExpression(original) ||
      ts.isObjectLiteralExpression(original);
    // A value that is only typed as an instance may have been sent too.
    if (isAccessor && !isInSight) return true;
    const types = nonNullishTypesOf(checker.getTypeAtLocation(original), compiler);
    return kind !== "cloned" && types.some((type) => mayStore(type, name, compiler));
  });
}

/** The call in `Object.assign({}, defaults)`, given its first argument. */
function assignmentOnto(node: ts.Node, compiler: Compiler): ts.Node | undefined {
  const { parent } = node;
  const isFirst = compiler.ts.isCallExpression(parent) && parent.arguments[0] === node;
  return isFirst && globalNameOf(parent.expression, compiler) === "Object.assign"
    ? parent
    : undefined;
}

/** Anything but a class's method or accessor, and a method too after `this.run = this.run.bind(this)`. */
function mayStore(type: ts.Type, name: string, compiler: Compiler): boolean {
  const { ts } = compiler;
  const member = type.getProperty(name);
  if (!member) return !!(type.flags & ts.TypeFlags.Any) || !!type.getStringIndexType();
  const isOnPrototype = member.declarations?.every(
    (one) => ts.isFunctionLike(one) && ts.isClassLike(one.parent),
  );
  return (
    !isOnPrototype ||
    ancestryOf(type, compiler).classes.some((one) => one.getText().includes(`this.${name} = `))
  );
}
