// `if (!(widget instanceof Slider)) throw ...`, in a statement of its own.
import { isTypeReference } from "ts-api-utils";
import ts from "typescript";
import {
  type Binding,
  effectIn,
  exportedNameOf,
  isConstant,
  isImportBinding,
  isModuleSyntax,
  isOnlyTested,
  isRepeatable,
  nameOfClass,
  namedBinding,
  referencesTo,
  statementAlwaysReaching,
  statementOpenedBy,
} from "../../analysis/index.ts";
import { accessOn, isFunction, statementsOf, unwrap, wrapped } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { addTo } from "../../base/collections.ts";
import { replaceWithPart } from "../../edits/casts.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { asArgument, code, copyOf, withParentheses } from "../../edits/code.ts";
import { narrowsByEvery } from "../../edits/compiler-support.ts";
import type { Editor } from "../../edits/editor.ts";
import { lowerFirst } from "../../edits/naming.ts";
import { spanOf } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { declaredNameOf, guardStatement } from "./expectation.ts";
import type { Downcast } from "./match.ts";
import { guardAbove, guardBelow } from "./spacing.ts";

type Write = (editor: Editor) => void;

/** Whether the compiler narrows the value to what the cast says, below a guard. */
function canNarrow(downcast: Downcast, project: Project): boolean {
  const { checker } = project;
  const { site, absent, narrowsAbsence, isWider, isList, isGeneric } = downcast;
  if (isWider || (absent.length > 0 && !narrowsAbsence)) return false;
  if (!isList) return true;
  // `every` narrows an array by a written predicate, and only to a subtype.
  const source = checker.getNonNullableType(checker.getTypeAtLocation(site.operand));
  const target = checker.getNonNullableType(checker.getTypeFromTypeNode(site.type));
  const isSameKind = checker.isArrayType(source) && source.getSymbol() === target.getSymbol();
  return (
    narrowsByEvery(site.file, project) &&
    !isGeneric &&
    isSameKind &&
    checker.isTypeAssignableTo(target, source)
  );
}

/**
 * `(widget as Slider).value`: one guard narrows a constant for all its casts to the end of the block.
 * Takes casts that one test serves, in the order of the text.
 */
export function guardsOfConstants(downcasts: readonly Downcast[], project: Project) {
  const placed = new Map<Binding, ts.Statement[]>();
  const writes: Write[] = [];
  const left = downcasts.filter((downcast) => {
    const { site } = downcast;
    const binding = namedBinding(site.operand, project);
    if (!binding || isImportBinding(binding) || !isConstant(binding, project)) return true;
    if (!canNarrow(downcast, project)) return true;
    const isCovered = placed
      .get(binding)
      ?.some((one) => contains(one.parent, site.node) && staysNarrow(site.node, one, binding));
    const statement = isCovered ? undefined : statementAlwaysReaching(site.node);
    if (!isCovered) {
      const names = referencesTo(binding, project);
      if (!statement || isOneLiner(statement)) return true;
      if (contains(statement, binding) || isCastOtherwise(names, statement, site)) return true;
      addTo(placed, binding, statement);
    }
    writes.push(testInPlace(downcast, statement));
    return false;
  });
  return { writes, left, count: [...placed.values()].flat().length };
}

/** Drops the cast, below a guard of its own if there is a `statement` to put one above. */
function testInPlace(downcast: Downcast, statement: ts.Statement | undefined): Write {
  const place = unwrap(downcast.site.operand).getText();
  return (editor) => {
    if (statement)
      editor.add(guardAbove(statement, guardStatement(place, statement, downcast, editor)));
    dropCast(downcast, editor);
  };
}

/** A guard for this cast alone, if one can stand in for it. `previous` is the like cast before it. */
export function ownGuardOf(
  downcast: Downcast,
  previous: Downcast | undefined,
  project: Project,
): Write | undefined {
  const result = guardResult(downcast, project);
  if (result || !canNarrow(downcast, project)) return result;
  const statement = statementToTestAbove(downcast, project);
  if (!statement) return guardNamedOperand(downcast, project);
  // Two lines that read one field need one guard.
  const above =
    previous &&
    !guardResult(previous, project) &&
    canNarrow(previous, project) &&
    statementToTestAbove(previous, project);
  const isCovered =
    above &&
    above.end === statement.pos &&
    previous.site.operand.getText() === downcast.site.operand.getText() &&
    !effectIn(above, project);
  return testInPlace(downcast, isCovered ? undefined : statement);
}

