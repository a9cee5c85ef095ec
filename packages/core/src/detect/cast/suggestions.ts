import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { codeSpan } from "../../model/wording.ts";
import { FACTORY_NAME } from "../factories.ts";
import type { MessageData, Suggestion } from "../finding.ts";
import type { JudgedCast } from "./casts.ts";
import { type Class, isInstanceType } from "./types/hierarchy.ts";

type CastSuggestion = Suggestion<"useFactory" | "useHelper" | "addGuard">;

export function suggestionsFor(
  cast: JudgedCast,
  data: MessageData,
  compiler: Compiler,
): CastSuggestion[] {
  const [target, ...others] = cast.target.classes;
  const name = target && others.length === 0 && valueNameOf(target, cast, compiler);
  if (!name || cast.target.containers.length > 0) return [];
  const statics = staticsOf(target, cast.node, compiler);
  const isData = cast.proof === "false" && cast.origin.kind !== "built";
  const isOpen = cast.proof === "unproven" || cast.proof === "untyped";
  return [
    isData ? callFactory(cast, name, statics, compiler) : callHelper(cast, name, statics, compiler),
    isOpen ? addGuard(cast, name, data, compiler) : undefined,
  ].filter((suggestion) => suggestion !== undefined);
}

/** A name for the class that exists at run time, which a type-only import does not. */
function valueNameOf(
  target: Class,
  cast: JudgedCast,
  { ts, checker }: Compiler,
): string | undefined {
  const written = ts.isTypeReferenceNode(cast.type) ? cast.type.typeName.getText() : target.name;
  return [written, target.name].find((name) => {
    const [root = "", ...members] = name.split(".");
    const local = checker.resolveName(root, cast.node, ts.SymbolFlags.Value, false);
    if (local?.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return false;
    const symbol = members.reduce(
      (owner, member) => owner && checker.getTypeOfSymbol(owner).getProperty(member),
      local,
    );
    return (
      symbol && checker.getTypeOfSymbol(symbol).getSymbol()?.valueDeclaration === target.declaration
    );
  });
}

/** The public static methods, less the one that a node is in, which would then call itself. */
function staticsOf({ declaration }: Class, at: ts.Node, { ts }: Compiler): ts.MethodDeclaration[] {
  const { Static, NonPublicAccessibilityModifier } = ts.ModifierFlags;
  return declaration.members.filter(ts.isMethodDeclaration).filter((method) => {
    const flags = ts.getCombinedModifierFlags(method) & (Static | NonPublicAccessibilityModifier);
    return flags === Static.valueOf() && !ts.findAncestor(at, (outer) => outer === method);
  });
}

function replace(node: ts.Node, text: string) {
  return { range: [node.getStart(undefined, true), node.end], text } as const;
}

function callFactory(
  { node, operand, target }: JudgedCast,
  className: string,
  statics: readonly ts.MethodDeclaration[],
  compiler: Compiler,
): CastSuggestion | undefined {
  const { ts, checker } = compiler;
  const factory = statics.find((method) => {
    const [parameter, ...rest] = method.parameters;
    if (!FACTORY_NAME.test(method.name.getText()) || !parameter || rest.length > 0) return false;
    const made = checker.getSignatureFromDeclaration(method)?.getReturnType();
    const takesText = checker.getTypeAtLocation(parameter).flags & ts.TypeFlags.StringLike;
    return made && isInstanceType(made, target.classes, compiler) && !takesText;
  });
  if (!factory || target.isNullable) return undefined;
  const callee = `${className}.${factory.name.getText()}`;
  const edits = [replace(node, `${callee}(${operand.getText()})`)];
  return { messageId: "useFactory", data: { callee: codeSpan(callee) }, edits };
}

/** `(foo as Upgraded).describe(x)` becomes `Upgraded.describe(foo, x)`. */
function callHelper(
  { node, operand }: JudgedCast,
  className: string,
  statics: readonly ts.MethodDeclaration[],
  compiler: Compiler,
): CastSuggestion | undefined {
  const { ts, checker, syntax } = compiler;
  const member = syntax.wrapped(node).parent;
  const call = member.parent;
  if (!ts.isPropertyAccessExpression(member) || ts.isOptionalChain(member)) return undefined;
  if (!ts.isCallExpression(call) || call.expression !== member || call.typeArguments)
    return undefined;
  const helper = statics.find(({ name }) => name.getText() === member.name.text);
  const [self] = helper?.parameters ?? [];
  if (!helper || !self || helper.parameters.length <= call.arguments.length) return undefined;
  const given = checker.getTypeAtLocation(operand);
  if (!checker.isTypeAssignableTo(given, checker.getTypeAtLocation(self))) return undefined;
  const callee = `${className}.${member.name.text}`;
  const text = `${callee}(${operand.getText()}${call.arguments.length > 0 ? ", " : ""}`;
  const range = [call.getStart(undefined, true), call.arguments.pos] as const;
  return { messageId: "useHelper", data: { callee: codeSpan(callee) }, edits: [{ range, text }] };
}

function addGuard(
  cast: JudgedCast,
  className: string,
  data: MessageData,
  compiler: Compiler,
): CastSuggestion | undefined {
  const statement = guardPositionOf(cast.node, compiler);
  const subject = compiler.syntax.unwrap(cast.operand);
  if (!statement || !isNamePath(subject, compiler)) return undefined;
  const { text } = statement.getSourceFile();
  const value = subject.getText();
  // Above the statement's own comments, so that they stay with it.
  const comments = compiler.ts.getLeadingCommentRanges(text, statement.pos);
  const start =
    (statement.pos > 0 ? comments?.[0]?.pos : undefined) ?? statement.getStart(undefined, true);
  const before = text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
  const separator = before.trim() === "" ? (text.includes("\r\n") ? "\r\n" : "\n") + before : " ";
  const present = cast.target.isNullable ? `${value} != null && ` : "";
  const error = JSON.stringify(`Expected ${value} to be an instance of ${className}`);
  const guard = `if (${present}!(${value} instanceof ${className})) throw new TypeError(${error});`;
  return {
    messageId: "addGuard",
    data,
    edits: [{ range: [start, start], text: guard + separator }],
  };
}

/** A name or a path of names, which is safe to read twice. */
function isNamePath(node: ts.Expression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  if (ts.isPropertyAccessExpression(node)) return isNamePath(node.expression, compiler);
  return ts.isIdentifier(node) || syntax.isThis(node);
}

/**
 * The statement that a guard for the node can go before. It evaluates the node exactly once
 * whenever it runs, and not after an earlier declarator or comma operand.
 */
function guardPositionOf(start: ts.Node, { ts, syntax }: Compiler): ts.Node | undefined {
  for (let node = start; ; node = node.parent) {
    const { parent } = node;
    if (syntax.statementsOf(parent)) return ts.isStatement(node) ? node : undefined;
    const isConditional =
      ts.isStatement(node) ||
      ts.isFunctionLike(parent) ||
      ts.isClassLike(parent) ||
      ts.isBindingElement(parent) ||
      ts.isIterationStatement(parent, false) ||
      (ts.isOptionalChain(parent) && node !== parent.expression) ||
      (ts.isVariableDeclarationList(parent) && node !== parent.declarations[0]) ||
      (ts.isConditionalExpression(parent) && node !== parent.condition) ||
      (ts.isBinaryExpression(parent) &&
        node === parent.right &&
        /^(?:&&|\|\||\?\?|,)/.test(parent.operatorToken.getText()));
    if (isConditional) return undefined;
  }
}
