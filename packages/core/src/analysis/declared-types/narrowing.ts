// Can the declarations behind a value say a narrower class? Each that the value comes through must
// only ever be given that class. A declared type ends the search; `any` and casts do not.
import ts from "typescript";
import {
  accessedName,
  alternativesOf,
  compilerOf,
  declaredName,
  isAccess,
  isAsync,
  isFunction,
  isInvocation,
  isNullish,
  parametersOf,
  returnedBy,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { castAt } from "../../ast/ts/casts.ts";
import { symbolOf } from "../../ast/ts/declarations.ts";
import type { Access, Invocation } from "../../ast/ts/expressions.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import { AWAITED, ENTRY, ITEM } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { declarationsOf } from "../effects/places.ts";
import {
  type Binding,
  bindingOf,
  isImportBinding,
  isOwnCode,
  referencesTo,
} from "../program/bindings.ts";
import type { ClassNode } from "../program/classes.ts";
import { modelOf } from "../program/models.ts";
import { callersOf } from "../value-flow/callers.ts";
import { functionsOf } from "../value-flow/members.ts";
import { type Escape, goesOutOfSight, type Use } from "../value-flow/use.ts";
import { flowOf } from "../value-flow/uses.ts";
import { declaredTypeNodeOf, typeArgumentHolding, type TypePath, typesAt } from "./annotations.ts";
import {
  classDeclaring,
  implementationsOf,
  overriddenBy,
  unnamedWriteTo,
  writesToMembers,
} from "./members.ts";
import { NarrowingSearch } from "./search.ts";

export interface Narrowing {
  /** Each place in a written type that would name the class, as the parts of its union. */
  readonly places: readonly (readonly ts.TypeNode[])[];
  /** What may bring another value in. `why` completes "It ...". */
  readonly doubts: readonly { readonly node: ts.Node; readonly why: string }[];
  /** The ways in which code that cannot be read gets to fill a declaration. */
  readonly escapes: readonly Escape[];
  /** Some value is seen to have the class. Without one, any type would do. */
  readonly isInhabited: boolean;
}

/** A change to more declarations than this is a redesign, and its search would go on and on. */
const MAX_STEPS = 400;

export function narrowingOf(
  value: ts.Expression,
  path: TypePath,
  classes: readonly ClassNode[],
  project: Project,
): Narrowing {
  const search = new NarrowingSearch(classes, project);
  search.visit(value, path);
  for (const [index, task] of search.tasks.entries()) {
    if (index === MAX_STEPS) search.doubt(value, "comes through too many declarations to follow");
    if (search.doubts.length + search.escapes.length > 0) break;
    if (task.kind === "value") checkValue(task.node, task.path, search);
    else if (task.kind === "result") checkResult(task.node, task.path, search);
    else checkDeclaration(task.node, task.path, search);
  }
  for (const [field, name] of search.fields)
    if (search.doubts.length + search.escapes.length === 0)
      checkUnnamedWrites(field, name, "flow", search);
  return search;
}

function checkUnnamedWrites(
  field: ts.Node,
  name: string,
  by: "type" | "flow",
  search: NarrowingSearch,
): void {
  const write = unnamedWriteTo(field, name, by, search.project);
  if (write) search.doubt(write, `may fill \`${name}\` with anything`);
}

function checkValue(node: ts.Expression, path: TypePath, search: NarrowingSearch): void {
  const { project } = search;
  const { checker } = project;
  if (isNullish(node) || ts.isOmittedExpression(node)) return;
  const cast = castAt(node, compilerOf(checker));
  if (cast) {
    // `[] as Job[]` declares, and `job as RetryJob` is only as true as its operand.
    if (!search.isNarrow(checker.getTypeAtLocation(node), path)) search.retype(cast.type, path);
    search.visit(cast.operand, path);
    return;
  }
  const alternatives = alternativesOf(node);
  const binding = ts.isIdentifier(node) ? bindingOf(node, project) : undefined;
  const isInferred =
    binding && ts.isVariableDeclaration(binding) && !declaredTypeNodeOf(binding, project);
  const initializer = isInferred && binding.initializer && withoutParentheses(binding.initializer);
  const isFromCast = initializer && castAt(initializer, compilerOf(checker));

  if (alternatives.length > 0) for (const one of alternatives) search.visit(one, path);
  else if (ts.isAwaitExpression(node)) search.visitAwaited(node.expression, path);
  else if (ts.isArrayLiteralExpression(node) && path[0] === "item")
    for (const item of node.elements)
      search.visit(
        ts.isSpreadElement(item) ? item.expression : item,
        ts.isSpreadElement(item) ? path : path.slice(1),
      );
  else if (!isFromCast && search.isNarrow(checker.getTypeAtLocation(node), path)) {
    search.isInhabited = true;
    // The compiler lets a `Player[]` be filled as an `Entity[]`.
    const holders = binding
      ? [declarationBehind(binding, project)]
      : isAccess(node)
        ? declarationsOf(node, project)
        : [];
    for (const one of holders.filter((holder) => isOwnCode(holder, project)))
      checkStores(one, path, search, "widened");
  } else if (binding) search.visitDeclaration(declarationBehind(binding, project), path);
  else if (isAccess(node)) checkAccess(node, path, search);
  else if (isInvocation(node)) checkCall(node, path, search);
  else search.doubt(node, "is not known to be one");
}

function withoutParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) && !isJavaScript(node)
    ? withoutParentheses(node.expression)
    : node;
}

