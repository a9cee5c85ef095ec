import {
  globalPathOf,
  type ParsedSource,
  referencedVariable,
  resolveAlias,
} from "../../ast/estree/scopes.ts";
import {
  ancestorsOf,
  AST,
  isESClass,
  type Node,
  rangeContains,
  skipWrappers,
  textOf,
} from "../../ast/estree/tree.ts";
import { codeSpan } from "../../model/wording.ts";
import { classNameOf, isThisAlias, prototypeOwnerOf } from "../classes.ts";
import type { Check, Finding } from "../finding.ts";
import {
  type Constructor,
  constructorAround,
  isOfNewTarget,
  isOwnClass,
  isRepair,
} from "./repair.ts";
import { type Swap, SWAP_NODES, SWAP_PREFILTER, swapAt } from "./swap.ts";

const messages = {
  pinned:
    "This pins every new object to {{className}}, so an instance of a subclass loses its own methods and fails its own `instanceof`. Use `new.target.prototype`.",
  useNewTarget: "Use `new.target.prototype`.",
};

export interface PinnedFinding extends Finding<keyof typeof messages> {
  readonly swap: Swap;
}

export const pinnedPrototype: Check<PinnedFinding> = {
  rule: "no-pinned-prototype",
  messages,
  prefilter: SWAP_PREFILTER,
  on: SWAP_NODES,
  judge(node, source) {
    const swap = swapAt(node, source);
    const named = swap && prototypeOwnerOf(swap.prototype, source);
    const constructor = named && constructorAround(node, source);
    if (!constructor || !isThisAlias(swap.object, source) || !isRepair(swap, source)) return [];
    if (!isFixedClass(named, constructor, source) || isOfNewTarget(swap.prototype, source))
      return [];
    if (sparesSubclasses(node, constructor, source)) return [];
    const className = classNameOf(named, source);
    const edits = [{ range: skipWrappers(swap.prototype).range, text: "new.target.prototype" }];
    return [
      {
        swap,
        range: swap.anchor.range,
        messageId: "pinned",
        data: { className: codeSpan(className) },
        classNames: [className],
        // An ES5 subclass calls its base without `new`, where `new.target` is undefined.
        suggest: () =>
          isESClass(constructor.owner) && isOwnClass(named, constructor, source)
            ? [{ messageId: "useNewTarget", data: {}, edits }]
            : [],
      },
    ];
  },
};

/** Not a class that the constructor is handed, or picks. */
function isFixedClass(named: Node, { fn, owner }: Constructor, source: ParsedSource): boolean {
  const value = resolveAlias(named, source);
  if (value === owner) return true;
  if (globalPathOf(named, source) === "Object") return false;
  const declared = referencedVariable(value, source)?.defs[0]?.name;
  if (declared && rangeContains(fn, declared)) return false;
  return (
    value.type !== AST.MemberExpression || skipWrappers(value.object).type !== AST.ThisExpression
  );
}

/** `if (new.target === Named) ...`, `if (!(this instanceof Named)) ...`, or a private constructor. */
function sparesSubclasses(node: Node, { fn }: Constructor, source: ParsedSource): boolean {
  if (fn.parent.type === AST.MethodDefinition && fn.parent.accessibility === "private") return true;
  return [...ancestorsOf(node)].some(
    (outer) =>
      rangeContains(fn, outer) &&
      (outer.type === AST.IfStatement || outer.type === AST.ConditionalExpression) &&
      /new\.target|instanceof|\.constructor\b|getPrototypeOf/.test(textOf(outer.test, source)),
  );
}
