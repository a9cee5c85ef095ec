// A value that the source shows to reach a cast without having its class.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  alternativesOf,
  callOf,
  declaredName,
  enclosingFunction,
  isAccess,
  isAssignment,
  isExit,
  isFunction,
  isStatic,
  isThis,
  isWrapper,
  parametersOf,
  returnedBy,
  statementsOf,
  thisOwnerOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import {
  isConstant,
  isImportBinding,
  isInType,
  isOwnCode,
  namedBinding,
  referencesTo,
} from "../program/bindings.ts";
import { type ClassNode, classOfType, isAbstractClass, nameOfClass } from "../program/classes.ts";
import { modelOf, operandsOf } from "../program/models.ts";
import { occurrencesOf } from "../program/names.ts";
import { isForTestsOnly } from "../program/test-files.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { callersOf } from "../value-flow/callers.ts";
import { flowOfClass } from "../value-flow/class-uses.ts";
import {
  baseOf,
  classNamedBy,
  findMember,
  foreignBaseOf,
  isKindOf,
  subclassesOf,
} from "../value-flow/hierarchy.ts";
import { originsOf } from "../value-flow/origins.ts";
import { flowsInto } from "../value-flow/slots.ts";
import { classesImplementedBy } from "../value-flow/stand-ins.ts";
import type { Use } from "../value-flow/use.ts";
import { typeNodesAt, type TypePath, typesAt } from "./annotations.ts";
import { isUselessPlaceholder } from "./placeholders.ts";

/** A value that is handed on further than this is no longer in plain sight. */
const MAX_HOPS = 3;

/**
 * Plain data, a base or a sibling that is handed straight to `value`: as an argument, a constant's
 * value, a function's result, or `this`. What is picked from a collection, or passes a condition
 * on its way, may never get there.
 */
export function counterexampleTo(
  value: ts.Expression,
  path: TypePath,
  classes: readonly ClassNode[],
  project: Project,
): ts.Node | undefined {
  const { checker } = project;
  const isTarget = (one: ClassNode) => isKindOf(one, classes, project);
  const mayBeTarget = (one: ClassNode) => mayBeOneOf(one, classes, project);
  const makesTarget = (code: ts.Node) =>
    descendants(code, ts.isNewExpression).some(({ expression }) => {
      const made = classNamedBy(expression, project);
      return made && isTarget(made);
    });

  const search = (
    outer: ts.Expression,
    steps: TypePath,
    hops: number,
    isAwaited = false,
  ): ts.Node | undefined => {
    const node = unwrap(outer);
    if (hops > MAX_HOPS) return undefined;
    if (ts.isAwaitExpression(node)) return search(node.expression, steps, hops, true);
    if (ts.isArrayLiteralExpression(node) && steps[0] === "item")
      return firstOf(node.elements, (item) => search(item, steps.slice(1), hops));
    if (steps[0] === "item" && hops > 0) {
      const added = firstOf(itemsAddedTo(node, project), (item) =>
        search(item, steps.slice(1), hops),
      );
      if (added) return added;
    }
    if (steps.length === 0) {
      if (ts.isObjectLiteralExpression(node)) return node;
      const made = ts.isNewExpression(node) && classNamedBy(node.expression, project);
      if (made)
        return mayBeKindOf(made, classes, project) || isUselessPlaceholder(node, value, project)
          ? undefined
          : node;
      if (isThis(node) && hops === 0) return siblingRunning(node, isTarget, project);
      if (classes.every((one) => isOwnCode(one, project)) && isFromDependency(node, project))
        return node;
      if (!isAwaited && isUnrelatedForeignObject(node, classes, project)) return node;
    }
    // The cast's own operand is declared as something else by definition.
    const held =
      hops > 0
        ? (typesAt(checker.getTypeAtLocation(node), steps, project) ?? []).map(classOfType)
        : [];
    if (held.length > 0 && held.every((one) => one && isOwnCode(one, project) && !mayBeTarget(one)))
      return node;
    // A template's arguments cannot be read, so the parameter's own union says what it is given.
    const parameter = steps.length === 0 ? openParameterAt(node, project) : undefined;
    const listed = parameter?.type && typeNodesAt(parameter.type, [], project);
    const other = listed?.find((part) => {
      const one = classOfType(checker.getTypeFromTypeNode(part));
      return one && !mayBeTarget(one);
    });
    return (
      other ??
      firstOf(handedTo(node, makesTarget, project), (source) =>
        search(source, steps, hops + 1, isAwaited),
      )
    );
  };
  return search(value, path, 0);
}

