// Decides what is left of each cast and swap, and of the variables and types that held its result.
import ts from "typescript";
import {
  bindingOf,
  builtInBaseOf,
  type ClassClaim,
  type ClassNode,
  classOfType,
  effectIn,
  exportedNameOf,
  type Flow,
  isConstant,
  isInType,
  isRepeatable,
  isTypeReference,
  layersOf,
  lookUp,
  namedBinding,
  referencesTo,
  type TypeReference,
} from "../../analysis/index.ts";
import {
  declaredName,
  enclosingFunction,
  isAccess,
  isAssignment,
  isInvocation,
  isWrapper,
  runnerOf,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants, isJavaScript } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { isNullable, withoutEscapeCasts } from "../../edits/casts.ts";
import { withParentheses } from "../../edits/code.ts";
import type { Project } from "../../model/project.ts";

export interface SiteResults {
  readonly removed: ReadonlyMap<ts.Node, RemovedSite>;
  /** The `const box = cube as Box` that go whole, by their site. */
  readonly inlined: ReadonlyMap<ts.Node, InlinedAlias>;
  readonly retyped: readonly Retyping[];
  /** Each `{ box: value }` whose declared type is the target class, and cannot be corrected. */
  readonly typedFields: readonly ts.Node[];
  /** Code that is gone, or no longer names a target class. */
  readonly dropped: ReadonlySet<ts.Node>;
}

/** A cast or swap that goes, and leaves the value that it passed on. */
export interface RemovedSite {
  readonly node: ts.Expression;
  readonly value: ts.Expression;
  /** A cast that also said "never missing" leaves a `!`. */
  readonly suffix: "!" | "";
  /** The statement, if it does nothing without the site. */
  readonly idleStatement: ts.Statement | undefined;
}

interface InlinedAlias {
  readonly statement: ts.Statement;
  readonly references: readonly ts.Identifier[];
}

/** A `Box` in a declared type that becomes its base: a class, or else the name of a built-in. */
export interface Retyping {
  readonly node: TypeReference;
  readonly targetClass: ClassNode;
  readonly base: ClassNode | string;
}

/** Each class that the objects lack, with the one that they have. */
type Bases = ReadonlyMap<ClassNode | undefined, ClassNode | undefined>;

export function siteResultsOf(
  claims: readonly ClassClaim[],
  flows: readonly Flow[],
  project: Project,
): SiteResults {
  const { checker } = project;
  const bases: Bases = new Map(
    claims.flatMap(({ targetClasses, commonBase, actual }) =>
      targetClasses
        .flatMap((one) => layersOf(one, commonBase, project))
        .map((layer) => [layer, commonBase ?? (actual.length === 1 ? actual[0] : undefined)]),
    ),
  );
  const isTargetType = (type: ts.Type | undefined) =>
    !!type && bases.has(classOfType(checker.getNonNullableType(type)));
  const values = flows.flatMap((flow) => [...flow.values]).filter(ts.isExpression);

  const removed = new Map<ts.Node, RemovedSite>();
  for (const { site, object } of claims) {
    if (site.kind === "cast" || site.kind === "swap")
      removed.set(site.node, removalOf(site.node, object, project));
  }
  // The rules leave a cast alone where a swap makes it true, so it is no site.
  for (const node of values) {
    const isCast =
      ts.isAssertionExpression(node) ||
      (ts.isParenthesizedExpression(node) && ts.getJSDocTypeTag(node));
    if (
      isCast &&
      isWrapper(node) &&
      !removed.has(node) &&
      isTargetType(checker.getTypeAtLocation(node))
    )
      removed.set(node, removalOf(node, withoutEscapeCasts(node.expression), project));
  }

  const dropped = new Set(removed.keys());
  const inlined = new Map<ts.Node, InlinedAlias>();
  for (const site of removed.values()) {
    const alias = site.suffix ? undefined : aliasToInline(site, removed, project);
    if (!alias) continue;
    inlined.set(site.node, alias);
    dropped.add(alias.statement);
  }

  const holders = [...values, ...flows.flatMap((flow) => [...flow.containers, ...flow.aliases])];
  // new Promise<Box>(...)
  const typeArguments = holders.filter(isInvocation).flatMap((call) => call.typeArguments ?? []);
  const annotations = holders.flatMap((node) => annotationFor(node, project) ?? []);
  const retyped = unique([...annotations, ...typeArguments])
    .filter((annotation) => !ts.findAncestor(annotation, (one) => dropped.has(one)))
    .flatMap((annotation) => retypingsIn(annotation, bases, project));
  for (const { node } of retyped) dropped.add(node);

  const isStillPromised = (node: ts.Expression) => {
    const element = node.parent;
    if (!ts.isObjectLiteralElementLike(element) || !ts.isObjectLiteralExpression(element.parent))
      return false;
    const wanted = checker.getContextualType(element.parent);
    const field =
      wanted &&
      checker.getNonNullableType(wanted).getProperty(declaredName(element.name) ?? "")
        ?.valueDeclaration;
    const isCorrected =
      field && (field === element || retyped.some((one) => contains(field, one.node)));
    return !isCorrected && isTargetType(checker.getContextualType(node));
  };
  const typedFields = holders
    .filter(ts.isExpression)
    .filter(isStillPromised)
    .map(({ parent }) => parent);
  return { removed, inlined, retyped, typedFields, dropped };
}