/** `const slider = find(id) as Slider` */
function guardResult(downcast: Downcast, project: Project): Write | undefined {
  const { site, isGeneric } = downcast;
  const variable = variableFilledBy(site);
  // Below a cast that has to stay, a guard would read as dead code.
  if (!variable || isGeneric) return undefined;
  const statement = variable.parent.parent;
  if (!ts.isVariableStatement(statement) || !statementsOf(statement.parent)) return undefined;
  const { name, type } = variable;
  const isPlain =
    ts.isIdentifier(name) &&
    (!type || type.getText() === site.type.getText()) &&
    variable.parent.flags & ts.NodeFlags.BlockScoped &&
    isConstant(variable, project) &&
    statement.declarationList.declarations.length === 1 &&
    exportedNameOf(variable) === undefined &&
    referencesTo(variable, project).every((one) => staysNarrow(one, statement, variable));
  if (!isPlain) return undefined;
  const use = downcast.absent.length > 0 ? firstRelyingOn(variable, project) : undefined;
  const checked = use ? { ...downcast, absent: [], isWider: false } : downcast;
  if (!canNarrow(checked, project)) return undefined;
  return (editor) => {
    const guard = guardStatement(name.text, use ?? statement, checked, editor);
    editor.add(use ? guardAbove(use, guard) : guardBelow(statement, guard));
    // The guard says what the annotation did.
    editor.add(dropAnnotation(site, project) ?? []);
    dropCast(downcast, editor);
  };
}

/**
 * The statement that first reads a member of the constant, if all uses but tests for its presence
 * follow in that block. A missing value throws there anyway, so a guard need not let it pass.
 */
function firstRelyingOn(variable: ts.VariableDeclaration, project: Project) {
  const uses = referencesTo(variable, project).filter((one) => !isOnlyTested(one));
  const [first] = uses.toSorted((a, b) => a.pos - b.pos);
  const access = first && accessOn(first);
  const statement = access && !access.questionDotToken && statementAlwaysReaching(access);
  const isCovered = (one: ts.Node) =>
    statement && contains(statement.parent, one) && staysNarrow(one, statement, variable);
  return statement && uses.every(isCovered) ? statement : undefined;
}

/** Removes `: Slider` from `const slider: Slider = widget as Slider`. */
export function dropAnnotation(site: WrittenCastSite, project: Project): Edit | undefined {
  const variable = variableFilledBy(site);
  return variable?.type?.getText() === site.type.getText() && isConstant(variable, project)
    ? replace({ ...spanOf(variable.type), start: variable.name.end }, "")
    : undefined;
}

/** The statement that starts with the cast. The guard of an inner cast would have to come first. */
function guardableStatementOf({ node, operand }: WrittenCastSite, project: Project) {
  const statement = statementOpenedBy(node, project);
  const holdsCast = descendants(operand, ts.isAssertionExpression).length > 0;
  return !statement || holdsCast || ts.isClassLike(statement) || isOneLiner(statement)
    ? undefined
    : statement;
}

/** `get size() { return (this.shape as Box).size; }` has no room for a guard. */
function isOneLiner({ parent }: ts.Statement): boolean {
  return ts.isBlock(parent) && parent.statements.length === 1 && !parent.getText().includes("\n");
}

