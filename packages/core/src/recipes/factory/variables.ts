// Edits that let a variable or a parameter hold the copy.
import ts from "typescript";
import {
  type Binding,
  builtInName,
  exportedNameOf,
  isConstant,
  referencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  isAccess,
  isAssignment,
  isDecorated,
  isFunction,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { replaceWithPart } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import { code } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import type { Conversion } from "./conversion.ts";
import { isAny } from "./data.ts";
import { type DataSwap, statementOf } from "./form.ts";

export type Variable = (ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement) & {
  readonly name: ts.Identifier;
};

export function isAssignable(binding: Binding): binding is Variable {
  const isVariable =
    ts.isVariableDeclaration(binding) || ts.isParameter(binding) || ts.isBindingElement(binding);
  return (
    isVariable &&
    ts.isIdentifier(binding.name) &&
    !(ts.getCombinedNodeFlags(binding) & ts.NodeFlags.Using)
  );
}

/** Turns the variable's `const` into `let`. */
export function unlock(variable: Variable): Edit[] {
  const list = (
    ts.isBindingElement(variable) ? ts.walkUpBindingElementsAndPatterns(variable) : variable
  ).parent;
  const keyword =
    ts.isVariableDeclarationList(list) && list.flags & ts.NodeFlags.Const
      ? list.getFirstToken()
      : undefined;
  return keyword ? [replace(keyword, "let")] : [];
}

/** Puts an assignment where `node` is. */
export function assignment(node: ts.Expression, written: Code): Edit {
  const { parent } = node;
  const isBare =
    ts.isExpressionStatement(parent) ||
    ts.isParenthesizedExpression(parent) ||
    (isAssignment(parent) && parent.right === node);
  return replace(node, isBare ? written : code`(${written})`);
}

/** The type that a write to the place must have, whatever is known of it here. */
export function declaredTypeOf(place: ts.Expression, { checker }: Project): ts.Type {
  const symbol = checker.getSymbolAtLocation(place);
  return symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(place);
}

/** Drops the casts of the variable to the class, and the annotation that made them necessary. */
export function dropCastsOf(
  variable: ts.VariableDeclaration,
  swap: DataSwap,
  editor: Editor,
): boolean {
  const casts = castsToClass(variable, swap);
  if (casts.length === 0 || !isConstant(variable, swap.project) || !swap.conversion.suits(variable))
    return false;
  editor.add(casts, withoutAnnotation(variable));
  return true;
}

/** In `const game: Game = Game.from(data)`, the factory says the type that the swap's `any` did not. */
export function dropRestatedType(
  variable: ts.VariableDeclaration,
  conversion: Conversion,
  editor: Editor,
): void {
  const { checker } = editor.project;
  const { owner } = conversion;
  const isRestated =
    owner &&
    variable.type &&
    checker.getTypeFromTypeNode(variable.type) === checker.getTypeAtLocation(owner);
  if (isRestated && conversion.isTypedIn?.(editor) && exportedNameOf(variable) === undefined)
    editor.add(withoutAnnotation(variable));
}

function castsToClass(
  variable: Binding,
  { site, conversion: { owner }, project }: DataSwap,
): Edit[] {
  const { checker } = project;
  if (!owner || owner.typeParameters) return [];
  return referencesTo(variable, project).flatMap((name) => {
    const outer = wrapped(name);
    const isCast =
      checker.getTypeAtLocation(outer) === checker.getTypeAtLocation(owner) && outer !== name;
    return isCast && !contains(site.node, name) ? replaceWithPart(outer, name) : [];
  });
}

function withoutAnnotation({ name, type }: ts.VariableDeclaration): Edit[] {
  return type ? [replace({ file: type.getSourceFile(), start: name.end, end: type.end }, "")] : [];
}

/**
 * Where the swap is the first use of a parameter or a loop's variable, that gets a new name, which
 * is returned, and the copy takes the old one. `home` is another place that is to get the copy.
 */
export function rebind(
  variable: Variable,
  swap: DataSwap,
  editor: Editor,
  home?: Code,
): string | undefined {
  const { site, conversion, project } = swap;
  const owner = ts.isParameter(variable) ? variable.parent : variable.parent.parent;
  const body = isFunction(owner) ? owner.body : ts.isForOfStatement(owner) && owner.statement;
  const statement = statementOf(swap);
  if (!body || statement?.parent !== body || ts.isBindingElement(variable)) return undefined;
  const others = referencesTo(variable, project).filter((name) => !contains(site.node, name));
  const name = variable.name.text;
  const type = project.checker.getTypeAtLocation(variable);
  const isFree =
    isConstant(variable, project) &&
    !referencesTo(variable, project).some((one) => contains(site.prototype, one)) &&
    !/data|raw|json|plain|^(?:o|obj|object|value)$/i.test(name) &&
    !(ts.isParameter(variable) && (isDecorated(variable) || ts.isConstructorDeclaration(owner))) &&
    (ts.isParameter(variable) || ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const) &&
    others.every(
      (one) => one.pos >= statement.end && !isSwapped(one, project) && !isHoisted(one, body),
    );
  if (!isFree || !conversion.owner || !conversion.suits(variable)) return undefined;
  if (!isAny(type) && !conversion.fits(type)) return undefined;

  const data = freshName(owner, "data", `${name}Data`);
  const { semi, typed } = styleOf(statement);
  const isObject = project.checker.isTypeAssignableTo(type, project.checker.getNonPrimitiveType());
  const value = conversion.of(editor, isObject || !typed ? data : `${data} as object`, undefined);
  const stored = home ? code`\n${home} = ${name}${semi}` : "";
  editor.add(
    replace(statement, code`const ${name} = ${value}${semi}${stored}`),
    castsToClass(variable, swap),
  );
  if (variable.type && type === project.checker.getTypeAtLocation(conversion.owner) && !home)
    editor.add(replace(variable.type, "object"));
  return data;
}

export function isHoisted(name: ts.Node, scope: ts.Node): boolean {
  const declared = ts.findAncestor(name, ts.isFunctionDeclaration);
  return !!declared && declared !== scope && contains(scope, declared);
}

export function isSwapped(name: ts.Expression, project: Project): boolean {
  const { parent } = wrapped(name);
  if (isAccess(parent)) return accessedName(parent) === "__proto__";
  return (
    ts.isCallExpression(parent) &&
    !!builtInName(parent.expression, project)?.endsWith(".setPrototypeOf")
  );
}
