// The edits that the Proxy rules suggest. Each gives none where it cannot be sure to be valid.
import {
  isReassigned,
  type ParsedSource,
  referencedVariable,
  variableNamed,
} from "../../ast/estree/scopes.ts";
import {
  AST,
  descendantsOf,
  type ESFunction,
  type Node,
  outermostWrapper,
  rangeContains,
  skipWrappers,
  staticKeyOf,
  textOf,
  thisBinderOf,
} from "../../ast/estree/tree.ts";
import { annotatedTypeOf } from "../classes.ts";
import type { Suggestion } from "../finding.ts";
import type { Reentry } from "./estimate/state.ts";
import type { AbstractMember } from "./estimate/values.ts";
import type { HandlerModel, ProxyModel } from "./model.ts";
import { valueParametersOf } from "./origins/origins.ts";
import { UNDECLARED } from "./undeclared-keys.ts";

export type Edits = Suggestion["edits"];

export function insert(offset: number, text: string): Edits[number] {
  return { range: [offset, offset], text };
}

export function parameterName(fn: ESFunction, index: number): string | undefined {
  const parameter = valueParametersOf(fn)[index];
  return parameter?.type === AST.Identifier ? parameter.name : undefined;
}

/** The JSDoc comment before the function, or before the member or variable that holds it. */
export function docCommentOf(fn: ESFunction, { text }: ParsedSource): string {
  const holder = fn.type === AST.FunctionDeclaration ? fn : fn.parent;
  const start = holder.type === AST.VariableDeclarator ? holder.parent.range[0] : holder.range[0];
  const before = text.slice(0, start).trimEnd();
  return before.endsWith("*/") ? before.slice(before.lastIndexOf("/*")) : "";
}

/** The text of a parameter's type, in TypeScript or in JSDoc. */
export function declaredTypeOfParameter(
  fn: ESFunction,
  index: number,
  source: ParsedSource,
): string | undefined {
  const parameter = valueParametersOf(fn)[index];
  const tags = [...docCommentOf(fn, source).matchAll(/@param\s*\{(.*?)\}\s*([\w$]+)/g)];
  const documented = tags.find(([, , name]) => name === parameterName(fn, index))?.[1];
  return (parameter && annotatedTypeOf(parameter, source)) ?? documented;
}

/** The name of a trap's first parameter, if it means the target at a node and is typed as an object. */
export function targetNameAt(node: Node, fn: ESFunction, source: ParsedSource): string | undefined {
  const name = parameterName(fn, 0);
  const variable = name === undefined ? undefined : variableNamed(name, node, source);
  if (!variable || variable.defs[0]?.name !== valueParametersOf(fn)[0] || isReassigned(variable))
    return undefined;
  return declaredTypeOfParameter(fn, 0, source) === "unknown" ? undefined : name;
}

/** The line break and indentation before a node, or a space if it does not start its line. */
export function gapBefore(node: Node, { text }: ParsedSource): string {
  const lineStart = text.lastIndexOf("\n", node.range[0]);
  const indent = text.slice(lineStart + 1, node.range[0]);
  if (lineStart < 0 || indent.trim() !== "") return " ";
  return `${text[lineStart - 1] === "\r" ? "\r\n" : "\n"}${indent}`;
}

/** The same operation, on the target. */
export function useTarget(
  { node, proxy: self }: Reentry,
  handler: HandlerModel,
  proxy: ProxyModel,
): { readonly name: string; readonly edits: Edits } | undefined {
  const { origins, target } = proxy;
  const { source } = origins;
  const fn = [...handler.traps.values()].find((trap) => trap && rangeContains(trap, node));
  const name = fn && targetNameAt(node, fn, source);
  if (!fn || !name || !rangeContains(node, self)) return undefined;
  const replace = ({ range }: Node, text: string) => ({ name, edits: [{ range, text }] });
  const wrapper = outermostWrapper(self);
  const member = wrapper.parent;
  // Reflect.get(receiver, key), key in receiver
  if (member?.type !== AST.MemberExpression || member.object !== wrapper) {
    const takesAnyObject =
      member?.type === AST.BinaryExpression ||
      (member?.type === AST.CallExpression && member.callee !== wrapper);
    return takesAnyObject ? replace(self, name) : undefined;
  }
  const written = staticKeyOf(member);
  const isLacking = (end: Node) =>
    origins.shapeOf(end).isComplete && !origins.shapeOf(end).members.has(written ?? "");
  // Only the trap could have answered that name.
  if (written !== undefined && origins.endsOf(target.trail).some(isLacking)) return undefined;
  // A receiver is typed `any` and a target is not, so the access is left to `Reflect`.
  const key = member.computed ? textOf(member.property, source) : JSON.stringify(written);
  const user = member.parent;
  if (user.type === AST.AssignmentExpression && user.left === member) {
    const isPlain = user.operator === "=" && user.parent.type === AST.ExpressionStatement;
    return isPlain
      ? replace(user, `Reflect.set(${name}, ${key}, ${textOf(user.right, source)})`)
      : undefined;
  }
  const isRead =
    /^(?:Return|Arrow|VariableDeclarator|Conditional|Logical|Binary|If|Member|Template|Assignment)/.test(
      user.type,
    );
  return isRead && !member.optional ? replace(member, `Reflect.get(${name}, ${key})`) : undefined;
}

