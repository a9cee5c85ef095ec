// The type of a cast's operand. The checker would resolve every call on the way to it, in case one narrows.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { annotationOf, declarationOf, nameOf } from "../../../ast/ts/declarations.ts";
import { classAround, writtenSymbolOf } from "../../../ast/ts/written-members.ts";
import { type Class, classOf, isInstanceType } from "./hierarchy.ts";

export function operandTypeOf(
  operand: ts.Expression,
  classes: readonly Class[],
  compiler: Compiler,
): ts.Type {
  const { ts, checker } = compiler;
  if (ts.isCallExpression(operand)) {
    // No argument changes the class that a sole signature returns.
    const [signature, overload] = checker.getTypeAtLocation(operand.expression).getCallSignatures();
    const returned = overload ? undefined : signature?.getReturnType();
    if (returned && classOf(returned, compiler)) return returned;
  }
  // No check makes `this` any less an instance of the class around it.
  const around = compiler.syntax.isThis(operand) ? classAround(operand, compiler) : undefined;
  const own = around && checker.getDeclaredTypeOfSymbol(around);
  if (own && isInstanceType(own, classes, compiler)) return own;
  const declaration = ownDeclarationOf(operand, compiler);
  const written = declaration && annotationOf(declaration, compiler);
  if (written) {
    const type = checker.getTypeFromTypeNode(written);
    if (isInstanceType(type, classes, compiler) || !mayBeNarrowed(operand, declaration, compiler))
      return type;
  }
  return checker.getTypeAtLocation(operand);
}

/** A parameter, or a field of the class around. An inherited field's type may have to be instantiated. */
function ownDeclarationOf(operand: ts.Expression, compiler: Compiler): ts.Node | undefined {
  const { ts, syntax } = compiler;
  const isField = ts.isPropertyAccessExpression(operand) && syntax.isThis(operand.expression);
  if (!isField) {
    const declaration = declarationOf(operand, compiler);
    return declaration && ts.isParameter(declaration) ? declaration : undefined;
  }
  const field = writtenSymbolOf(operand, compiler)?.valueDeclaration;
  const owner = field && ts.isPropertyDeclaration(field) ? field.parent : undefined;
  return owner && owner === ts.findAncestor(operand, ts.isClassLike) ? field : undefined;
}

/** How much text is searched, which keeps the work linear in a long function. */
const MOST_CHARACTERS = 4000;

/** False where the code before it names the value only to cast it, and asks nothing of `this`. */
function mayBeNarrowed(operand: ts.Expression, declaration: ts.Node, compiler: Compiler): boolean {
  const { ts } = compiler;
  const isField = !ts.isParameter(declaration);
  const start = isField ? ts.findAncestor(operand, ts.isClassElement)?.pos : declaration.end;
  if (start === undefined || operand.pos - start > MOST_CHARACTERS) return true;
  const before = operand.getSourceFile().text.slice(start, operand.pos);
  if (isField && /\bthis(?:\.\w+\(|[^.\w])/.test(before)) return true;
  return before
    .split(nameOf(operand, compiler))
    .slice(1)
    .some((rest) => !/^(?:\w| as )/.test(rest));
}
