// Follows a value into whatever keeps it: variables, patterns, literals and fields.
import ts from "typescript";
import {
  accessedName,
  declaredName,
  isAccess,
  isDecorated,
  isStatic,
  isSuper,
  receiversIn,
  unwrap,
} from "../../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../../ast/ts/tree.ts";
import {
  field,
  isIterated,
  isOpaque,
  isReadBy,
  ITEM,
  type Path,
  RESULT,
  type Step,
} from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import { EVENT_HANDLER } from "../../../platform/global-functions.ts";
import { bindingOf, isImportBinding, isOwnCode } from "../../program/bindings.ts";
import {
  type ClassNode,
  enclosingClass,
  isPrivate,
  type Member,
  nameOfClass,
} from "../../program/classes.ts";
import { isExportsObject } from "../../program/modules.ts";
import { evaluationsOf } from "../../program/unbound-names.ts";
import { findMember, lineageOf, subclassesOf } from "../hierarchy.ts";
import { methodsSpreadFrom } from "../lent-methods.ts";
import { possibleUsesOf, settersOn } from "../members.ts";
import { originsOf } from "../origins.ts";
import { stepToElement } from "../slots.ts";
import { templateUseOf } from "../templates.ts";
import type { Walker } from "../walker.ts";
import { isBareEmitter } from "./emitters.ts";
import { enterMember, followAsThisIn } from "./receivers.ts";
import { isCalledOnlyByName, isConfinedService } from "./services.ts";

type Named = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

/** Whatever `node` declares or evaluates to holds the value. */
export function followDeclaration(walker: Walker, node: ts.Node, path: Path): void {
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node))
    followName(walker, node, path);
  else if (ts.isClassLike(node)) followClass(walker, node, path);
  else if (ts.isFunctionDeclaration(node) || isImportBinding(node))
    walker.followBinding(node, path);
  else if (ts.isConstructorDeclaration(node)) followClass(walker, node.parent, path);
  else if (ts.isObjectLiteralElementLike(node) && ts.isObjectLiteralExpression(node.parent))
    followLiteral(walker, node.parent, [field(declaredName(node.name)), ...path]);
  else if (ts.isClassElement(node)) followMember(walker, node, path);
  else if (ts.isObjectLiteralExpression(node)) followLiteral(walker, node, path);
  else if (ts.isJsxAttributes(node)) walker.follow(node, path);
  else if (ts.isExpression(node)) {
    if (ts.isFunctionExpression(node)) walker.followBinding(node, path);
    walker.follow(node, path);
  } else walker.escape(node, "unknown", "is held by something that cannot be followed", path);
}

export function followName(walker: Walker, declaration: Named, path: Path): void {
  const { name } = declaration;
  if (ts.isIdentifier(name)) {
    walker.followBinding(declaration, path);
    if (
      ts.isParameter(declaration) &&
      ts.isParameterPropertyDeclaration(declaration, declaration.parent)
    )
      followMember(walker, declaration, path);
    return;
  }
  if (!walker.isNew(name, "pattern", path)) return;
  const [step, ...rest] = path;
  const isArray = ts.isArrayBindingPattern(name);
  if (isArray && !step) walker.observe(name, "iterated");
  if (isOpaque(step)) walker.escape(name, "unknown", "is destructured", path);
  for (const element of name.elements) {
    if (ts.isOmittedExpression(element)) continue;
    const key = isArray ? undefined : declaredName(element.propertyName ?? element.name);
    if (step && isArray && isKeyOfEntry(element, walker.project)) continue;
    if (step) {
      // The items of a rest element have new indexes.
      if (element.dotDotDotToken)
        followName(walker, element, isArray && isIterated(step) ? [ITEM, ...rest] : path);
      else if (isArray && step.kind === "entry") followName(walker, element, [ITEM, ...rest]);
      else if (isTakenBy(element, step, walker.project)) followName(walker, element, rest);
    } else if (isArray) continue;
    else if (element.dotDotDotToken) walker.observe(element, "keys");
    else if (key === "constructor" || key === "__proto__") walker.observe(element, "class");
    else {
      walker.uses.push({ kind: "read", node: element, name: key });
      enterMember(walker, element, key, "read");
    }
  }
}

