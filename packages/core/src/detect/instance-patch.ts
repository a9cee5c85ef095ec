import {
  aliasChainOf,
  globalPathOf,
  type ParsedSource,
  resolveAlias,
  resolveKey,
} from "../ast/estree/scopes.ts";
import {
  AST,
  descendantsOf,
  isESFunction,
  type Node,
  objectOfMember,
  skipWrappers,
  staticKeyOf,
  textOf,
  thisBinderOf,
} from "../ast/estree/tree.ts";
import { codeSpan } from "../model/wording.ts";
import { CLASSLESS_CONSTRUCTOR, STREAM_HOOK } from "../platform/built-in-classes.ts";
import { classNameOf, declaredLineageOf, isPrototype, prototypeOwnerOf } from "./classes.ts";
import type { Check, Finding } from "./finding.ts";

const messages = {
  patched:
    "Only {{object}} gets this {{name}} here: {{className}} does not give it to its other instances. Declare it in a class, or write a function that takes the object.",
};

/** Members that are there to be assigned: event handlers and other callbacks. */
const CALLBACK =
  /^_*on(?:[A-Z_]|(?!ce$|ly|line$)[a-z])|(?:^c|C)allback$|(?:^h|H)andler$|(?:^l|L)istener$|^cb$/;

interface Patch {
  readonly node: Node;
  readonly object: Node;
  readonly name: string;
  readonly method: Node;
}

export interface PatchFinding extends Finding<keyof typeof messages> {
  readonly patch: Patch;
}

export const instancePatch: Check<PatchFinding> = {
  rule: "no-instance-patch",
  messages,
  prefilter: /^(?=[^]*?\bnew\b)(?=[^]*?\b(?:function|prototype)\b)/,
  on: [AST.AssignmentExpression],
  judge(node, source) {
    if (node.type !== AST.AssignmentExpression || node.operator !== "=") return [];
    const target = skipWrappers(node.left);
    if (target.type !== AST.MemberExpression || target.object.type === AST.ThisExpression)
      return [];
    if (!isMethod(node.right, source)) return [];
    const owner = classMaking(target.object, source);
    const name = owner && resolveKey(target, source);
    if (!owner || !name || isSlot(name, owner, source)) return [];
    const className = classNameOf(owner, source);
    const data = {
      object: codeSpan(textOf(skipWrappers(target.object), source)),
      name: codeSpan(name),
      className: codeSpan(className),
    };
    const patch = { node, object: target.object, name, method: node.right };
    return [{ patch, range: node.left.range, messageId: "patched", data, classNames: [className] }];
  },
};

/** The `Report` of `const report = new Report()`, unless the object serves as a prototype. */
function classMaking(object: Node, source: ParsedSource): Node | undefined {
  const chain = aliasChainOf(object, source);
  const made = chain.at(-1);
  if (made?.type !== AST.NewExpression) return undefined;
  if (CLASSLESS_CONSTRUCTOR.test(globalPathOf(made.callee, source) ?? "")) return undefined;
  const names = chain.map((alias) =>
    alias.type === AST.AssignmentExpression ? alias.left : alias,
  );
  return names.some((name) => isPrototype(name, source)) ? undefined : made.callee;
}

/** A callback by its name, or a field that the class declares for its users to fill. */
function isSlot(name: string, owner: Node, source: ParsedSource): boolean {
  if (CALLBACK.test(name) || STREAM_HOOK.test(name)) return true;
  if (name === "constructor" || name === "__proto__") return true;
  return declaredLineageOf(owner, source).some(({ body }) =>
    body.body.some(
      (member) => member.type === AST.PropertyDefinition && staticKeyOf(member) === name,
    ),
  );
}

function isMethod(node: Node, source: ParsedSource): boolean {
  const written = resolveAlias(node, source);
  const bound = written.type === AST.CallExpression && objectOfMember(written.callee, "bind");
  const value = bound ? resolveAlias(bound, source) : written;
  if (value.type === AST.MemberExpression)
    return prototypeOwnerOf(value.object, source) !== undefined;
  return !bound && isESFunction(value) && usesThis(value);
}

const thisUsers = new WeakMap<Node, boolean>();

function usesThis(fn: Node): boolean {
  const uses =
    thisUsers.get(fn) ??
    [...descendantsOf(fn)].some((n) => n.type === AST.ThisExpression && thisBinderOf(n) === fn);
  thisUsers.set(fn, uses);
  return uses;
}
