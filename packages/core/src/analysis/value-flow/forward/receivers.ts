// Follows a value as the receiver of a member access, and on as `this`.
import ts from "typescript";
import {
  accessedName,
  callOf,
  declaredName,
  isAccess,
  isDecorated,
  isFunction,
  isStatic,
  isSuper,
  isThis,
  receiversIn,
  returnedBy,
  unwrap,
  wrapped,
  writeTo,
} from "../../../ast/ts/bound-syntax.ts";
import type { Access } from "../../../ast/ts/expressions.ts";
import { quoted } from "../../../ast/ts/tree.ts";
import { isOpaque, isReadBy, type Path, RESULT } from "../../../model/path.ts";
import { type Aspect, IMPLICIT_MEMBERS } from "../../../platform/aspects.ts";
import { bindingOf, isOwnCode } from "../../program/bindings.ts";
import { type ClassNode, classOfType, enclosingClass } from "../../program/classes.ts";
import { baseOf, classNamedBy, findMember, foreignBaseOf, lineageOf } from "../hierarchy.ts";
import { isInstalledUnnamed, lentMethodsAt } from "../lent-methods.ts";
import { assignmentsOf, functionsOf, isDescriptorAccessor } from "../members.ts";
import { originsOf } from "../origins.ts";
import type { Walker } from "../walker.ts";
import { followEmitterMember } from "./emitters.ts";
import { followModelledReceiver } from "./modelled-calls.ts";

type Shape = ClassNode | ts.ObjectLiteralExpression;

export function followAccess(walker: Walker, node: Access, path: Path): void {
  const name = accessedName(node);
  const write = writeTo(node);
  const call = callOf(node);
  const [step, ...rest] = path;
  if (call && name === "valueOf") walker.follow(call, path);
  if (step?.kind === "emitted") {
    followEmitterMember(walker, node, path);
    return;
  }
  if (step) {
    if (isOpaque(step)) walker.escape(node, "unknown", `is used in ${quoted(node)}`, path);
    if (isReadBy(step, name)) walker.follow(node, rest);

    if (call && step.kind === "item" && name === undefined && hasTextKey(node, walker))
      walker.escape(node, "unknown", `is used in ${quoted(node)}`, path);
    if (step.kind === "field" && name !== step.name) followIntoLentMethods(walker, node, path);
    if (step.kind === "result") followFunctionMember(walker, node, path);
    else if (name !== undefined && !write) followModelledReceiver(walker, node, path);
    else if (write?.value) followAsThisIn(walker, write.value, path);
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
    if (name === "hasOwnProperty" || name === "propertyIsEnumerable") walker.observe(call, "keys");
    if (name === "toLocaleString") walker.observe(call, "coerced");
    walker.uses.push({ kind: "call", node, name, call });
    enterMember(walker, node, name, "call");
    enterLentMethods(walker, node);
    followModelledReceiver(walker, node, path);
  } else {
    walker.uses.push({ kind: "read", node, name });
    const isTag = ts.isTaggedTemplateExpression(wrapped(node).parent);
    enterMember(walker, node, name, isTag ? "call" : "read");
  }
}

/** `store.bump()`, where `store` holds the value and has `bump` from elsewhere. */
function followIntoLentMethods(walker: Walker, callee: Access, path: Path): void {
  const { project } = walker;
  const { checker } = project;
  const type = callOf(callee) && checker.getTypeAtLocation(callee.expression);
  const owner = type && classOfType(checker.getApparentType(type));
  for (const code of lentMethodsAt(callee, owner ? [owner] : [], project))
    followAsThisIn(walker, code, path);
}

/** `widget.render()`, where the value has `render` from elsewhere than its class. */
function enterLentMethods(walker: Walker, callee: Access): void {
  const classes = [...walker.shapes].filter(ts.isClassLike);
  if (classes.length === 0) return;
  const { project } = walker;
  const name = accessedName(callee);
  const lent = lentMethodsAt(callee, classes, project, walker.claimed);
  for (const code of lent) enterAt(walker, code, callee);
  const isUnfound =
    name !== undefined &&
    lent.length === 0 &&
    isInstalledUnnamed(name, classes, project) &&
    classes.every((one) => assignmentsOf(one, name, project).length === 0);
  if (isUnfound)
    walker.escape(callee, "unknown", `runs ${quoted(callee)}, whose code cannot be found`, []);
}

