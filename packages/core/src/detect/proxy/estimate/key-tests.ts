// What a trap can find out about its key: by string methods, patterns, lists and predicates.
import { globalPathOf, resolveAlias } from "../../../ast/estree/scopes.ts";
import {
  AST,
  type Node,
  objectOfMember,
  skipWrappers,
  stringOf,
} from "../../../ast/estree/tree.ts";
import {
  RESPELLING_METHOD,
  SUBSTRING_METHOD,
  TEXT_SEARCH_METHOD,
} from "../../../platform/string-methods.ts";
import { typeOf } from "./operators.ts";
import type { TrapEstimate } from "./state.ts";
import {
  type AbstractKey,
  type AbstractObject,
  type AbstractValue,
  constant,
  HIDDEN_KEY_TEST,
  isExact,
  nullishnessOf,
  UNDECIDED,
  type ValueSet,
} from "./values.ts";

/** `String(key)`. */
export function asText(estimate: TrapEstimate, key: AbstractKey): AbstractKey {
  const probed = estimate.probe.key;
  if (key.form !== "raw") return key;
  const text = probed.kind === "symbol" ? `Symbol(${probed.name})` : key.text;
  return { kind: "key", form: "text", text };
}

/** `key.method(...args)`. */
export function callOnKey(
  estimate: TrapEstimate,
  key: AbstractKey,
  method: string,
  args: readonly ValueSet[],
): ValueSet {
  if (method === "toString" || method === "valueOf") return [asText(estimate, key)];
  const pattern = args[0]?.[0];
  if (method === "match" && pattern?.kind === "object") {
    const matches = testPattern(estimate, pattern, key);
    return matches === false ? constant(null) : [{ kind: "key", form: "cut" }, ...failure(matches)];
  }
  const result = runOnText(key.text, method, args);
  const text = typeof result === "string" ? result : undefined;
  if (TEXT_SEARCH_METHOD.test(method)) {
    if (typeof result === "boolean" || typeof result === "number") return constant(result);
    return estimate.probe.key.kind === "name" ? HIDDEN_KEY_TEST : UNDECIDED;
  }
  // `key.replace(/-/g, "_")` respells, where `key.replace(/^get/, "")` cuts.
  const replacement = method.startsWith("replace") ? args[1]?.[0] : undefined;
  const respells = replacement && (replacement.kind !== "constant" || replacement.value !== "");
  const isWhole = key.form !== "cut" && (RESPELLING_METHOD.test(method) || respells);
  return [{ kind: "key", form: isWhole ? "respelled" : "cut", text }];
}

function failure(matches: boolean | undefined): ValueSet {
  return matches ? [] : constant(null);
}

function runOnText(text: string | undefined, method: string, args: readonly ValueSet[]): unknown {
  const isPure =
    TEXT_SEARCH_METHOD.test(method) ||
    SUBSTRING_METHOD.test(method) ||
    /^to\w{5}Case$/.test(method);
  const given = args.flat().flatMap((arg) => (arg.kind === "constant" ? [arg.value] : []));
  if (text === undefined || !isPure || given.length !== args.length) return undefined;
  if (given.some((value) => typeof value === "bigint")) return undefined;
  const run: unknown = Reflect.get(String.prototype, method);
  return typeof run === "function" ? Reflect.apply(run, text, given) : undefined;
}