/** The reads of a variable or field that the cast takes, in the block of `statement`. */
function readsOfPlace({ operand }: WrittenCastSite, statement: ts.Statement, project: Project) {
  const place = unwrap(operand);
  if (!/^[\w$.#]+$/.test(place.getText()) || !isRepeatable(operand, project)) return [];
  return descendants(statement.parent, ts.isExpression).filter(
    (one) => one.kind === place.kind && one.getText() === place.getText(),
  );
}

/** `return this.widget as Slider` is tested where it is. */
function statementToTestAbove({ site }: Downcast, project: Project): ts.Statement | undefined {
  const statement = guardableStatementOf(site, project);
  const reads = statement ? readsOfPlace(site, statement, project) : [];
  if (!statement || reads.length === 0 || isCastOtherwise(reads, statement, site)) return undefined;
  // The compiler would go on narrowing it, whatever a call in between has stored there.
  return reads.every((one) => one.pos < statement.end || wrapped(one) !== one)
    ? statement
    : undefined;
}

/** `find(id) as Slider` is named first. */
function guardNamedOperand(downcast: Downcast, project: Project): Write | undefined {
  const { site, classes, isGeneric, isList } = downcast;
  const { operand, node, file } = site;
  const statement = guardableStatementOf(site, project);
  if (!statement || isCastOtherwise(readsOfPlace(site, statement, project), statement, site))
    return undefined;
  const scope = statement.parent;
  const isGlobal = ts.isSourceFile(scope) && !file.statements.some(isModuleSyntax);
  if (isGlobal || ts.isCaseOrDefaultClause(scope)) return undefined;
  return (editor) => {
    const [only, other] = classes;
    const words = [
      only && !other ? nameOfClass(only) : undefined,
      declaredNameOf(downcast, project),
    ];
    const candidates = words.flatMap((one) => (one ? lowerFirst(one) + (isList ? "s" : "") : []));
    const name = editor.declare(scope, ...candidates, isList ? "items" : "value");
    const guard = guardStatement(name, statement, downcast, editor);
    const held = code`const ${name} = ${isGeneric || node === operand ? copyOf(asArgument(operand)) : asArgument(operand)}${styleOf(file).semi}`;
    const variable = isGeneric && keepsTypeArguments(site, project) && variableFilledBy(site);
    if (variable && !variable.type)
      editor.add(insertAt(file, variable.name.end, `: ${site.type.getText()}`));
    editor.add(
      guardAbove(statement, guard, held),
      replace(withParentheses(isGeneric && !variable ? operand : node), name),
    );
  };
}

function variableFilledBy({ node }: WrittenCastSite): ts.VariableDeclaration | undefined {
  const { parent } = wrapped(node);
  return ts.isVariableDeclaration(parent) && parent.initializer === withParentheses(node)
    ? parent
    : undefined;
}

/** `source as Stream<T>`, for a `Source<T>`: only the class is in doubt, so an annotation will do. */
function keepsTypeArguments(
  { operand, type, file }: WrittenCastSite,
  { checker }: Project,
): boolean {
  const [source, target] = [checker.getTypeAtLocation(operand), checker.getTypeFromTypeNode(type)];
  if (!styleOf(file).typed || !isTypeReference(source) || !isTypeReference(target)) return false;
  const count = target.target.typeParameters?.length;
  const known = checker.getTypeArguments(source);
  return (
    checker.isTypeAssignableTo(target, source) &&
    checker
      .getTypeArguments(target)
      .slice(0, count)
      .every((one, index) => one === known[index])
  );
}

function dropCast({ site, isGeneric }: Downcast, editor: Editor): void {
  if (!isGeneric && site.node !== site.operand)
    editor.add(replaceWithPart(site.node, site.operand));
}

/** Below a guard, the compiler would refuse a cast or an `instanceof` for another class. */
function isCastOtherwise(
  reads: readonly ts.Expression[],
  statement: ts.Statement,
  site: WrittenCastSite,
): boolean {
  const claimed = site.type.getText();
  return reads.some((read) => {
    if (read.pos < statement.pos || !contains(statement.parent, read)) return false;
    const [outer, { parent }] = [wrapped(read), read];
    const isOther =
      outer !== read && !outer.getFullText().includes(claimed) && !ts.isNonNullExpression(parent);
    return (
      isOther ||
      (ts.isBinaryExpression(parent) &&
        parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
    );
  });
}

/** Whether the compiler carries a guard beside `statement` to the node. */
function staysNarrow(node: ts.Node, statement: ts.Statement, binding: Binding): boolean {
  // Before TypeScript 5.4, only a constant stays narrow in a closure.
  const mayChange = !(ts.getCombinedNodeFlags(binding) & ts.NodeFlags.Const);
  const loses = (one: ts.Node) =>
    ts.isFunctionDeclaration(one) ||
    ts.isClassLike(one) ||
    ts.isExportSpecifier(one) ||
    (mayChange && isFunction(one));
  return (
    ts.findAncestor(node, (one) => one === statement.parent || loses(one)) === statement.parent
  );
}
