// Whether plain data may have, as its own, a member that its class keeps on the prototype.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { globalNameOf } from "../../ast/ts/declarations.ts";
import { originalsOf } from "./data/claims.ts";
import type { FalseCast } from "./false-casts.ts";
import { ancestryOf, nonNullishTypesOf } from "./types/hierarchy.ts";

/** Those of the names that it cannot have. */
export function surelyLackedOf(
  names: readonly string[],
  { source: { kind, node }, classes }: FalseCast,
  compiler: Compiler,
): readonly string[] {
  const { ts, checker, syntax } = compiler;
  if (kind === "built" || names.length === 0) return names;
  const isAccessor = (name: string) =>
    classes.some(({ type }) => (type.getProperty(name)?.flags ?? 0) & ts.SymbolFlags.Accessor);
  // A server or another window can send a field for an accessor, but no function.
  const isSent = kind === "parsed" || kind === "document" || ts.isParameter(node);
  const originals = isSent ? [] : originalsOf(assignmentOnto(node, compiler) ?? node, compiler);
  const isInSight = (one: ts.Node) =>
    syntax.isThis(one) || ts.isNewExpression(one) || ts.isObjectLiteralExpression(one);
  // A value that is only typed as an instance may have been sent too.
  const mayBeSent = isSent || !originals.every(isInSight);
  const copied = (kind === "cloned" ? [] : originals).flatMap((one) =>
    nonNullishTypesOf(checker.getTypeAtLocation(one), compiler),
  );
  return names.filter(
    (name) =>
      !(mayBeSent && isAccessor(name)) && !copied.some((type) => mayStore(type, name, compiler)),
  );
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