function declarationBehind(binding: Binding, { checker }: Project): ts.Node {
  const symbol =
    isImportBinding(binding) && binding.name && symbolOf(binding.name, compilerOf(checker));
  return (symbol ? symbol.valueDeclaration : undefined) ?? binding;
}

function checkAccess(node: Access, path: TypePath, search: NarrowingSearch): void {
  const { project } = search;
  if (
    ts.isElementAccessExpression(node) &&
    typesAt(project.checker.getTypeAtLocation(node.expression), ["item"], project)
  )
    search.visit(node.expression, ["item", ...path]);
  else checkMember(node, declarationsOf(node, project), accessedName(node), path, search);
}

/** A field or an accessor, with all that may stand in for it. */
function checkMember(
  at: ts.Node,
  declared: readonly ts.Declaration[],
  name: string | undefined,
  path: TypePath,
  search: NarrowingSearch,
): void {
  const { project } = search;
  // An interface that no class implements describes data, which may come from anywhere. That is
  // asked first, since to find a literal's type checks the call around it.
  if (
    name === undefined ||
    implementationsOf(declared, name, project, classDeclaring).length === 0
  ) {
    search.doubt(at, "is no member of a class of the project's");
    return;
  }
  const members = implementationsOf(declared, name, project);
  for (const member of members) {
    if (ts.isPropertyAssignment(member)) search.visit(member.initializer, path);
    else if (ts.isShorthandPropertyAssignment(member)) search.visit(member.name, path);
    else if (ts.isGetAccessor(member)) search.visitResult(member, path);
    else if (ts.isSetAccessor(member))
      for (const one of member.parameters) search.retypeDeclaration(one, path);
    else search.visitDeclaration(member, path);
    if (!ts.isAccessor(member)) {
      search.fields.set(member, name);
      checkUnnamedWrites(member, name, "type", search);
    }
    search.checkExposure(member);
  }
  for (const write of writesToMembers(members, name, project)) search.visitWrite(write, path);
}

function checkCall(call: Invocation, path: TypePath, search: NarrowingSearch): void {
  const { project } = search;
  const [step, ...rest] = path;
  const model = modelOf(call, project);
  const written = step && ts.isNewExpression(call) && typeArgumentHolding(step, call, project);
  if (written) search.retype(written, rest);
  if (model) {
    const isEmpty = ts.isNewExpression(call) && !call.arguments?.length && step !== undefined;
    if (!isEmpty && !search.visitFlowsInto(call, model, ["result", ...path]))
      search.doubt(call, "is not known to be one");
    return;
  }
  const callee = unwrap(call.expression);
  const declared =
    ts.isCallExpression(call) && project.checker.getResolvedSignature(call)?.declaration;
  const name = isAccess(callee) ? accessedName(callee) : undefined;
  if (!declared || !isOwnCode(declared, project)) search.doubt(call, "is not known to be one");
  else if (
    !isAccess(callee) ||
    name === undefined ||
    !(ts.isMethodDeclaration(declared) || ts.isMethodSignature(declared))
  )
    search.visitResults(callee, path);
  else {
    const members = implementationsOf(declarationsOf(callee, project), name, project);
    const [replaced] = writesToMembers(members, name, project);
    if (replaced) search.doubt(replaced.parent, `replaces \`${name}\``);
    for (const member of members) {
      const code = ts.isFunctionLike(member) ? [member] : functionsOf(member, project);
      if (code.length === 0) search.doubt(member, "holds a function that cannot be read");
      for (const one of code) search.visitResult(one, path);
      search.checkExposure(member);
    }
  }
}

function checkResult(code: ts.SignatureDeclaration, path: TypePath, search: NarrowingSearch): void {
  const declared = declaredTypeNodeOf(code, search.project);
  if (declared && search.isNarrow(search.project.checker.getTypeFromTypeNode(declared), path)) {
    search.isInhabited = true;
    return;
  }
  search.retypeDeclaration(code, path);
  if (!isFunction(code)) return;
  if (code.asteriskToken || (isAsync(code) && path[0] !== "resolved"))
    search.doubt(code, "returns something else");
  for (const value of returnedBy(code)) {
    if (isAsync(code)) search.visitAwaited(value, path.slice(1));
    else search.visit(value, path);
  }
}

