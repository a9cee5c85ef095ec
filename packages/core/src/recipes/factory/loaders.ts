// A class's own way to fill an instance from data: `new Trade().load(data)`, or `new Trade(data)`.
import ts from "typescript";
import {
  type ClassNode,
  dataFieldsOf,
  effectIn,
  type Flow,
  flowOf,
  isMemberUse,
  isTested,
  nameOfClass,
  namedBinding,
  writesOf,
} from "../../analysis/index.ts";
import {
  accessedName,
  declaredName,
  isAccess,
  isAsync,
  isDecorated,
  isStatic,
  isThis,
  parametersOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { isNullable } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import { asArgument, code, withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import type { Project } from "../../model/project.ts";
import { assumption, type Assumption } from "../../model/reasons.ts";
import type { Aspect } from "../../platform/aspects.ts";
import type { DataCast } from "./match.ts";
import { revivalOf } from "./revival.ts";

export type Loader = ts.MethodDeclaration | ts.ConstructorDeclaration;

/** A loader that leaves each field as a factory would, and that takes the data of all the casts. */
export function loaderFor(
  owner: ClassNode,
  casts: readonly DataCast[],
  project: Project,
): Loader | undefined {
  const { checker } = project;
  const loader = loaderOf(owner, project);
  const [parameter] = loader ? parametersOf(loader) : [];
  if (!parameter || revivalOf(casts, project).isNeeded) return undefined;
  const accepted = checker.getTypeAtLocation(parameter);
  const isTaken = ({ site, node, path, claimed, data, isAtBoundary }: DataCast) =>
    site.source?.kind === "parsed" &&
    node === site.node &&
    path.length === 0 &&
    !isAtBoundary &&
    !isNullable(checker.getAwaitedType(claimed) ?? claimed) &&
    checker.isTypeAssignableTo(checker.getTypeAtLocation(data), accepted);
  return casts.every(isTaken) && !couldTell(flowOf(casts, project, [owner]), owner, project)
    ? loader
    : undefined;
}

export function assumedOf(loader: Loader, { data, owner }: DataCast): Assumption {
  const who = loader.name ? `\`${loader.name.getText()}\`` : "constructor";
  const message = `Assumes that ${quoted(data)} is an object with each field of \`${nameOfClass(owner)}\` and no other, and that no code minds the order in which its ${who} copies them.`;
  return assumption("cast-is-true", loader, message);
}

export function writeLoaderCall({ owner, node, data }: DataCast, loader: Loader, editor: Editor) {
  const method = loader.name ? `().${loader.name.getText()}` : "";
  const call = code`new ${editor.refer(owner, node)}${method}(${asArgument(data)})`;
  editor.add(replace(withParentheses(node), call));
}

/** A loader gives the instance the class's keys, in its own order, and makes one even of `null`. */
function couldTell({ uses, values }: Flow, owner: ClassNode, project: Project): boolean {
  const unaffected: readonly Aspect[] = ["identity", "class", "awaited"];
  const type = project.checker.getTypeAtLocation(owner);
  return (
    [...values].filter(ts.isExpression).some(isTested) ||
    uses.some((use) =>
      isMemberUse(use)
        ? !type.getProperty(use.name ?? "")
        : use.kind === "observe" && !unaffected.includes(use.aspect),
    )
  );
}

function loaderOf(owner: ClassNode, project: Project): Loader | undefined {
  const { members, heritageClauses, typeParameters } = owner;
  const hasBase = heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const runsCode = (one: ts.ClassElement) =>
    ts.isPropertyDeclaration(one) &&
    !isStatic(one) &&
    one.initializer &&
    effectIn(one.initializer, project);
  if (hasBase || typeParameters || [owner, ...members].some(isDecorated) || members.some(runsCode))
    return undefined;
  const constructor = members.find(ts.isConstructorDeclaration);
  if (constructor && copiesEachField(constructor, owner, project)) return constructor;
  if (constructor && !isBlank(constructor, owner, project)) return undefined;
  return members
    .filter(ts.isMethodDeclaration)
    .find(
      (method) =>
        ts.isIdentifier(method.name) &&
        copiesEachField(method, owner, project) &&
        writesOf(method.name.text, project).length === 0,
    );
}

function isPublic(member: Loader): boolean {
  return !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** It takes nothing, and only gives fields a value that the loader replaces. */
function isBlank(constructor: ts.ConstructorDeclaration, owner: ClassNode, project: Project) {
  const fields = fieldNamesOf(owner, project);
  const isDefault = (one: Filling | undefined) =>
    !!one && fields.includes(one.field) && !effectIn(one.value, project);
  return (
    isPublic(constructor) &&
    constructor.parameters.length === 0 &&
    !!constructor.body?.statements.map(fillingBy).every(isDefault)
  );
}

/** `this.id = data.id` for each field and nothing else, perhaps under `if (data)`. */
function copiesEachField(loader: Loader, owner: ClassNode, project: Project): boolean {
  const [parameter, other] = parametersOf(loader);
  const statements = [...(loader.body?.statements ?? [])];
  if (!parameter || other || parameter.dotDotDotToken || parameter.modifiers) return false;
  if (!isPublic(loader) || isStatic(loader) || isAsync(loader) || loader.asteriskToken)
    return false;
  if (ts.isMethodDeclaration(loader)) {
    const last = statements.pop();
    if (!last || !ts.isReturnStatement(last) || !last.expression || !isThis(last.expression))
      return false;
  }
  const isData = (node: ts.Expression) => namedBinding(node, project) === parameter;
  const copied = statements
    .flatMap((one) =>
      ts.isIfStatement(one) &&
      isData(one.expression) &&
      !one.elseStatement &&
      ts.isBlock(one.thenStatement)
        ? one.thenStatement.statements
        : [one],
    )
    .map(fillingBy)
    .map((one) => {
      const read = one && unwrap(one.value);
      const isSame =
        read && isAccess(read) && isData(read.expression) && accessedName(read) === one.field;
      return isSame ? one.field : undefined;
    });
  const fields = fieldNamesOf(owner, project);
  // A private field counts too, since the class's methods read it.
  const declared = owner.members
    .filter((one) => ts.isPropertyDeclaration(one) && !isStatic(one))
    .map(({ name }) => declaredName(name));
  return (
    copied.length > 0 &&
    copied.every((name) => name !== undefined && fields.includes(name)) &&
    [...fields, ...declared].every((name) => copied.includes(name))
  );
}

function fieldNamesOf(owner: ClassNode, project: Project): string[] {
  return dataFieldsOf(owner, project).map(({ name }) => name);
}

interface Filling {
  readonly field: string;
  readonly value: ts.Expression;
}

/** `this.field = value;` */
function fillingBy(statement: ts.Statement): Filling | undefined {
  const done = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  if (!done || !ts.isBinaryExpression(done)) return undefined;
  const { left, operatorToken, right } = done;
  const isStore =
    operatorToken.kind === ts.SyntaxKind.EqualsToken && ts.isPropertyAccessExpression(left);
  return isStore && isThis(left.expression) ? { field: left.name.text, value: right } : undefined;
}