/** `id` in `[id, tool]`, where the pair is a tuple that starts with a string. */
function isKeyOfEntry(element: ts.BindingElement, { checker }: Project): boolean {
  if (element.parent.elements[0] !== element || element.dotDotDotToken) return false;
  const isString = checker.getTypeAtLocation(element).flags & ts.TypeFlags.String;
  return !!isString && checker.isTupleType(checker.getTypeAtLocation(element.parent));
}

function isTakenBy(element: ts.BindingElement, step: Step, project: Project): boolean {
  const taken = stepToElement(element, project);
  return taken.kind === "field" ? isReadBy(step, taken.name) : isIterated(step);
}

export function followAssignment(walker: Walker, left: ts.Expression, path: Path): void {
  const { project } = walker;
  const target = unwrap(left);
  if (isExportsObject(target, project)) walker.followModule(target, path);
  else if (ts.isIdentifier(target)) {
    const binding = bindingOf(target, project);
    if (binding && isOwnCode(binding, project)) walker.followBinding(binding, path);
    else {
      const to = isHandler(target.text, path) ? "dependency" : "unknown";
      walker.escape(target, to, `is stored in the global ${quoted(target)}`, path);
    }
  } else if (!isAccess(target)) walker.escape(target, "unknown", "is destructured", path);
  else if (accessedName(target) === "__proto__")
    walker.escape(target, "unknown", "becomes a prototype", path);
  else followInto(walker, target.expression, [field(accessedName(target)), ...path]);
}

/** Only the platform reads a function back from `onmessage`, where any file may read another global. */
function isHandler(name: string, path: Path): boolean {
  return path.length === 0 && EVENT_HANDLER.test(name);
}

/** The value is put into the object that `container` evaluates to, so all its aliases have it. */
export function followInto(walker: Walker, container: ts.Expression, path: Path): void {
  const how = `is stored in ${quoted(container)}`;
  const [step, ...rest] = path;
  if (step?.kind === "field" && step.name !== undefined) {
    for (const { parameters } of settersOn(container, step.name, walker.project))
      for (const parameter of parameters) followName(walker, parameter, rest);
  }
  const isHandled = step?.kind === "field" && isHandler(step.name ?? "", rest);
  for (const origin of originsOf(container, walker.project)) {
    const isOwn = origin.kind === "made" || origin.kind === "instance";
    if (step?.kind === "emitted" && isOwn && !isBareEmitter(origin, walker.project))
      walker.escape(container, "dependency", `is emitted by ${quoted(container)}`, rest);
    switch (origin.kind) {
      case "made":
        if (ts.isNewExpression(origin.node) && origin.path.length === 0) {
          for (const made of originsOf(origin.node.expression, walker.project))
            if (made.kind === "class") followReceivers(walker, made.node, path, false);
        }
        followDeclaration(walker, origin.node, [...origin.path, ...path]);
        break;
      case "instance":
        followInstances(walker, origin.node, path);
        break;
      case "class":
      case "function":
        followDeclaration(walker, origin.node, path);
        break;
      case "module":
        walker.followModule(
          origin.node === container.getSourceFile() ? container : origin.node,
          path,
        );
        break;
      case "outside":
        followDeclaration(walker, origin.node, [...origin.path, ...path]);
        walker.escape(
          container,
          origin.isGlobal && !isHandled ? "unknown" : "dependency",
          how,
          rest,
        );
        break;
      case "primitive":
        break;
      default:
        walker.escape(container, "unknown", how, path.slice(1));
    }
  }
}

export function followLiteral(walker: Walker, node: ts.ObjectLiteralExpression, path: Path): void {
  walker.follow(node, path);
  if (path.length === 0 || !walker.isNew(node, "methods", path)) return;
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property))
      for (const code of methodsSpreadFrom(property.expression, walker.project))
        followAsThisIn(walker, code, path);
    const own = ts.isShorthandPropertyAssignment(property) ? property.name : property;
    followAsThisIn(walker, ts.isPropertyAssignment(own) ? own.initializer : own, path);
  }
}