/** A variable, a parameter or a field. The assignments to a field are found with its other declarations. */
function checkDeclaration(node: ts.Node, path: TypePath, search: NarrowingSearch): void {
  const { project } = search;
  const isVariable =
    ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
  if (!isVariable && !ts.isPropertyDeclaration(node) && !ts.isPropertySignature(node)) {
    search.doubt(node, "is not known to hold one");
    return;
  }
  search.retypeDeclaration(node, path);
  if (ts.isPropertySignature(node)) return;
  if (node.initializer) search.visit(node.initializer, path);
  checkStores(node, path, search);
  if (!isVariable) return;
  for (const name of referencesTo(node, project)) if (writeTo(name)) search.visitWrite(name, path);

  if (ts.isParameter(node)) checkArguments(node, path, search);
  else if (ts.isBindingElement(node)) {
    const name =
      ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken
        ? declaredName(node.propertyName ?? node.name)
        : undefined;
    const member =
      name === undefined
        ? undefined
        : project.checker.getTypeAtLocation(node.parent).getProperty(name);
    checkMember(node, member?.declarations ?? [], name, path, search);
  } else if (ts.isForOfStatement(node.parent.parent) && !node.parent.parent.awaitModifier)
    search.visit(node.parent.parent.expression, ["item", ...path]);
  else if (!ts.isVariableStatement(node.parent.parent) && !node.initializer)
    search.doubt(node, "may hold anything");
}

function checkArguments(
  parameter: ts.ParameterDeclaration,
  path: TypePath,
  search: NarrowingSearch,
): void {
  const { project } = search;
  const code = parameter.parent;
  if (!isFunction(code) || parameter.dotDotDotToken) {
    search.doubt(parameter, "may be given anything");
    return;
  }
  // The compiler lets a method take less than the one that it stands in for.
  if (ts.isMethodDeclaration(code) && overriddenBy(code, project))
    search.doubt(code.name, "has to take what its base does");
  if (ts.isParameterPropertyDeclaration(parameter, code))
    checkMember(parameter, [parameter], parameter.name.text, path, search);
  const index = parametersOf(code).indexOf(parameter);
  const { calls, callbacks, escapes } = callersOf(code, project);
  search.escapes.push(...escapes.filter(({ to }) => to !== "mock"));
  if (calls.length + callbacks.length === 0) search.doubt(parameter, "has no caller in sight");
  for (const { node, list } of calls) {
    const argument = list[index];
    if (list.slice(0, index + 1).some(ts.isSpreadElement))
      search.doubt(node, "spreads its arguments");
    else if (argument) search.visit(argument, path);
  }
  for (const call of callbacks) {
    const model = modelOf(call, project);
    const slot = (["param0", "param1", "param2", "param3"] as const)[index];
    if (!model || !slot || !search.visitFlowsInto(call, model, [0, slot, ...path]))
      search.doubt(call, "may pass anything");
  }
}

/**
 * What is put into a list or a Map, also through a name that has the wider type. Where its own type
 * says the class already, only the `"widened"` names can put in another.
 */
function checkStores(
  holder: ts.Node,
  path: TypePath,
  search: NarrowingSearch,
  only?: "widened",
): void {
  const { project } = search;
  for (const [depth, step] of path.entries()) {
    if (step === "resolved") continue;
    const [outer, inner] = [path.slice(0, depth), path.slice(depth + 1)];
    const start = {
      node: holder,
      path: outer.map((one) => ({ item: ITEM, entry: ENTRY, resolved: AWAITED })[one]),
    };
    const isWidened = (use: Use) =>
      (use.kind === "write" || (use.kind === "call" && !!modelOf(use.call, project))) &&
      !search.isNarrow(project.checker.getTypeAtLocation(use.node.expression), path.slice(depth));
    for (const use of flowOf([start], project).uses) {
      if (only && !isWidened(use)) continue;
      if (goesOutOfSight(use)) search.escapes.push(use);
      else if (use.kind === "observe" && use.aspect === "reshaped")
        search.doubt(use.node, "may store anything");
      else if (use.kind === "write" && use.name !== "length") search.visitWrite(use.node, inner);
      else if (use.kind === "call") {
        const model = modelOf(use.call, project);
        if (model) search.visitFlowsInto(use.call, model, ["this", step, ...inner]);
        else search.doubt(use.call, "may store anything");
      }
    }
  }
}
