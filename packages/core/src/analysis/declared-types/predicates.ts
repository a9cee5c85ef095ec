// Type predicates such as `isCircle(): this is Circle`, and where they answer as `instanceof` would.
import ts from "typescript";
import {
  accessOn,
  callOf,
  comparedWith,
  isThis,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode } from "../program/bindings.ts";
import {
  type ClassNode,
  classOfType,
  instanceMembersOf,
  isAbstractClass,
} from "../program/classes.ts";
import { writesOf } from "../program/names.ts";
import {
  classNamedBy,
  findMember,
  isKindOf,
  lineageOf,
  subclassesOf,
} from "../value-flow/hierarchy.ts";
import { heldReadsOf, isOnlyTested } from "../value-flow/nullness.ts";
import { typesAt } from "./annotations.ts";

export interface Predicates {
  /** The class that declares them all. */
  readonly owner: ClassNode;
  /** One method for each class that was asked about. */
  readonly names: readonly string[];
}

/** The methods by which every value of the type says whether it is one of the classes. */
export function predicatesFor(
  type: ts.Type,
  classes: readonly ClassNode[],
  project: Project,
): Predicates | undefined {
  const [first = [], ...others] = (typesAt(type, [], project) ?? [])
    .map(classOfType)
    .map((one) => (one ? lineageOf(one, project) : []));
  const shared = first.filter(
    (one) =>
      isOwnCode(one, project) &&
      !one.typeParameters &&
      others.every((lineage) => lineage.includes(one)),
  );
  for (const owner of shared.toReversed()) {
    const names = classes.map((target) =>
      [...instanceMembersOf(owner).keys()].find(
        (name) => name && tellsApart(owner, name, target, project),
      ),
    );
    if (names.every((name) => name !== undefined)) return { owner, names };
  }
  return undefined;
}

/** The condition that asks a type predicate whether the value is of some class. */
export function predicateCallOn(value: ts.Expression, project: Project) {
  const { checker } = project;
  const outer = wrapped(value);
  const method = accessOn(value);
  const call = method ? callOf(method) : outer.parent;
  if (!call || !ts.isCallExpression(call)) return undefined;
  if (!heldReadsOf(call, project).some((read) => isOnlyTested(read) || comparedWith(read)))
    return undefined;
  const signature = checker.getResolvedSignature(call);
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  const isAboutValue = method
    ? predicate?.kind === ts.TypePredicateKind.This
    : predicate?.kind === ts.TypePredicateKind.Identifier &&
      call.arguments[predicate.parameterIndex] === outer;
  const asked = isAboutValue && predicate?.type ? classOfType(predicate.type) : undefined;
  return asked && { call, asked };
}

function tellsApart(owner: ClassNode, name: string, target: ClassNode, project: Project): boolean {
  const { checker } = project;
  const methodOf = (one: ClassNode) => {
    const [only, other] = findMember(one, name, project);
    const isPlain =
      only &&
      !other &&
      ts.isMethodDeclaration(only) &&
      ts.isIdentifier(only.name) &&
      !only.questionToken &&
      only.parameters.length === 0 &&
      !(ts.getCombinedModifierFlags(only) & ts.ModifierFlags.NonPublicAccessibilityModifier);
    const claim = isPlain && only.type && ts.isTypePredicateNode(only.type) ? only.type : undefined;
    const said = !claim?.assertsModifier && claim?.type;
    return isPlain && said && classOfType(checker.getTypeFromTypeNode(said)) === target
      ? only
      : undefined;
  };
  const isRight = (one: ClassNode) => {
    const method = methodOf(one);
    if (!method || isAbstractClass(one)) return !!method;
    const [statement] = method.body?.statements ?? [];
    const result = statement && ts.isReturnStatement(statement) && statement.expression;
    if (!result) return false;
    const answer = unwrap(result);
    if (!ts.isBinaryExpression(answer))
      return answer.getText() === String(isKindOf(one, [target], project));
    return (
      answer.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword &&
      isThis(answer.left) &&
      classNamedBy(answer.right, project) === target
    );
  };
  return (
    isRight(owner) &&
    isKindOf(target, [owner], project) &&
    // The compiler would take what fails the test for `never`.
    !checker.isTypeAssignableTo(
      checker.getTypeAtLocation(owner),
      checker.getTypeAtLocation(target),
    ) &&
    subclassesOf(owner, project).every(isRight) &&
    writesOf(name, project).length === 0
  );
}
