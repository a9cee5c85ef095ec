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
  rangeContains,
  skipWrappers,
  textOf,
  thisBinderOf,
} from "../../ast/estree/tree.ts";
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
  { origins: { source } }: ProxyModel,
): { readonly name: string; readonly edits: Edits } | undefined {
  const fn = [...handler.traps.values()].find((trap) => trap && rangeContains(trap, node));
  const name = fn && parameterName(fn, 0);
  if (!fn || !name || !rangeContains(node, self)) return undefined;
  const parameter = variableNamed(name, node, source)?.defs[0]?.name;
  if (parameter !== valueParametersOf(fn)[0]) return undefined;
  const isPlainRead =
    node.type === AST.MemberExpression &&
    node.computed &&
    node.property.type === AST.Identifier &&
    /^(?:Return|Arrow|VariableDeclarator|Conditional|Logical|Binary)/.test(node.parent.type);
  const edit = isPlainRead
    ? { range: node.range, text: `Reflect.get(${name}, ${textOf(node.property, source)})` }
    : { range: self.range, text: name };
  return { name, edits: [edit] };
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
  const text = textOf(object, source);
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
