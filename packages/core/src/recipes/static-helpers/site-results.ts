// Takes the sites out, and corrects the variables and types that held their results.
import ts from "typescript";
import {
  baseOf,
  bindingOf,
  builtInBaseOf,
  type ClassClaim,
  type ClassNode,
  classOfType,
  effectIn,
  exportedNameOf,
  extendsClauseOf,
  type Flow,
  isConstant,
  isInType,
  isRepeatable,
  isTypeReference,
  layersOf,
  lookUp,
  namedBinding,
  referencesTo,
} from "../../analysis/index.ts";
import {
  enclosingFunction,
  isAccess,
  isAssignment,
  isDiscarded,
  isWrapper,
  runnerOf,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { descendants, isJavaScript, quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import {
  isNullable,
  replaceWithPart,
  withoutEscapeCasts,
  yieldsObject,
} from "../../edits/casts.ts";
import { remove, replace } from "../../edits/change.ts";
import { asArgument, code, withParentheses } from "../../edits/code.ts";
import type { Code } from "../../model/change.ts";
import { obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";

export class SiteResults {
  /** Code that is gone, or no longer names a role. */
  readonly dropped = new Set<ts.Node>();
  readonly #draft: Draft;
  /** Each cast and swap that goes, with the value that it passed on. */
  readonly #parts = new Map<ts.Node, { value: ts.Expression; suffix: string }>();
  readonly #floors = new Map<ClassNode | undefined, ClassNode | undefined>();

  constructor(claims: readonly ClassClaim[], flows: readonly Flow[], draft: Draft) {
    this.#draft = draft;
    for (const { targetClasses, commonBase, actual } of claims) {
      for (const layer of targetClasses.flatMap((targetClass) =>
        layersOf(targetClass, commonBase, draft.project),
      ))
        this.#floors.set(layer, commonBase ?? (actual.length === 1 ? actual[0] : undefined));
    }
    for (const { site, object } of claims) {
      if (site.kind === "cast" || site.kind === "swap") this.#dropPart(site.node, object);
    }
    const values = flows.flatMap((flow) => [...flow.values]).filter(ts.isExpression);
    for (const node of values) this.#dropUnreportedCast(node);
    for (const [node, part] of this.#parts) if (ts.isExpression(node)) this.#writePart(node, part);
    const holders = [...values, ...flows.flatMap((flow) => [...flow.containers, ...flow.aliases])];
    for (const type of unique(holders.flatMap((node) => this.#annotationFor(node) ?? [])))
      this.#retype(type);
  }

  /** The receiver of a member, as an argument. */
  argumentFor(receiver: ts.Expression): Code {
    const node = asArgument(receiver);
    const part = this.#parts.get(node);
    if (!part) return node;
    return part.suffix ? receiver : this.argumentFor(part.value);
  }

  #dropPart(node: ts.Expression, value: ts.Expression): void {
    const { checker } = this.#draft.project;
    const { parent } = withParentheses(node);
    const isTested = isAccess(parent) && parent.questionDotToken;
    const asserts =
      isWrapper(node) &&
      isNullable(checker.getTypeAtLocation(value)) &&
      !isNullable(checker.getTypeAtLocation(node));
    this.#parts.set(node, {
      value,
      suffix: asserts && !isTested && !isJavaScript(node) ? "!" : "",
    });
    this.dropped.add(node);
  }

  /** The rules leave a cast alone where a swap makes it true. */
  #dropUnreportedCast(node: ts.Expression): void {
    const isCast =
      ts.isAssertionExpression(node) ||
      (ts.isParenthesizedExpression(node) && ts.getJSDocTypeTag(node));
    if (!isCast || !isWrapper(node) || this.#parts.has(node)) return;
    const { checker } = this.#draft.project;
    if (!this.#floors.has(classOfType(checker.getNonNullableType(checker.getTypeAtLocation(node)))))
      return;
    this.#dropPart(node, withoutEscapeCasts(node.expression));
  }

  #writePart(
    node: ts.Expression,
    { value, suffix }: { value: ts.Expression; suffix: string },
  ): void {
    const draft = this.#draft;
    const { parent } = wrapped(node);
    const mayRunGetter = isAccess(unwrap(value)) && !isRepeatable(value, draft.project);
    if (ts.isExpressionStatement(parent) && !effectIn(value, draft.project) && !mayRunGetter)
      draft.add(remove(parent));
    else if (!isWrapper(node) && !isDiscarded(node) && !yieldsObject(node, draft.project))
      draft.note(
        obstacle(
          "member-observed",
          node,
          `The result of ${quoted(node)} is used, and it is not the object.`,
        ),
      );
    else if (suffix || !this.#inline(node, value)) draft.add(replaceWithPart(node, value, suffix));
  }

  /** `const box = cube` would be a second name for one constant. */
  #inline(node: ts.Expression, value: ts.Expression): boolean {
    const { project } = this.#draft;
    let outer = withParentheses(node);
    while (this.#parts.has(outer.parent) && ts.isExpression(outer.parent))
      outer = withParentheses(outer.parent);
    const variable = outer.parent;
    const original = ts.isIdentifier(value) ? namedBinding(value, project) : undefined;
    if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name) || !original)
      return false;
    const statement = variable.parent.parent;
    const isAlone =
      ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
    if (
      !isAlone ||
      exportedNameOf(variable) ||
      !isConstant(variable, project) ||
      !isConstant(original, project)
    )
      return false;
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
    if (!isSteady || !names.every(canRename) || ts.getJSDocTypeTag(variable)) return false;
    this.#draft.add(
      remove(statement),
      names.map((one) => replace(one, name)),
    );
    this.dropped.add(statement);
    return true;
  }

  /** The declared type of whatever `node` is, or is stored in. */
  #annotationFor(node: ts.Node): ts.TypeNode | undefined {
    const { project } = this.#draft;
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
    if (field && (ts.isPropertyDeclaration(field) || ts.isParameter(field))) return field.type;
    const wanted =
      ts.isExpression(node) && ts.isObjectLiteralElement(parent)
        ? project.checker.getContextualType(node)
        : undefined;
    if (wanted && this.#floors.has(classOfType(project.checker.getNonNullableType(wanted))))
      this.#draft.note(
        obstacle(
          "mixed-values",
          parent,
          `${quoted(parent)} fills a field whose type promises the subclass to other code.`,
        ),
      );
    return undefined;
  }

  #retype(annotation: ts.TypeNode): void {
    const draft = this.#draft;
    const { project } = draft;
    if (ts.findAncestor(annotation, (one) => this.dropped.has(one))) return;
    for (const node of descendants(annotation, isTypeReference)) {
      const targetClass = classOfType(project.checker.getTypeAtLocation(node));
      const commonBase = this.#floors.get(targetClass);
      const builtIn =
        targetClass && !commonBase && this.#floors.has(targetClass)
          ? builtInBaseOf(targetClass, project)
          : undefined;
      const name = commonBase
        ? draft.refer(commonBase, node, isJavaScript(node) ? "value" : "type")
        : builtIn?.expression.getText();
      if (!targetClass || name === undefined) continue;
      const given = new Map(
        targetClass.typeParameters?.map(({ name }, index) => [
          name.text,
          node.typeArguments?.[index]?.getText(),
        ]),
      );
      const inherited =
        baseOf(targetClass, project) === commonBase
          ? extendsClauseOf(targetClass)?.typeArguments
          : undefined;
      const list = inherited?.map((one) =>
        one.getText().replace(/[\w$]+/g, (word) => given.get(word) ?? word),
      );
      draft.add(replace(node, code`${name}${list ? `<${list.join(", ")}>` : ""}`));
      this.dropped.add(node);
    }
  }
}
