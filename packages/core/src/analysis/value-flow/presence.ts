// Whether a value is sure to be neither `null` nor `undefined`, where its type may promise too much.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  accessedName,
  alternativesOf,
  declaredName,
  isAccess,
  isNullish,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import { field } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import type { SlotFlow } from "../../platform/function-model.ts";
import { returnsNumberOrString } from "../../platform/proxies.ts";
import { bindingOf } from "../program/bindings.ts";
import { builtInName } from "../program/external-names.ts";
import { modelNamed } from "../program/models.ts";
import { contentsOf } from "./backward/contents.ts";
import { typesShowNull, namesNull } from "./nullness.ts";
import { type Source, via } from "./origin.ts";
import { originsOf, resolve } from "./origins.ts";

/** `isKnown` accepts the expressions that the caller vouches for. */
export function presenceTester(project: Project, isKnown: (node: ts.Expression) => boolean) {
  const { checker } = project;
  const open = new Set<ts.Node>();

  /** The type of a value that comes through one of these says nothing. */
  const needsProof = (node: ts.Expression) =>
    isKnown(node) ||
    isFallback(node) ||
    isLookUp(node, project) ||
    isNarrowed(node, project) ||
    !excludesNullish(checker.getTypeAtLocation(node), node, project);

  /** Whether nothing on the way to these sources makes their type untrue. */
  const keepTheirType = (sources: readonly Source[]): boolean =>
    resolve(sources, project, needsProof).every((origin) =>
      origin.kind === "given" ? isPresent(origin.node) : origin.kind !== "made" || !origin.isParsed,
    );

  function isPresent(value: ts.Expression): boolean {
    const node = unwrap(value);
    if (open.has(node)) return true;
    open.add(node);
    const answer = prove(node);
    open.delete(node);
    return answer;
  }

  function prove(node: ts.Expression): boolean {
    if (isNullish(node)) return false;
    if (isFallback(node)) return isPresent(node.right);
    if (ts.isConditionalExpression(node)) return alternativesOf(node).every(isPresent);
    const callee = ts.isCallExpression(node) ? builtInName(node.expression, project) : undefined;
    if (isKnown(node) || ts.isNewExpression(node) || returnsNumberOrString(callee ?? ""))
      return true;
    if (isNarrowed(node, project)) return true;
    if (!needsProof(node)) return keepTheirType([via(node)]);

    const isPartial = (one: ts.Expression) => mayYieldNothing(one, project);
    const origins = resolve(
      [via(node)],
      project,
      (one) => isKnown(one) || isFallback(one) || isPartial(one),
    );
    return (
      origins.length > 0 &&
      origins.every((origin) => {
        if (origin.kind === "given")
          return !isPartial(origin.node) || isKnown(origin.node) ? isPresent(origin.node) : false;
        if (origin.kind === "made") return !origin.isParsed;
        if (origin.kind !== "primitive") return origin.kind === "function";
        return (
          ts.isExpression(origin.node) &&
          !ts.isCallExpression(origin.node) &&
          !ts.isDeleteExpression(origin.node) &&
          !isNullish(origin.node)
        );
      })
    );
  }

  /** The same of each of the object's properties. */
  function holdsOnlyPresent(object: ts.Expression): boolean {
    const type = checker.getTypeAtLocation(object);
    const items = checker.getIndexInfosOfType(type).map((info) => info.type);
    const types = items[0]
      ? items
      : type.getProperties().map((one) => checker.getTypeOfSymbol(one));
    return (
      types.length > 0 &&
      types.every((one) => excludesNullish(one, object, project)) &&
      keepTheirType(contentsOf([via(object)], field(undefined), object, project))
    );
  }

  return { isPresent, holdsOnlyPresent };
}

