// The types that callers give a helper whose parameter is typed too widely to tell.
import type ts from "typescript";
import type { Types } from "../../ast/estree/types.ts";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { declarationOf, nameOf, symbolOf } from "../../ast/ts/declarations.ts";
import { forEachAround } from "../../ast/ts/tree.ts";
import { usesOfVariable } from "../cast/guards/uses.ts";

/** For `function wrap<T>(target: T)`, the type of the argument in each call of `wrap` in the project. */
export function argumentTypesFor(name: ts.Node, types: Types): ts.Type[] {
  const { ts, checker, syntax } = types;
  const parameter = ts.isExpression(name) ? declarationOf(syntax.unwrap(name), types) : undefined;
  if (!parameter || !ts.isParameter(parameter) || parameter.dotDotDotToken) return [];
  const helper = parameter.parent;
  const declared = ts.getNameOfDeclaration(helper);
  // A helper that tests its argument may hand some objects back as they are.
  const isUsedAsIs = usesOfVariable(parameter, types)?.every(
    (use) => !syntax.writeTo(use) && !isScreened(use, types),
  );
  if (!declared || !ts.isIdentifier(declared) || !isUsedAsIs) return [];
  const symbol = checker.getSymbolAtLocation(declared);
  const position = syntax.parametersOf(helper).indexOf(parameter);
  const mentions = new RegExp(`${declared.text.replaceAll("$", "\\$&")}\\s*[(<]`, "g");
  const given: ts.Type[] = [];
  for (const file of types.files) {
    if (file.isDeclarationFile || !file.text.includes(declared.text)) continue;
    forEachAround(file, mentions, (node) => {
      if (!ts.isCallExpression(node) || nameOf(node.expression, types) !== declared.text) return;
      const argument = node.arguments[position];
      if (
        !argument ||
        symbolOf(node.expression, types)?.valueDeclaration !== symbol?.valueDeclaration
      )
        return;
      given.push(checker.getTypeAtLocation(syntax.unwrap(argument)));
    });
  }
  return given;
}

/** `value instanceof Map`, or `isPlain(value)` as a condition. */
function isScreened(use: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  const { parent } = syntax.wrapped(use);
  if (ts.isBinaryExpression(parent))
    return parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === "constructor";
  if (!ts.isCallExpression(parent)) return false;
  return /^(?:is[A-Z]|can[A-Z]|should[A-Z]|getPrototypeOf$)/.test(
    nameOf(parent.expression, compiler),
  );
}