/** `if (pet.isCat()) pet.purr(); (pet as Dog).eat();`: an earlier branch for another class, which goes on. */
export function branchForOtherClass(
  value: ts.Expression,
  classes: readonly ClassNode[],
  project: Project,
): ts.IfStatement | undefined {
  const binding = namedBinding(value, project);
  if (!binding || !isConstant(binding, project)) return undefined;
  return firstOf(referencesTo(binding, project), (name) => {
    const branch = name.end <= value.pos ? ts.findAncestor(name, ts.isIfStatement) : undefined;
    if (!branch || branch.end > value.pos || !contains(branch.parent, value)) return undefined;
    if (!contains(branch.thenStatement, name) || isGuarded(value, branch)) return undefined;
    const last = statementsOf(branch.thenStatement)?.at(-1) ?? branch.thenStatement;
    const neverEnds =
      ts.isExpressionStatement(last) &&
      project.checker.getTypeAtLocation(last.expression).flags & ts.TypeFlags.Never;
    const isOnValue = referencesTo(binding, project).some((one) =>
      contains(branch.expression, one),
    );
    if (neverEnds || !isOnValue) return undefined;
    const classAt = (node: ts.Node) => classOfType(project.checker.getTypeAtLocation(node));
    const narrowed = classAt(name);
    const isOther =
      narrowed && narrowed !== classAt(unwrap(value)) && !mayBeOneOf(narrowed, classes, project);
    return isOther ? branch : undefined;
  });
}

/** What a mixin or a decorator returns extends any class that it is given. */
export function mayBeKindOf(
  made: ClassNode,
  classes: readonly ClassNode[],
  project: Project,
): boolean {
  const base = foreignBaseOf(made, project);
  const given = base && namedBinding(base.node, project);
  return isKindOf(made, classes, project) || (!!given && ts.isParameter(given));
}

function mayBeOneOf(declared: ClassNode, classes: readonly ClassNode[], project: Project): boolean {
  return (
    [declared, ...subclassesOf(declared, project)].some((one) => isKindOf(one, classes, project)) ||
    classes.some((one) => classesImplementedBy(one, project).includes(declared))
  );
}

/** `rows.push(header)`, for a constant of the function that hands `rows` on. */
function itemsAddedTo(list: ts.Expression, project: Project): ts.Expression[] {
  const binding = namedBinding(list, project);
  const isLocal =
    binding &&
    ts.isVariableDeclaration(binding) &&
    isConstant(binding, project) &&
    enclosingFunction(binding) === enclosingFunction(list);
  return (isLocal ? referencesTo(binding, project) : []).flatMap((name) => {
    const access = name.end <= list.pos ? accessOn(name) : undefined;
    const call = access && callOf(access);
    const model = call && modelOf(call, project);
    if (!call || !model) return [];
    return flowsInto([["this", "item"]], model).flatMap(([[operand, ...inner]]) =>
      inner.length === 0 ? operandsOf(call, operand) : [],
    );
  });
}

/** What a dependency exports was made without the project's classes. */
function isFromDependency(node: ts.Expression, project: Project): boolean {
  const binding = namedBinding(node, project);
  return (
    !!binding &&
    isImportBinding(binding) &&
    originsOf(binding, project).every((one) => one.kind === "outside" && one.node === binding)
  );
}