/** Whether the search is sure to be short, however the pattern backtracks. */
function isCheapToRun({ source }: RegExp, text: string): boolean {
  const choices = source.replace(/\\.|\(\?:/g, "").match(/[(*+?{]/g) ?? [];
  const groups = source.match(/\(/g) ?? [];
  return text.length <= 16 && choices.length <= 6 && groups.length <= 4 && !/\)[*+{]/.test(source);
}

/** Whether a regular expression matches the key, if that can be told. */
export function testPattern(
  estimate: TrapEstimate,
  pattern: AbstractObject,
  key: AbstractKey,
): boolean | undefined {
  const [literal, ...others] = estimate.subject.origins.endsOf(pattern.trail);
  const regex = literal?.type === AST.Literal && others.length === 0 ? literal.value : undefined;
  if (regex instanceof RegExp) {
    if (key.text !== undefined && isCheapToRun(regex, key.text)) {
      return key.text.search(regex) >= 0;
    }
    if (estimate.probe.key.kind === "undeclared") return isClosed(regex.source) ? false : undefined;
  } else if (estimate.probe.key.kind === "undeclared") {
    return /int|num|digit|index/i.test(pattern.place) ? false : undefined;
  }
  estimate.summary.mayFilterKey = true;
  return undefined;
}

/** Whether a pattern matches only numbers, or only the names that it lists. */
function isClosed(pattern: string): boolean {
  const isNumeric = !/[a-df-z_.]|\[\^/i.test(pattern.replace(/\\[d.]/g, ""));
  if (isNumeric && /\\d|0-9/.test(pattern)) return true;
  return /^\^.*\$$/.test(pattern) && !/[*+]|,\}/.test(pattern);
}

/** The items of an array, Set or Map that the file spells out, if it does. */
function itemsOf(estimate: TrapEstimate, list: AbstractObject): Node[] | undefined {
  const { origins } = estimate.subject;
  const seen = new Set<Node>();
  const expand = (trail: readonly Node[]): (Node | undefined)[] =>
    origins.endsOf(trail).flatMap((end) => {
      if (seen.has(end)) return [];
      seen.add(end);
      if (end.type === AST.ArrayExpression) {
        return end.elements.flatMap((item) =>
          item?.type === AST.SpreadElement ? expand(origins.trailOf(item.argument)) : (item ?? []),
        );
      }
      if (end.type !== AST.NewExpression) return [undefined];
      if (!/^(?:Set|Map)$/.test(globalPathOf(end.callee, origins.source) ?? "")) return [undefined];
      return end.arguments.flatMap((items) => expand(origins.trailOf(items)));
    });
  const items = expand(list.trail);
  return items.every((item) => item !== undefined) && seen.size > 0 ? items : undefined;
}

/** Whether a list that the file spells out has the key. */
export function isListed(
  estimate: TrapEstimate,
  list: AbstractObject,
  key: AbstractKey,
): boolean | undefined {
  const { source } = estimate.subject.origins;
  const probed = estimate.probe.key;
  const names = itemsOf(estimate, list)?.map((item) => {
    const entry = skipWrappers(item);
    const name = resolveAlias(
      entry.type === AST.ArrayExpression ? (entry.elements[0] ?? entry) : entry,
      source,
    );
    return (
      stringOf(name) ?? (objectOfMember(name, "prototype") ? undefined : globalPathOf(name, source))
    );
  });
  if (!names) return undefined;
  if (probed.kind === "undeclared") {
    for (const name of names) if (name && isExact(key)) estimate.summary.compared.add(name);
    return false;
  }
  if (names.includes(key.form === "raw" ? probed.name : (key.text ?? ""))) {
    estimate.summary.matchesKeyByName = true;
    return true;
  }
  return names.includes(undefined) && probed.kind === "name" ? undefined : false;
}

/** `isSymbol(key)`, `isFunction(value)`: a function that cannot be seen into, judged by its name. */
export function testByName(estimate: TrapEstimate, name: string, subject: AbstractValue): ValueSet {
  const [type] = typeOf(estimate, subject);
  const tested = /^_*is(String|Symbol|Function)$/.exec(name)?.[1]?.toLowerCase();
  if (tested && type?.kind === "constant") return constant(type.value === tested);
  if (subject.kind === "key") {
    if (estimate.probe.key.kind !== "undeclared") return HIDDEN_KEY_TEST;
    return /^_*is(?:Not|Valid|Public)/.test(name) ? UNDECIDED : constant(false);
  }
  if (nullishnessOf(subject))
    return constant(/Undef|Nil|Null|Void|Empty|Primitive|Missing/.test(name));
  return UNDECIDED;
}