/** A look-up, a search or `on && name`. Its origins are only the values that are there. */
export function mayYieldNothing(node: ts.Expression, project: Project): boolean {
  return (
    isLookUp(node, project) ||
    mayReturnNothing(node) ||
    isSetLater(node, project) ||
    mayBeOmitted(node, project) ||
    ts.isOptionalChain(node) ||
    (ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
  );
}

/** `node ?? other` */
export function hasFallback(node: ts.Expression): boolean {
  const { parent } = wrapped(node);
  return isFallback(parent) && parent.left === wrapped(node);
}

/** `options.kind`, where one of the objects is written without it. */
function mayBeOmitted(node: ts.Expression, project: Project): boolean {
  const element = ts.isIdentifier(node) ? bindingOf(node, project) : undefined;
  const isTaken = element && ts.isBindingElement(element) && !element.initializer;
  const [owner, name] = isAccess(node)
    ? [node.expression, accessedName(node)]
    : isTaken && ts.isObjectBindingPattern(element.parent)
      ? [element.parent.parent, declaredName(element.propertyName ?? element.name)]
      : [];
  if (!owner || name === undefined) return false;
  return originsOf(owner, project).some(({ node: made }) => {
    if (!ts.isObjectLiteralExpression(made) && !ts.isJsxAttributes(made)) return false;
    const member = project.checker.getTypeAtLocation(made).getProperty(name);
    return !member || !!(member.flags & ts.SymbolFlags.Optional);
  });
}

/** `list.pop()` or `map.get(key)`. */
function mayReturnNothing(node: ts.Expression): boolean {
  if (!ts.isCallExpression(node)) return false;
  const picks = ([[, step], to]: SlotFlow) =>
    (step === "item" || step === "entry") && to.join() === "result";
  const callee = unwrap(node.expression);
  const name = isAccess(callee) ? (accessedName(callee) ?? "") : "";
  return ["Array", "Map"].some((type) => modelNamed(`${type}#${name}`)?.flows?.some(picks));
}

/** `this.state`, which is optional, or which JavaScript declares by an assignment that may not run. */
function isSetLater(node: ts.Expression, { checker }: Project): boolean {
  if (!isAccess(node)) return false;
  const declarations = checker.getSymbolAtLocation(node)?.declarations ?? [];
  const isInConstructor = (one: ts.Node) => {
    const block = ts.findAncestor(one, ts.isExpressionStatement)?.parent;
    return !!block && ts.isBlock(block) && ts.isConstructorDeclaration(block.parent);
  };
  const isLate = (one: ts.Node) =>
    ts.isPropertyDeclaration(one)
      ? !one.initializer &&
        (isJavaScript(one.getSourceFile()) ||
          !!one.questionToken ||
          (!!one.type && namesNull(one.type)))
      : ts.isExpression(one) && !!ts.findAncestor(one, ts.isClassElement) && !isInConstructor(one);
  return declarations.length > 0 && declarations.every(isLate);
}

function isFallback(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && /^(?:\?\?|\|\|)=?$/.test(node.operatorToken.getText());
}

function excludesNullish(type: ts.Type, at: ts.Node, project: Project): boolean {
  const file = at.getSourceFile();
  const { Any, Unknown, Null, Undefined, Void, TypeParameter } = ts.TypeFlags;
  const known = project.checker.getBaseConstraintOfType(type) ?? type;
  return (
    typesShowNull(file, project) &&
    !isJavaScript(file) &&
    unionConstituents(known).every(
      ({ flags }) => !(flags & (Any | Unknown | Null | Undefined | Void | TypeParameter)),
    )
  );
}

/** A variable whose type admits to being absent, where a test has ruled that out. */
function isNarrowed(node: ts.Expression, project: Project): boolean {
  const { checker } = project;
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  const declared = symbol && checker.getTypeOfSymbol(symbol);
  return (
    !!declared &&
    declared !== checker.getNonNullableType(declared) &&
    excludesNullish(checker.getTypeAtLocation(node), node, project)
  );
}

/**
 * `parts[1]`, or `value` after `const [name, value] = parts`. An index signature promises a value for
 * every key, and has none for most.
 */
function isLookUp(node: ts.Expression, project: Project): boolean {
  const { checker } = project;
  const isUndeclared = (owner: ts.Node, name: string | undefined) =>
    name === undefined ||
    !checker
      .getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(owner)))
      .getProperty(name);
  if (isAccess(node)) {
    const names = ts.isElementAccessExpression(node)
      ? unionConstituents(checker.getTypeAtLocation(node.argumentExpression)).map((one) =>
          one.isStringLiteral() || one.isNumberLiteral() ? String(one.value) : undefined,
        )
      : ts.isPrivateIdentifier(node.name)
        ? []
        : [node.name.text];
    return names.some((name) => isUndeclared(node.expression, name));
  }
  const element = ts.isIdentifier(node) ? bindingOf(node, project) : undefined;
  if (!element || !ts.isBindingElement(element) || element.initializer || element.dotDotDotToken)
    return false;
  const { parent: pattern } = element;
  if (ts.isObjectBindingPattern(pattern))
    return isUndeclared(pattern, declaredName(element.propertyName ?? element.name));
  // The pattern's own type is a tuple, whatever it is given.
  const { parent: holder } = pattern;
  const given =
    ts.isVariableDeclaration(holder) && holder.initializer ? unwrap(holder.initializer) : holder;
  return isUndeclared(given, String(pattern.elements.indexOf(element)));
}
