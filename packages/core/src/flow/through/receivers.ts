// Follows a value as the receiver of a member access, and on as `this`.
import ts from "typescript";
import {
  accessedName,
  callOf,
  declaredName,
  isAccess,
  isSuper,
  isThis,
  unwrap,
  wrapped,
  writeTo,
  type Access,
} from "../../syntax/expressions.ts";
import { isFunction, isStatic, receiversIn, returnedBy } from "../../syntax/functions.ts";
import { isDecorated, quoted } from "../../syntax/tree.ts";
import { isOwnCode } from "../bindings.ts";
import {
  baseOf,
  classNamedBy,
  enclosingClass,
  findMember,
  foreignBaseOf,
  lineageOf,
  type ClassNode,
} from "../classes.ts";
import { originsOf } from "../origins.ts";
import { isReadBy, RESULT, type Path } from "../path.ts";
import type { Walker } from "../walker.ts";
import { followCollectionMember } from "./collections.ts";

type Shape = ClassNode | ts.ObjectLiteralExpression;

export function followAccess(walker: Walker, node: Access, path: Path): void {
  const name = accessedName(node);
  const write = writeTo(node);
  const call = callOf(node);
  const [step, ...rest] = path;
  if (step) {
    if (isReadBy(step, name)) walker.follow(node, rest);
    if (step.kind === "result") followFunctionMember(walker, node, path);
    else if (name !== undefined && !write) followCollectionMember(walker, node, name, path);
    return;
  }
  if (name === "__proto__" && write) walker.uses.push({ kind: "swap", node: write.node });
  else if (name === "__proto__" || (name === "constructor" && !write))
    walker.observe(node, "class");
  else if (write) {
    walker.uses.push({ kind: "write", node, name, write });
    enterMember(walker, node, name, "write");
    if (write.reads) enterMember(walker, node, name, "read");
  } else if (call) {
    walker.uses.push({ kind: "call", node, name, call });
    enterMember(walker, node, name, "call");
    followCollectionMember(walker, node, name, path);
  } else {
    walker.uses.push({ kind: "read", node, name });
    const isTag = ts.isTaggedTemplateExpression(wrapped(node).parent);
    enterMember(walker, node, name, isTag ? "call" : "read");
  }
}

/** `make.call(...)`, `make.bind(...)` and `Class.prototype`, where the result holds the value. */
function followFunctionMember(walker: Walker, node: Access, path: Path): void {
  const name = accessedName(node);
  const call = callOf(node);
  if (call && name === "bind") walker.follow(call, path);
  else if (call && (name === "call" || name === "apply")) walker.follow(call, path.slice(1));
  else if (name === "prototype" && path.length > 1) walker.follow(node, path.slice(1));
}

/** Follows `this` in whatever runs when the member is used. */
export function enterMember(
  walker: Walker,
  at: Access | ts.BindingElement,
  name: string | undefined,
  how: "read" | "write" | "call",
): void {
  const { project } = walker;
  const home = isAccess(at) && isSuper(at.expression) ? enclosingClass(at) : undefined;
  const base = home && baseOf(home, project);
  for (const shape of home ? (base ? [base] : []) : walker.shapes) {
    const members = membersOf(walker, shape, name);
    const isForeign = members.length === 0 || !members.every((one) => isOwnCode(one, project));
    const foreign = ts.isClassLike(shape) && isForeign && foreignBaseOf(shape, project);
    if (foreign && !foreign.isBuiltIn && how === "call")
      walker.escape(at, "inherited", `runs ${quoted(at)}, whose code cannot be seen`, []);

    for (const member of members) {
      const runs = ts.isSetAccessor(member)
        ? how === "write"
        : ts.isGetAccessor(member)
          ? how !== "write"
          : how === "call";
      if (runs) for (const code of codeOf(walker, member)) enterAt(walker, code, at);
    }
  }
}

function membersOf(walker: Walker, shape: Shape, name: string | undefined): readonly ts.Node[] {
  if (ts.isObjectLiteralExpression(shape))
    return shape.properties.filter((one) => (declaredName(one.name) ?? name) === name || !name);
  if (name !== undefined) return findMember(shape, name, walker.project);
  return lineageOf(shape, walker.project).flatMap(({ members }) =>
    members.filter((member) => !isStatic(member) && !ts.isConstructorDeclaration(member)),
  );
}

/** A method is its own code; a field's is each function that it may hold. */
function codeOf(walker: Walker, member: ts.Node): ts.Node[] {
  if (isFunction(member)) return [member];
  const value = ts.isShorthandPropertyAssignment(member)
    ? member.name
    : (ts.isPropertyAssignment(member) || ts.isPropertyDeclaration(member)) && member.initializer;
  const origins = value ? originsOf(value, walker.project) : [];
  return origins.flatMap((origin) => (origin.kind === "function" ? [origin.node] : []));
}

function enterAt(walker: Walker, code: ts.Node, at: Access | ts.BindingElement): void {
  enter(walker, code);
  if (!isFunction(code) || !returnedBy(code).some((one) => isThis(unwrap(one)))) return;
  // `return this` gives the value back to this caller, and to no other.
  if (ts.isBindingElement(at)) walker.followBinding(at, []);
  else walker.follow(ts.isGetAccessor(code) ? at : (callOf(at) ?? at), []);
}

export function enter(walker: Walker, code: ts.Node): void {
  if (walker.entered.has(code)) return;
  walker.entered.add(code);
  if (isDecorated(code)) walker.escape(code, "inherited", "runs a decorated member", []);
  for (const receiver of receiversIn(code)) {
    if (isThis(receiver) || isAccess(receiver.parent)) walker.follow(receiver, []);
  }
}

/** Where `node` makes the object, notes its shape and follows `this` through its constructors. */
export function enterConstruction(walker: Walker, node: ts.Node): void {
  if (ts.isObjectLiteralExpression(node)) walker.shapes.add(node);
  if (!ts.isNewExpression(node)) return;
  const { project } = walker;
  const made = classNamedBy(node.expression, project);
  if (made) walker.shapes.add(made);
  for (const origin of originsOf(node.expression, project)) {
    if (origin.kind === "function")
      walker.escape(node, "unknown", "is made by a function whose methods cannot be seen", []);
    if (origin.kind !== "class") continue;
    walker.shapes.add(origin.node);
    for (const member of lineageOf(origin.node, project).flatMap(({ members }) => members)) {
      const isInitialiser = ts.isPropertyDeclaration(member) && !isStatic(member);
      if (isInitialiser || ts.isConstructorDeclaration(member)) enter(walker, member);
    }
  }
}

/** The value is the `this` argument of `call`, `apply` or `bind`. */
export function followThisArgument(walker: Walker, call: ts.CallExpression, code: ts.Node): void {
  enter(walker, code);
  if (!isFunction(code) || !returnedBy(code).some((one) => isThis(unwrap(one)))) return;
  const callee = unwrap(call.expression);
  walker.follow(call, isAccess(callee) && accessedName(callee) === "bind" ? [RESULT] : []);
}
