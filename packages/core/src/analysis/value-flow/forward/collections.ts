// What the methods of arrays, Maps, Sets and promises do with what they hold and are given.
import ts from "typescript";
import { callOf, isNullish } from "../../../ast/ts/bound-syntax.ts";
import type { Access } from "../../../ast/ts/expressions.ts";
import { quoted } from "../../../ast/ts/tree.ts";
import { AWAITED, ENTRY, isIterated, ITEM, type Path } from "../../../model/path.ts";
import {
  ADDS_ITEMS,
  type Collection,
  collectionOf,
  EACH_ITEM,
  ONE_ITEM,
  SAME_ARRAY,
  SAME_ITEMS,
  TWO_ITEMS,
} from "../../program/builtins.ts";
import type { Walker } from "../walker.ts";
import { followParameter } from "./calls.ts";
import { followInto } from "./stores.ts";

const LOOKS_UP = /^(?:includes|indexOf|lastIndexOf|has|delete|get)$/;

/** The receiver of `access` holds the value at `path`. */
export function followCollectionMember(
  walker: Walker,
  access: Access,
  name: string | undefined,
  path: Path,
): void {
  const call = callOf(access);
  const [step, ...rest] = path;
  if (!call || name === undefined) return;
  const [first] = call.arguments;
  const give = (index: number, held: Path) => {
    if (first) followParameter(walker, call, first, index, held);
  };
  if (!step) {
    // The value is the collection itself.
    const returnsItself = SAME_ARRAY.test(name) || name === "set" || name === "add";
    if (name === "valueOf" || (returnsItself && collectionOf(access, walker.project)))
      walker.follow(call, path);
    else if (EACH_ITEM.test(name) && collectionOf(access, walker.project)) give(2, path);
  } else if (step.kind === "awaited") {
    if (name === "then" && first && !isNullish(first)) give(0, rest);
    else walker.follow(call, path);
  } else if (step.kind === "entry") {
    if (name === "get") walker.follow(call, rest);
    else if (name === "values" || name === "keys") walker.follow(call, [ITEM, ...rest]);
    else if (name === "entries" || name === "set") walker.follow(call, path);
    else if (name === "forEach")
      for (const [index, held] of [rest, rest, path].entries()) give(index, held);
    else if (!/^(?:has|delete|clear)$/.test(name))
      walker.escape(call, "unknown", `is used in ${quoted(access)}`, path);
  } else if (isIterated(step) && (step.kind === "item" || collectionOf(access, walker.project)))
    followListMethod(walker, call, name, rest, give);
}

function followListMethod(
  walker: Walker,
  call: ts.CallExpression,
  name: string,
  item: Path,
  give: (index: number, held: Path) => void,
): void {
  const list = [ITEM, ...item];
  const handed = EACH_ITEM.test(name)
    ? [item, undefined, list]
    : TWO_ITEMS.test(name)
      ? [item, item]
      : name.startsWith("reduce")
        ? [call.arguments.length < 2 ? item : undefined, item, undefined, list]
        : [];
  for (const [index, held] of handed.entries()) if (held) give(index, held);

  const sortsAsText = TWO_ITEMS.test(name) && call.arguments.length === 0;
  if (sortsAsText || /^(?:join|toString|toLocaleString)$/.test(name)) {
    if (item.every(isIterated)) walker.observe(call, "coerced");
    if (!sortsAsText) return;
  }
  if (ONE_ITEM.test(name) || (name.startsWith("reduce") && handed[0])) walker.follow(call, item);
  else if (SAME_ARRAY.test(name) || SAME_ITEMS.test(name) || /^(?:add|keys)$/.test(name))
    walker.follow(call, list);
  else if (name === "entries") walker.follow(call, [ITEM, ...list]);
  else if (name === "flat") walker.follow(call, item[0]?.kind === "item" ? item : list);
  else if (LOOKS_UP.test(name)) {
    if (item.length === 0) walker.observe(call, "identity");
  } else if (handed.length === 0 && !ADDS_ITEMS.test(name) && name !== "clear")
    walker.escape(call, "unknown", `is used in ${quoted(call.expression)}`, list);
}

/** The value is an argument of a collection's method. False if that method is not understood. */
export function followCollectionArgument(
  walker: Walker,
  call: ts.CallExpression,
  { access, name, kind }: { access: Access; name: string; kind: Collection },
  index: number,
  path: Path,
): boolean {
  const [step, ...rest] = path;
  const takesCallback =
    kind === "promise" || EACH_ITEM.test(name) || TWO_ITEMS.test(name) || name.startsWith("reduce");
  if (takesCallback && (index === 0 || kind === "promise")) {
    if (!step) walker.uses.push({ kind: "invoke", node: call, as: "callback" });
    else if (step.kind === "result") followCallbackResult(walker, call, name, rest);
    return true;
  }
  if (name.startsWith("reduce")) {
    followCallbackResult(walker, call, name, path);
    return true;
  }
  const isKey = LOOKS_UP.test(name) || (kind !== "array" && index === 0);
  if (isKey && !step) walker.observe(call, "identity");
  if (kind === "map" && name === "set") followInto(walker, access.expression, [ENTRY, ...path]);
  else if (ADDS_ITEMS.test(name)) followInto(walker, access.expression, [ITEM, ...path]);
  else if (name === "concat") {
    walker.follow(call, [ITEM, ...path]);
    if (step && isIterated(step)) walker.follow(call, path);
  } else return LOOKS_UP.test(name);
  return true;
}

function followCallbackResult(walker: Walker, call: ts.CallExpression, name: string, path: Path) {
  const [callback] = call.arguments;
  if (name === "map" || name === "flatMap") {
    walker.follow(call, [ITEM, ...path]);
    if (name === "flatMap" && path[0] && isIterated(path[0])) walker.follow(call, path);
  } else if (name === "then" || name === "catch") {
    if (path.length === 0) walker.observe(call, "awaited");
    walker.follow(call, path[0]?.kind === "awaited" ? path : [AWAITED, ...path]);
  } else if (name.startsWith("reduce") && callback) {
    walker.follow(call, path);
    followParameter(walker, call, callback, 0, path);
  }
}
