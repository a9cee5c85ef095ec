// Object literals that serve as tables, and the variables that range over their keys.
import ts from "typescript";
import { declaredName, unwrap } from "../../ast/ts/bound-syntax.ts";
import { unique } from "../../base/collections.ts";
import { ITEM } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { isConstant, namedBinding } from "../program/bindings.ts";
import { builtInName } from "../program/external-names.ts";
import { modelOf, operandsOf } from "../program/models.ts";
import { originsOf } from "./origins.ts";
import type { Use } from "./use.ts";
import { flowOf } from "./uses.ts";

/** `tools`, for the `id` of `for (const id in tools)` or of `Object.entries(tools).map(([id]) => ...)`. */
export function tableWithKey(key: ts.Expression, project: Project): ts.Expression | undefined {
  const binding = namedBinding(key, project);
  if (!binding || !isConstant(binding, project)) return undefined;
  const loop = ts.isVariableDeclaration(binding) ? binding.parent.parent : undefined;
  if (loop && ts.isForInStatement(loop)) return loop.expression;
  const isFirst =
    ts.isBindingElement(binding) &&
    ts.isArrayBindingPattern(binding.parent) &&
    binding.parent.elements[0] === binding &&
    !binding.dotDotDotToken &&
    !binding.initializer;
  const list = listWithItem(isFirst ? binding.parent.parent : binding, project);
  const call = list && listingOf(list, project);
  if (
    !call ||
    builtInName(call.expression, project) !== (isFirst ? "Object.entries" : "Object.keys")
  )
    return undefined;
  const starts = [{ node: call }, ...(isFirst ? [{ node: call, path: [ITEM] }] : [])];
  return flowOf(starts, project).uses.some((use) => mayChange(use, project))
    ? undefined
    : call.arguments[0];
}

/** The list of which a variable, a pattern or a callback's parameter always holds an item. */
function listWithItem(holder: ts.Node, project: Project): ts.Expression | undefined {
  const receiverIf = (call: ts.Node, to: string) => {
    if (!ts.isCallExpression(call)) return undefined;
    const sources = (modelOf(call, project)?.flows ?? []).filter((flow) => flow[1].join() === to);
    const isItem = sources.length > 0 && sources.every(([from]) => from.join() === "this,item");
    return isItem ? operandsOf(call, "this")[0] : undefined;
  };
  if (ts.isParameter(holder)) {
    const { parent: code } = holder;
    const call = code.parent;
    const isCallback =
      ts.isArrowFunction(code) && ts.isCallExpression(call) && call.arguments[0] === code;
    return isCallback &&
      code.parameters[0] === holder &&
      !holder.dotDotDotToken &&
      !holder.initializer
      ? receiverIf(call, "0,param0")
      : undefined;
  }
  if (!ts.isVariableDeclaration(holder)) return undefined;
  const loop = holder.parent.parent;
  if (ts.isForOfStatement(loop)) return loop.expression;
  const value = holder.initializer && unwrap(holder.initializer);
  if (!value) return undefined;
  const alias = namedBinding(value, project);
  if (!alias) return receiverIf(value, "result");
  return isConstant(alias, project) && alias.end <= holder.pos
    ? listWithItem(alias, project)
    : undefined;
}

/** The call that makes the list, before any `filter` or `sort`. */
function listingOf(list: ts.Expression, project: Project): ts.CallExpression | undefined {
  const [origin, other] = originsOf(list, project);
  const call = origin?.kind === "made" && !other ? origin.node : undefined;
  if (!call || !ts.isCallExpression(call)) return undefined;
  if (builtInName(call.expression, project)) return call;
  const { flows = [] } = modelOf(call, project) ?? {};
  const kept = flows.filter(([, [base]]) => base === "result");
  const [receiver] = operandsOf(call, "this");
  const isSubset = kept.length > 0 && kept.every((flow) => flow.join() === "this,item,result,item");
  const isUntouched = () =>
    !flowOf([{ node: call }], project).uses.some((use) => mayChange(use, project));
  return receiver && isSubset && isUntouched() ? listingOf(receiver, project) : undefined;
}

/** The one literal that `table` can be, if each of its members is plain data with a written name. */
export function literalBehind(
  table: ts.Expression,
  project: Project,
): ts.ObjectLiteralExpression | undefined {
  const [origin, other] = originsOf(table, project);
  const node = origin?.kind === "made" && !other ? origin.node : undefined;
  const isPlain = (one: ts.ObjectLiteralElementLike) =>
    !ts.isAccessor(one) && (declaredName(one.name) ?? "__proto__") !== "__proto__";
  return node && ts.isObjectLiteralExpression(node) && node.properties.every(isPlain)
    ? node
    : undefined;
}

/** The uses by which a member of one of the literals may be added or replaced. */
export function changesTo(
  literals: readonly ts.ObjectLiteralExpression[],
  project: Project,
): Use[] {
  return flowOf(
    literals.map((node) => ({ node })),
    project,
  ).uses.filter((use) => mayChange(use, project));
}

function mayChange(use: Use, project: Project): boolean {
  if (use.kind === "observe") return use.aspect === "reshaped";
  if (use.kind !== "call")
    return use.kind === "write" || use.kind === "swap" || use.kind === "escape";
  const { flows = [] } = modelOf(use.call, project) ?? {};
  return flows.some(([, [base]]) => base === "this");
}

/** Every name that `key` can be, where it ranges over the keys of a table that nothing changes. */
export function tableKeysFor(key: ts.Expression, project: Project): string[] | undefined {
  const table = tableWithKey(key, project);
  const literal = table && literalBehind(table, project);
  if (!literal || changesTo([literal], project).length > 0) return undefined;
  const names = literal.properties.flatMap(({ name }) => declaredName(name) ?? []);
  return names.length > 0 ? unique(names.filter((name) => !name.startsWith("@@"))) : undefined;
}
