import type ts from "typescript";
import { type Compiler, perNode } from "../../ast/ts/compiler.ts";
import { constDeclarationOf, declarationOf, nameOf, resultOf } from "../../ast/ts/declarations.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { groupBy, reachable } from "../../base/collections.ts";
import { codeSpan } from "../../model/wording.ts";
import { FACTORY_NAME } from "../factories.ts";
import type { MessageData, Suggestion } from "../finding.ts";
import type { JudgedCast } from "./casts.ts";
import { existsAtRunTime, mayHoldInstance } from "./checkable.ts";
import { guardEditFor } from "./guard-suggestion.ts";
import { allowsAbsence, usesOfResult, usesOfVariable } from "./guards/uses.ts";
import { type Class, isInstanceType, nonNullishTypesOf } from "./types/hierarchy.ts";

export function suggestionsFor(
  cast: JudgedCast,
  data: MessageData,
  compiler: Compiler,
): Suggestion[] {
  const [target, ...others] = cast.target.classes;
  if (!target || others.length > 0 || cast.target.containers.length > 0) return [];
  const name = valueNameOf(target, cast, compiler);
  if (!name) return [];
  const isData = cast.proof === "false" && cast.origin.kind !== "built";
  const call = (isData ? callFactory : callHelper)(cast, target, name, compiler);
  const isOpen = cast.proof === "unproven" || cast.proof === "untyped";
  const isCheckable = isOpen && mayHoldInstance(cast, cast.sources, compiler);
  const guard = isCheckable && guardEditFor(cast, name, compiler);
  return [
    ...(call ? [call] : []),
    ...(guard ? [{ messageId: "addGuard", data, edits: [guard] }] : []),
  ];
}

/** A name that holds the class by the time the cast runs. */
function valueNameOf(target: Class, cast: JudgedCast, compiler: Compiler): string | undefined {
  const { ts, checker, syntax } = compiler;
  const { declaration } = target;
  const isDeclaredLater =
    declaration.pos > cast.node.pos && syntax.runnerOf(declaration) === syntax.runnerOf(cast.node);
  if (isDeclaredLater || !existsAtRunTime(target, compiler)) return undefined;
  const written = ts.isTypeReferenceNode(cast.type) ? cast.type.typeName.getText() : target.name;
  return [written, target.name].find((name) => {
    const [root = "", ...members] = name.split(".");
    const local = checker.resolveName(root, cast.node, ts.SymbolFlags.Value, false);
    if (isTypeOnly(local, compiler)) return false;
    const symbol = members.reduce(
      (owner, member) => owner && checker.getTypeOfSymbol(owner).getProperty(member),
      local,
    );
    if (!symbol) return false;
    const named = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const held =
      named.flags & ts.SymbolFlags.Class ? named : checker.getTypeOfSymbol(named).getSymbol();
    return held?.valueDeclaration === declaration;
  });
}

/** `import type`, or an `export type` anywhere on the way to the declaration. */
function isTypeOnly(name: ts.Symbol | undefined, { ts, checker }: Compiler): boolean {
  const aliases = reachable(name ? [name] : [], (alias) => {
    const next = alias.flags & ts.SymbolFlags.Alias && checker.getImmediateAliasedSymbol(alias);
    return next ? [next] : [];
  });
  return [...aliases].some((alias) =>
    alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration),
  );
}

/** The public static methods, less the one that a node is in, which would then call itself. */
function staticsOf({ declaration }: Class, at: ts.Node, { ts }: Compiler): ts.MethodDeclaration[] {
  const { Static, NonPublicAccessibilityModifier } = ts.ModifierFlags;
  const statics = declaration.members.filter(ts.isMethodDeclaration).filter((method) => {
    const flags = ts.getCombinedModifierFlags(method) & (Static | NonPublicAccessibilityModifier);
    return flags === Static.valueOf() && !contains(method, at);
  });
  // Which of several overloads a call would pick is not worked out.
  return [...groupBy(statics, ({ name }) => name.getText()).values()]
    .filter((overloads) => overloads.length === 1)
    .flat();
}

