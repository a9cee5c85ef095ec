// Whether `instanceof` could pass for a cast's value. Where it could not, it is no advice.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { symbolOf } from "../../ast/ts/declarations.ts";
import { castOriginsOf } from "./origins.ts";
import { ancestryOf, type Class } from "./types/hierarchy.ts";
import type { ClassCast } from "./types/target.ts";

/** A `declare class` that the project wrote itself may have no code behind it. */
export function existsAtRunTime({ declaration }: Class, { ts, syntax }: Compiler): boolean {
  const { isDeclarationFile, fileName } = declaration.getSourceFile();
  if (isDeclarationFile) return fileName.includes("/node_modules/");
  return !ts.findAncestor(declaration, (node) =>
    syntax.hasModifier(node, ts.SyntaxKind.DeclareKeyword),
  );
}

/** False where the value is likely plain data, which fails `instanceof` however well it fits. */
export function mayHoldInstance(
  { operand, target: { classes, containers } }: ClassCast,
  sources: readonly ts.Type[],
  compiler: Compiler,
): boolean {
  const { ts } = compiler;
  if (!classes.every((target) => existsAtRunTime(target, compiler))) return false;
  const origins = containers.length === 0 ? castOriginsOf(operand, classes, compiler) : [];
  if (origins.some(({ kind }) => kind === "literal")) return false;
  const isImplemented = ({ symbol }: ts.Type) =>
    classes
      .flatMap(({ type }) => ancestryOf(type, compiler).classes)
      .flatMap(({ heritageClauses = [] }) =>
        [...heritageClauses].flatMap(({ types }) => [...types]),
      )
      .some(({ expression }) => symbolOf(expression, compiler) === symbol);
  return sources.some(
    (source) =>
      !(source.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) ||
      ancestryOf(source, compiler).classes.length > 0 ||
      isImplemented(source) ||
      source.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method),
  );
}