function removalOf(node: ts.Expression, value: ts.Expression, project: Project): RemovedSite {
  const { checker } = project;
  const outer = withParentheses(node).parent;
  const isTested = isAccess(outer) && outer.questionDotToken;
  const asserts =
    isWrapper(node) &&
    isNullable(checker.getTypeAtLocation(value)) &&
    !isNullable(checker.getTypeAtLocation(node));
  const { parent } = wrapped(node);
  const mayRunGetter = isAccess(unwrap(value)) && !isRepeatable(value, project);
  const isIdle = ts.isExpressionStatement(parent) && !effectIn(value, project) && !mayRunGetter;
  return {
    node,
    value,
    suffix: asserts && !isTested && !isJavaScript(node) ? "!" : "",
    idleStatement: isIdle ? parent : undefined,
  };
}

/** `const box = cube` would be a second name for one constant. */
function aliasToInline(
  { node, value }: RemovedSite,
  removed: SiteResults["removed"],
  project: Project,
): InlinedAlias | undefined {
  let outer = withParentheses(node);
  while (removed.has(outer.parent) && ts.isExpression(outer.parent))
    outer = withParentheses(outer.parent);
  const variable = outer.parent;
  const original = ts.isIdentifier(value) ? namedBinding(value, project) : undefined;
  if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name) || !original)
    return undefined;
  const statement = variable.parent.parent;
  const isAlone =
    ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
  if (
    !isAlone ||
    exportedNameOf(variable) ||
    !isConstant(variable, project) ||
    !isConstant(original, project)
  )
    return undefined;
  const name = value.getText();
  const names = referencesTo(variable, project);
  // A closure that is made in a loop would find the `var` of a later round.
  const isVar =
    ts.isVariableDeclaration(original) &&
    !(ts.getCombinedNodeFlags(original) & ts.NodeFlags.BlockScoped);
  const canRename = (one: ts.Identifier) =>
    one.getSourceFile() === variable.getSourceFile() &&
    one.pos > variable.pos &&
    (!isVar || runnerOf(one) === runnerOf(variable)) &&
    !isInType(one) &&
    !ts.isShorthandPropertyAssignment(one.parent) &&
    !ts.isExportSpecifier(one.parent) &&
    lookUp(name, one, project) === original;
  // An imported `let` changes, and a type may be narrowed only where the alias is made.
  const isSteady =
    !ts.isImportSpecifier(original) &&
    !ts.isImportClause(original) &&
    project.checker.getTypeAtLocation(value) === project.checker.getTypeAtLocation(original);
  if (!isSteady || !names.every(canRename) || ts.getJSDocTypeTag(variable)) return undefined;
  return { statement, references: names };
}

/** The declared type of whatever `node` is, or is stored in. */
function annotationFor(node: ts.Node, project: Project): ts.TypeNode | undefined {
  const { parent } = node;
  if (ts.isVariableDeclaration(node) || ts.isParameter(node))
    return node.type ?? ts.getJSDocType(node);
  if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name)) return parent.type;
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
    const owner = enclosingFunction(node);
    return owner && (owner.type ?? ts.getJSDocReturnType(owner));
  }
  const binding = ts.isIdentifier(node) ? bindingOf(node, project) : undefined;
  if (binding && (ts.isVariableDeclaration(binding) || ts.isParameter(binding)) && binding.type)
    return binding.type;
  const field =
    isAssignment(parent) && parent.right === node
      ? project.checker.getSymbolAtLocation(parent.left)?.valueDeclaration
      : parent;
  return field && (ts.isPropertyDeclaration(field) || ts.isParameter(field))
    ? field.type
    : undefined;
}

function retypingsIn(annotation: ts.TypeNode, bases: Bases, project: Project): Retyping[] {
  return descendants(annotation, isTypeReference).flatMap((node) => {
    const targetClass = classOfType(project.checker.getTypeAtLocation(node));
    if (!targetClass || !bases.has(targetClass)) return [];
    const base =
      bases.get(targetClass) ?? builtInBaseOf(targetClass, project)?.expression.getText();
    return base ? { node, targetClass, base } : [];
  });
}