/** The operand as an argument, where a comma would split it. */
function argumentTextOf(operand: ts.Expression, { ts }: Compiler): string {
  const isList = ts.isBinaryExpression(operand) && operand.operatorToken.getText() === ",";
  return isList ? `(${operand.getText()})` : operand.getText();
}

function replace(node: ts.Node, text: string) {
  return { range: [node.getStart(undefined, true), node.end], text } as const;
}

function callFactory(
  cast: JudgedCast,
  target: Class,
  className: string,
  compiler: Compiler,
): Suggestion | undefined {
  const factory = staticsOf(target, cast.node, compiler).find(
    (method) =>
      FACTORY_NAME.test(method.name.getText()) && converts(method, cast, target, compiler),
  );
  if (!factory || mayBeNull(cast, compiler) || isShared(cast.operand, compiler)) return undefined;
  const callee = `${className}.${factory.name.getText()}`;
  const edits = [replace(cast.node, `${callee}(${argumentTextOf(cast.operand, compiler)})`)];
  return { messageId: "useFactory", data: { callee: codeSpan(callee) }, edits };
}

/** Whether a method takes data with the class's own fields, and always gives an instance. */
function converts(
  method: ts.MethodDeclaration,
  { operand }: JudgedCast,
  target: Class,
  compiler: Compiler,
): boolean {
  const { ts, checker } = compiler;
  const [parameter, ...rest] = method.parameters;
  const made = checker.getSignatureFromDeclaration(method)?.getReturnType();
  if (!parameter || parameter.dotDotDotToken || rest.length > 0) return false;
  if (!made || made.isUnion() || !isInstanceType(made, [target], compiler)) return false;
  const given = checker.getTypeAtLocation(operand);
  const taken = checker.getTypeAtLocation(parameter);
  if (!checker.isTypeAssignableTo(given, taken) || !checker.isTypeAssignableTo(made, target.type))
    return false;
  if (given.getProperty("then") ?? given.getProperty("subscribe")) return false;
  if (method.getText().includes("JSON.parse")) return false;
  // Parsed data is `any` and so fits every parameter. All that is known of it is the cast's claim.
  const isField = (name: string | undefined) => {
    const member = name === undefined ? undefined : target.type.getProperty(name);
    return member !== undefined && !(member.flags & ts.SymbolFlags.Method);
  };
  const { Any, Unknown, NonPrimitive, Object: Structured, Intersection } = ts.TypeFlags;
  const fits = (type: ts.Type) =>
    (type.flags & (Any | Unknown | NonPrimitive | Structured | Intersection)) !== 0 &&
    type
      .getProperties()
      .every(({ flags, name }) => flags & ts.SymbolFlags.Optional || isField(name));
  const read = ts.isObjectBindingPattern(parameter.name)
    ? parameter.name.elements
        .filter(({ dotDotDotToken }) => !dotDotDotToken)
        .map(({ propertyName, name }) => compiler.syntax.declaredName(propertyName ?? name))
    : usesOfVariable(parameter, compiler)
        ?.flatMap((use) => compiler.syntax.accessOn(use) ?? [])
        .map(compiler.syntax.accessedName);
  return nonNullishTypesOf(taken, compiler).some(fits) && read?.every(isField) === true;
}

/** A factory makes an object of `null`, or throws, where the cast handed it on. */
function mayBeNull({ node, operand, target }: JudgedCast, compiler: Compiler): boolean {
  const { ts, checker, syntax } = compiler;
  const uses = usesOfResult(node, compiler);
  if (target.isNullable || !uses || uses.some((use) => allowsAbsence(use, compiler))) return true;
  const values = reachable([operand], (value) => {
    const held = constDeclarationOf(value, compiler)?.initializer;
    // JSON.parse(storage.getItem(key)!), JSON.parse(text ?? "null")
    const isParse = ts.isCallExpression(value) && nameOf(value.expression, compiler) === "parse";
    return held ? [held] : isParse ? value.arguments : syntax.alternativesOf(value);
  });
  return [...values].some((value) => {
    if (syntax.isNullish(value) || ts.isOptionalChain(value)) return true;
    if (ts.isStringLiteralLike(value)) return value.text === "null";
    // JSON.parse(text).owner, which the data may lack.
    if (syntax.isAccess(value))
      return (checker.getTypeAtLocation(value).flags & ts.TypeFlags.Any) !== 0;
    const type = checker.getTypeAtLocation(value);
    return (
      type.isUnion() && !allowsAbsence(value, compiler) && checker.getNonNullableType(type) !== type
    );
  });
}