/** A `set` trap after the `get` trap, which writes where that one reads. */
export function addSetTrap(
  handler: HandlerModel,
  proxy: ProxyModel,
  { owner }: AbstractMember,
): Edits | undefined {
  const { source } = proxy.origins;
  const fn = handler.traps.get("get");
  const property = fn?.parent;
  const isMethod = property?.type === AST.MethodDefinition;
  if (!fn || !property || !(isMethod || property.parent === handler.node)) return undefined;
  const [target, key] = [parameterName(fn, 0), parameterName(fn, 1)];
  const object = standaloneForm(owner.node, fn, source);
  if (!target || !key || !object) return undefined;

  const names = [...descendantsOf(object)].map((node) => node.type === AST.Identifier && node.name);
  const value = ["value", "newValue"].find((name) => ![...names, target, key].includes(name));
  if (!value) return undefined;
  const own = handler.estimate("get", { key: UNDECLARED, holder: proxy.target.place });
  const readsTarget = own?.results.some(({ members }) => members[0]?.owner.role === "target");
  // Where both have the name, a write must go to the one that is read.
  const [firstAsked] = handler.estimate("get", { key: UNDECLARED })?.asked ?? [];
  if (readsTarget && firstAsked !== proxy.target.place) return undefined;
  if (object === owner.node && mayBeMissing(object, fn, source)) return undefined;
  // `inner!` and `inner as object` keep what lets them compile.
  const typed = object === owner.node ? outermostWrapper(object) : object;
  const text = textOf(typed.type === AST.SequenceExpression ? object : typed, source);
  const destination = readsTarget ? `${key} in ${target} ? ${target} : ${text}` : text;
  // A handler that annotates its parameters may have no type to give them.
  const annotated = valueParametersOf(fn)
    .slice(0, 2)
    .map((parameter) => textOf(parameter, source));
  const annotation = annotated.some((parameter) => parameter.includes(":")) ? ": unknown" : "";
  const parameters = `(${annotated.join(", ")}, ${value}${annotation})`;
  const write = `Reflect.set(${destination}, ${key}, ${value})`;
  const usesHandler = [...descendantsOf(object)].some(
    (node) => node.type === AST.ThisExpression && thisBinderOf(node) === fn,
  );
  const trap =
    isMethod || usesHandler
      ? `set${parameters} { return ${write}; }`
      : `set: ${parameters} => ${write}`;
  return [insert(property.range[1], `${isMethod ? "" : ","}${gapBefore(property, source)}${trap}`)];
}

/** An expression that gives the same object in another trap, where this one has not run. */
function standaloneForm(object: Node, fn: ESFunction, source: ParsedSource): Node | undefined {
  if (!rangeContains(fn, object)) return undefined;
  const variable = referencedVariable(object, source);
  const declaration = variable?.defs[0]?.node;
  const startsEmpty =
    declaration?.type === AST.VariableDeclarator &&
    (!declaration.init || skipWrappers(declaration.init).type === AST.Literal);
  let form = object;
  if (variable && startsEmpty) {
    // `instance ??= create()`
    const filling = variable.references
      .map(({ identifier }) => identifier.parent)
      .find((node) => node.type === AST.AssignmentExpression && rangeContains(fn, node));
    if (filling?.type !== AST.AssignmentExpression || filling.operator === "=") return undefined;
    form = filling;
  }
  const usesLocal = [...descendantsOf(form)].some((node) => {
    const isName = node.parent?.type !== AST.MemberExpression || node.parent.object === node;
    const local = isName ? referencedVariable(node, source) : undefined;
    const name = local?.defs[0]?.name;
    if (!local || !name || !rangeContains(fn, name)) return false;
    return name !== valueParametersOf(fn)[0] || isReassigned(local);
  });
  return usesLocal ? undefined : form;
}

/** The `get` trap tests for the object, as in `inner?.[key]`, and `Reflect.set` would throw without one. */
function mayBeMissing(object: Node, fn: ESFunction, source: ParsedSource): boolean {
  const text = textOf(object, source);
  if (text.includes("?.")) return true;
  return [...descendantsOf(fn.body)].some((node) => {
    const user = outermostWrapper(node).parent;
    if (node.type !== object.type || !user || textOf(node, source) !== text) return false;
    if (user.type === AST.MemberExpression) return user.optional;
    if (user.type === AST.BinaryExpression) return user.operator !== "in";
    return /^(?:If|Unary|Logical|Conditional)/.test(user.type);
  });
}