/** A `Promise`, a `Map` or a dependency's instance, which none of the classes could pass for. */
function isUnrelatedForeignObject(
  node: ts.Expression,
  classes: readonly ClassNode[],
  project: Project,
): boolean {
  const { checker } = project;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
  const maker = type.getSymbol()?.valueDeclaration;
  if (!maker || isOwnCode(maker, project)) return false;
  const fits = (one: ClassNode) => {
    const instance = checker.getTypeAtLocation(one);
    return type
      .getProperties()
      .every(
        ({ name, flags }) =>
          flags & ts.SymbolFlags.Optional || /^__[@#]/.test(name) || instance.getProperty(name),
      );
  };
  return !classes.flatMap((one) => [one, ...subclassesOf(one, project)]).some(fits);
}

/** The parameter that the node names with no condition in between, if a template may pass it. */
function openParameterAt(
  node: ts.Expression,
  project: Project,
): ts.ParameterDeclaration | undefined {
  const binding = namedBinding(node, project);
  if (!binding || !ts.isParameter(binding) || !isFunction(binding.parent)) return undefined;
  const isOpen =
    isConstant(binding, project) &&
    !isGuarded(node, binding) &&
    callersOf(binding.parent, project).escapes.some(({ to }) => to === "unread");
  return isOpen ? binding : undefined;
}

/** The expressions whose value `node` has whenever they are evaluated. */
function handedTo(
  node: ts.Expression,
  makesTarget: (code: ts.Node) => boolean,
  project: Project,
): readonly ts.Expression[] {
  if (ts.isCallExpression(node)) {
    const { functions, unseen } = calleesOf(node.expression, project);
    const [only, other] = functions;
    const isKnown = only && !other && !unseen;
    const results = isKnown ? returnedBy(only) : [];
    // Which of several objects a function makes is up to its arguments. A placeholder in a list is
    // not, and of several overrides, one that makes the class is the one that is meant.
    const placeholders = (isKnown ? [only] : functions.filter(makesTarget))
      .flatMap(settledResultsOf)
      .filter((one) => ts.isArrayLiteralExpression(unwrap(one)));
    return [...(results.length === 1 ? results : []), ...placeholders];
  }
  const binding = namedBinding(node, project);
  if (!binding || !isConstant(binding, project) || isGuarded(node, binding)) return [];
  if (ts.isVariableDeclaration(binding)) return binding.initializer ? [binding.initializer] : [];
  if (!ts.isParameter(binding) || !isFunction(binding.parent) || binding.dotDotDotToken) return [];
  const index = parametersOf(binding.parent).indexOf(binding);
  return callersOf(binding.parent, project).calls.flatMap(({ list }) => list[index] ?? []);
}

/** What the function returns, and of `load().then(a).catch(b)` what `a` and `b` do. */
function settledResultsOf(code: FunctionNode): ts.Expression[] {
  const settled = (outer: ts.Expression): ts.Expression[] => {
    const node = unwrap(outer);
    if (ts.isAwaitExpression(node)) return settled(node.expression);
    const callee = ts.isCallExpression(node) ? unwrap(node.expression) : node;
    const name = isAccess(callee) && accessedName(callee);
    if (!ts.isCallExpression(node) || !isAccess(callee) || (name !== "then" && name !== "catch"))
      return [outer];
    const own = node.arguments.flatMap((one) => (isFunction(one) ? settledResultsOf(one) : []));
    return name === "catch" ? [...settled(callee.expression), ...own] : own;
  };
  return returnedBy(code).flatMap(settled);
}

/** Whether a condition or an early exit stands between `start` and the node, in the scope of `start`. */
function isGuarded(node: ts.Node, start: ts.Node): boolean {
  for (let inner = node; !contains(inner, start) && !ts.isSourceFile(inner); inner = inner.parent) {
    const { parent } = inner;
    const isFirst = ts.forEachChild(parent, (child) => child) === inner;
    const isBranch =
      ts.isIfStatement(parent) ||
      ts.isSwitchStatement(parent) ||
      (alternativesOf(parent).length > 0 && !isWrapper(parent) && !isAssignment(parent));
    const earlier =
      statementsOf(parent)?.filter(({ pos, end }) => end <= inner.pos && pos >= start.pos) ?? [];
    if (
      (isBranch && !isFirst) ||
      earlier.some((one) => descendants(one, isExit, (part) => !isFunction(part)).length > 0)
    )
      return true;
  }
  return false;
}

/** A class that is constructed, is not the target, and has the method that `receiver` is in. */
function siblingRunning(
  receiver: ts.Expression,
  isTarget: (one: ClassNode) => boolean,
  project: Project,
) {
  const method = thisOwnerOf(receiver);
  if (
    !method ||
    !isFunction(method) ||
    !ts.isClassLike(method.parent) ||
    isStatic(method) ||
    isGuarded(receiver, method.name ?? method)
  )
    return undefined;
  const name = declaredName(method.name);
  const runsIt = (one: ClassNode) =>
    name === undefined || findMember(one, name, project).some((member) => member === method);
  const others = [method.parent, ...subclassesOf(method.parent, project)].filter(
    (one) => !isTarget(one) && runsIt(one),
  );
  return firstOf(others, (one) => directConstructionOf(one, project));
}

/** A `new` of this very class, and not of a subclass. */
export function directConstructionOf(owner: ClassNode, project: Project): ts.Node | undefined {
  return flowOfClass(owner, project).uses.find(
    ({ kind, node }) =>
      kind === "invoke" &&
      ts.isNewExpression(node) &&
      classNamedBy(node.expression, project) === owner,
  )?.node;
}

/**
 * Whether no code can make an instance for the code at `at`: nothing constructs the class, hands it
 * on or takes its prototype. What a test makes only serves tests.
 */
export function isNeverConstructed(owner: ClassNode, at: ts.Node, project: Project): boolean {
  const mayMake = (use: Use) => {
    if (isForTestsOnly(use.node, at, project)) return false;
    // The flow of a class ends at the namespace that exports it.
    if (
      ts.isClassDeclaration(use.node) &&
      ts.isModuleBlock(use.node.parent) &&
      use.kind === "escape"
    )
      return valueMentionsOf(use.node, project).some((one) => !isForTestsOnly(one, at, project));
    // A file that cannot be read is no evidence that a check would pass.
    if (use.kind === "escape") return use.to !== "mock" && use.to !== "unread";
    return use.kind === "invoke" || (use.kind === "read" && use.name === "prototype");
  };
  return (
    isOwnCode(owner, project) &&
    [owner, ...subclassesOf(owner, project)].every(
      (one) => !flowOfClass(one, project).uses.some(mayMake),
    )
  );
}

function valueMentionsOf(owner: ts.ClassDeclaration, project: Project): ts.Node[] {
  return occurrencesOf(nameOfClass(owner), project).filter(
    (name) =>
      name !== owner.name &&
      !isInType(name) &&
      classOfType(project.checker.getTypeAtLocation(name)) === owner,
  );
}

/** A dependency's abstract class that neither its own typings nor the project extend. */
export const mayOnlyBeImplemented = memo((owner: ClassNode, project: Project): boolean => {
  if (!isAbstractClass(owner) || isOwnCode(owner, project)) return false;
  return !project.program
    .getSourceFiles()
    .filter(({ text }) => text.includes(owner.name?.text ?? ""))
    .some((file) =>
      descendants(file, ts.isClassLike).some((one) => baseOf(one, project) === owner),
    );
});