/** The factory makes a copy, so a write through one name would no longer show through the other. */
function isShared(operand: ts.Expression, compiler: Compiler): boolean {
  const value = compiler.syntax.unwrap(operand);
  if (!compiler.ts.isIdentifier(value)) return compiler.syntax.isAccess(value);
  const variable = declarationOf(value, compiler);
  return !variable || usesOfVariable(variable, compiler)?.length !== 1;
}

/** `(foo as Upgraded).describe(x)` becomes `Upgraded.describe(foo, x)`, if the method does just that. */
function callHelper(
  { node, operand }: JudgedCast,
  target: Class,
  className: string,
  compiler: Compiler,
): Suggestion | undefined {
  const { ts, checker, syntax } = compiler;
  const member = syntax.wrapped(node).parent;
  const call = member.parent;
  if (!ts.isPropertyAccessExpression(member) || ts.isOptionalChain(member)) return undefined;
  if (!ts.isCallExpression(call) || call.expression !== member) return undefined;
  if (call.typeArguments || ts.isOptionalChain(call)) return undefined;
  const [method, overload] = target.type.getProperty(member.name.text)?.declarations ?? [];
  if (!method || overload || !ts.isMethodDeclaration(method) || contains(method, node))
    return undefined;
  const helper = staticsOf(target, node, compiler).find((candidate) =>
    delegates(method, candidate, `${target.name}.${candidate.name.getText()}`, compiler),
  );
  const [self] = helper?.parameters ?? [];
  if (!helper || !self || hasNamesake(method, node, compiler)) return undefined;
  const given = checker.getTypeAtLocation(operand);
  // A value that has the method runs its own.
  if (nonNullishTypesOf(given, compiler).some((type) => type.getProperty(member.name.text)))
    return undefined;
  if (!checker.isTypeAssignableTo(given, checker.getTypeAtLocation(self))) return undefined;
  const callee = `${className}.${helper.name.getText()}`;
  const text = `${callee}(${argumentTextOf(operand, compiler)}${call.arguments.length > 0 ? ", " : ""}`;
  const range = [call.getStart(undefined, true), call.arguments.pos] as const;
  return { messageId: "useHelper", data: { callee: codeSpan(callee) }, edits: [{ range, text }] };
}

/** `describe(x) { return Upgraded.describe(this, x); }`, with the same defaults in both. */
function delegates(
  method: ts.MethodDeclaration,
  helper: ts.MethodDeclaration,
  callee: string,
  compiler: Compiler,
): boolean {
  const { ts, syntax } = compiler;
  const call = resultOf(method, compiler);
  if (!call || !ts.isCallExpression(call) || call.expression.getText() !== callee) return false;
  if (syntax.isAsync(method) && !syntax.isAsync(helper)) return false;
  const [self, ...passed] = call.arguments;
  const isPassedOn = (own: ts.ParameterDeclaration, index: number) => {
    const theirs = helper.parameters[index + 1];
    return (
      passed[index]?.getText() === `${own.dotDotDotToken ? "..." : ""}${own.name.getText()}` &&
      own.initializer?.getText() === theirs?.initializer?.getText() &&
      !own.questionToken === !theirs?.questionToken
    );
  };
  return (
    !!self &&
    syntax.isThis(self) &&
    passed.length === method.parameters.length &&
    method.parameters.every(isPassedOn)
  );
}

/** Another class in sight has a method of this name, which its instances run instead. */
function hasNamesake(method: ts.MethodDeclaration, at: ts.Node, compiler: Compiler): boolean {
  return [method, at].some((node) =>
    instanceMethodsIn(node.getSourceFile(), compiler)
      .get(method.name.getText())
      ?.some((other) => other !== method),
  );
}

const instanceMethodsIn = perNode((file: ts.SourceFile, { ts, syntax }) =>
  groupBy(
    descendants(file, ts.isMethodDeclaration).filter((method) => !syntax.isStatic(method)),
    ({ name }) => name.getText(),
  ),
);