/** `list[name]`, which is one of the array's methods and not an item. */
function hasTextKey(node: Access, { project: { checker } }: Walker): boolean {
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  const type = key && checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(key));
  return type === checker.getStringType();
}

/** `method` is stored in an object that holds the value, so its `this` holds the value too. */
export function followAsThisIn(walker: Walker, method: ts.Node, path: Path): void {
  const bare = ts.isExpression(method) ? unwrap(method) : method;
  const binding = ts.isIdentifier(bare) ? bindingOf(bare, walker.project) : undefined;
  const value = binding && ts.isVariableDeclaration(binding) ? binding.initializer : binding;
  const code = value ?? bare;
  if (!isFunction(code)) return;
  for (const receiver of receiversIn(code).filter(isThis)) walker.follow(receiver, path);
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

    const assigned =
      ts.isClassLike(shape) && name !== undefined ? assignmentsOf(shape, name, project) : [];
    for (const member of [...members, ...assigned]) {
      const runs = ts.isSetAccessor(member)
        ? how === "write"
        : ts.isGetAccessor(member)
          ? how !== "write"
          : how === "call" || (assigned.includes(member) && isDescriptorAccessor(member));
      if (runs) for (const code of functionsOf(member, walker.project)) enterAt(walker, code, at);
    }
  }
}

/** Follows `this` in the methods that an observation calls implicitly, such as `toString`. */
export function enterImplicit(walker: Walker, at: ts.Node, aspect: Aspect): void {
  for (const shape of walker.shapes) {
    const called = (IMPLICIT_MEMBERS[aspect] ?? []).flatMap((name) => [
      ...membersOf(walker, shape, name),
      ...(ts.isClassLike(shape) ? assignmentsOf(shape, name, walker.project) : []),
    ]);
    const all = membersOf(walker, shape, undefined);
    // Only a literal's getters are own properties.
    const readsValues = !ts.isClassLike(shape) && (aspect === "keys" || aspect === "json");
    const accessors = all.filter((one) =>
      aspect === "reshaped" ? ts.isSetAccessor(one) : readsValues && ts.isGetAccessor(one),
    );
    for (const code of [...called, ...accessors].flatMap((member) =>
      functionsOf(member, walker.project),
    )) {
      enter(walker, code);
      // `[Symbol.iterator]() { return this; }` has `next` called.
      if (aspect === "iterated" && returnsThis(code))
        walker.escape(at, "unknown", "is its own iterator", []);
    }
  }
}

function returnsThis(code: ts.Node): boolean {
  return isFunction(code) && returnedBy(code).some((one) => isThis(unwrap(one)));
}

function membersOf(walker: Walker, shape: Shape, name: string | undefined): readonly ts.Node[] {
  if (ts.isObjectLiteralExpression(shape))
    return shape.properties.filter((one) => (declaredName(one.name) ?? name) === name || !name);
  if (name !== undefined) return findMember(shape, name, walker.project);
  return lineageOf(shape, walker.project).flatMap(({ members }) =>
    members.filter((member) => !isStatic(member) && !ts.isConstructorDeclaration(member)),
  );
}

function enterAt(walker: Walker, code: ts.Node, at: Access | ts.BindingElement): void {
  enter(walker, code);
  if (!returnsThis(code)) return;
  // `return this` gives the value back to this caller, and to no other.
  if (ts.isBindingElement(at)) walker.followBinding(at, []);
  else walker.follow(ts.isGetAccessor(code) ? at : (callOf(at) ?? at), []);
}

function enter(walker: Walker, code: ts.Node): void {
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
  if (!returnsThis(code)) return;
  const callee = unwrap(call.expression);
  walker.follow(call, isAccess(callee) && accessedName(callee) === "bind" ? [RESULT] : []);
}
