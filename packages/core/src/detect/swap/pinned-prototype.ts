import { globalNameOf, resolve, type Source, variableOf } from "../../ast/estree/scopes.ts";
import {
  ancestorsOf,
  AST,
  contains,
  isClass,
  type Node,
  textOf,
  unwrap,
} from "../../ast/estree/tree.ts";
import { quote } from "../../model/wording.ts";
import { classNameOf, prototypeOwnerOf } from "../classes.ts";
import type { Check, Finding } from "../finding.ts";
import { type Constructor, constructorAround, isOfNewTarget, isRepair, isThis } from "./repair.ts";
import { type Swap, SWAP_CLUE, SWAP_NODES, swapAt } from "./swap.ts";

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
  clue: SWAP_CLUE,
  on: SWAP_NODES,
  judge(node, source) {
    const swap = swapAt(node, source);
    const named = swap && prototypeOwnerOf(swap.prototype, source);
    const constructor = named && constructorAround(node, source);
    if (!constructor || !isThis(swap.object, source) || !isRepair(swap, source)) return [];
    if (!isFixedClass(named, constructor, source) || isOfNewTarget(swap.prototype, source))
      return [];
    if (sparesSubclasses(node, constructor, source)) return [];
    const className = classNameOf(named, source);
    const edits = [{ range: unwrap(swap.prototype).range, text: "new.target.prototype" }];
    return [
      {
        swap,
        range: swap.anchor.range,
        messageId: "pinned",
        data: { className: quote(className) },
        classNames: [className],
        // An ES5 subclass calls its base without `new`, where `new.target` is undefined.
        suggest: () =>
          isClass(constructor.owner) ? [{ messageId: "useNewTarget", data: {}, edits }] : [],
      },
    ];
  },
};

/** Not a class that the constructor is handed, or picks. */
function isFixedClass(named: Node, { fn, owner }: Constructor, source: Source): boolean {
  const value = resolve(named, source);
  if (value === owner) return true;
  if (globalNameOf(named, source) === "Object") return false;
  const declared = variableOf(value, source)?.defs[0]?.name;
  if (declared && contains(fn, declared)) return false;
  return value.type !== AST.MemberExpression || unwrap(value.object).type !== AST.ThisExpression;
}

/** `if (new.target === Named) ...`, `if (!(this instanceof Named)) ...`, or a private constructor. */
function sparesSubclasses(node: Node, { fn }: Constructor, source: Source): boolean {
  if (fn.parent.type === AST.MethodDefinition && fn.parent.accessibility === "private") return true;
  return [...ancestorsOf(node)].some(
    (outer) =>
      contains(fn, outer) &&
      (outer.type === AST.IfStatement || outer.type === AST.ConditionalExpression) &&
      /new\.target|instanceof|\.constructor\b|getPrototypeOf/.test(textOf(outer.test, source)),
  );
}