/** A class's field or getter holds the value, or with a leading result step its method does. */
export function followMember(walker: Walker, member: Member, path: Path): void {
  const owner = enclosingClass(member);
  if (!owner) return;
  if (isDecorated(member)) walker.escape(member, "dependency", "has a decorator", [RESULT]);
  const held = [field(declaredName(member.name)), ...path];
  if (isStatic(member)) followClass(walker, owner, held);
  else followInstances(walker, owner, held);
}

/** Every instance of the class may hold the value at `path`. */
function followInstances(walker: Walker, owner: ClassNode, path: Path): void {
  if (!walker.isNew(owner, "instances", path)) return;
  const at = templateUseOf(owner, path, walker.project);
  if (at) walker.escapeUnread(owner, { at, how: "is used by a template" }, path.slice(1));
  for (const call of evaluationsOf("this", owner.getSourceFile(), walker.project))
    if (contains(owner, call))
      walker.escape(call, "unread", `may be used by ${quoted(call)}`, path);

  const [step, ...rest] = path;
  if (step?.kind === "field" && step.name !== undefined) {
    // By name as well: a framework may make the instances, and hand them to typed code.
    for (const mention of possibleUsesOf(owner, step.name, walker.project)) {
      if (isAccess(mention)) walker.follow(mention, rest);
      else followName(walker, mention, rest);
    }
    const isHidden = step.name.startsWith("#");
    const isCode = rest[0]?.kind === "result";
    const isMethod = isCode || rest.length === 0;
    // A `private` field still shows in `JSON.stringify` and a spread.
    const isPrivateMember = findMember(owner, step.name, walker.project).some(isPrivate);
    if (isHidden || (isPrivateMember && (isCode || isConfinedService(owner, walker.project))))
      return;
    if (isMethod && isCalledOnlyByName(owner, step.name, walker.project)) return;
    // A method that returns `this` leads back to instances that are being followed already.
    const held = isCode ? rest.slice(1) : rest;
    if (lineageOf(owner, walker.project).some((one) => walker.hasSeen(one, "instances", held)))
      return;
  }
  if (step) followReceivers(walker, owner, path, false);
  followClass(walker, owner, [RESULT, ...path]);
}

function followReceivers(walker: Walker, owner: ClassNode, path: Path, statics: boolean): void {
  if (!walker.isNew(owner, statics ? "statics" : "receivers", path)) return;
  const { project } = walker;
  const family = [...lineageOf(owner, project), ...(statics ? [] : subclassesOf(owner, project))];
  for (const member of family.flatMap(({ members }) => members)) {
    if (isStatic(member) !== statics) continue;
    for (const receiver of receiversIn(member)) {
      if (!isSuper(receiver) || isAccess(receiver.parent)) walker.follow(receiver, path);
    }
  }
}

function followClass(walker: Walker, node: ClassNode, path: Path): void {
  if (!walker.isNew(node, "class", path)) return;
  walker.followBinding(node, path);
  if (ts.isClassExpression(node)) walker.follow(node, path);
  followReceivers(walker, node, path, true);
  if (isDecorated(node)) {
    const how = `belongs to \`${nameOfClass(node)}\`, which a decorator hands to a framework`;
    walker.escape(node, "dependency", how, []);
  }
}

/** `class Sub extends value`, or `value<T>`. */
export function followSubclass(
  walker: Walker,
  clause: ts.ExpressionWithTypeArguments,
  path: Path,
): void {
  if (!ts.isHeritageClause(clause.parent)) walker.follow(clause, path);
  else if (ts.isClassLike(clause.parent.parent)) {
    if (path.length === 0) walker.uses.push({ kind: "extend", node: clause.parent.parent });
    followClass(walker, clause.parent.parent, path);
  }
}
