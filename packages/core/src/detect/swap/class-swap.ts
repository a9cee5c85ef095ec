import { argumentsOfCall, type ParsedSource, resolveAlias } from "../../ast/estree/scopes.ts";
import {
  AST,
  enclosingESFunction,
  type Node,
  skipWrappers,
  textOf,
} from "../../ast/estree/tree.ts";
import { codeSpan, listOf, MIGRATE } from "../../model/wording.ts";
import {
  classNameOf,
  declaredLineageOf,
  fieldsOf,
  instanceLabelOf,
  prototypeOwnerOf,
} from "../classes.ts";
import type { Check, Finding } from "../finding.ts";
import { isHarmless } from "./harmless.ts";
import { type Swap, SWAP_NODES, SWAP_PREFILTER, swapAt } from "./swap.ts";

const messages = {
  live: `{{object}} is turned into {{instance}} for everyone who holds it{{loss}}. Wrap it in an adapter, or call static helpers: ${MIGRATE}.`,
  data: `{{object}} is plain data that will pass for {{instance}}{{loss}}. Build the instance in a static factory: ${MIGRATE}.`,
  unknownClass: `{{object}} gets {{prototype}} as its prototype, which changes what it inherits for everyone who holds it. Wrap it in an object of your own, or pass it to plain functions.`,
};

export interface SwapFinding extends Finding<keyof typeof messages> {
  readonly swap: Swap;
}

export const classSwap: Check<SwapFinding> = {
  rule: "no-class-swap",
  messages,
  prefilter: SWAP_PREFILTER,
  on: SWAP_NODES,
  judge(node, source) {
    const swap = swapAt(node, source);
    return swap && !isHarmless(swap, source) ? [describe(swap, source)] : [];
  },
};

function describe(swap: Swap, source: ParsedSource): SwapFinding {
  const { range } = swap.anchor;
  const object = codeSpan(textOf(skipWrappers(swap.object), source));
  const owner = prototypeOwnerOf(swap.prototype, source);
  const classNames = [classNameOf(owner ?? swap.prototype, source)];
  if (!owner) {
    const data = { object, prototype: codeSpan(textOf(swap.prototype, source)) };
    return { swap, range, classNames, messageId: "unknownClass", data };
  }
  const value = resolveAlias(swap.object, source);
  const messageId = isData(value, source) ? "data" : "live";
  const loss = mayRunConstructor(swap, owner, source)
    ? ""
    : `, ${messageId === "data" ? "but" : "and"} ${lossOf(value, owner, source)}`;
  const data = { object, instance: instanceLabelOf(owner, source), loss };
  return { swap, range, classNames, messageId, data };
}

/** The swap is in a constructor of the class, or beside `Slider.call(control)`. */
function mayRunConstructor({ node }: Swap, owner: Node, source: ParsedSource): boolean {
  if (skipWrappers(owner).type === AST.MetaProperty) return true;
  const scope = enclosingESFunction(node);
  const text = scope ? textOf(scope, source) : source.text;
  return [textOf(owner, source), ".constructor"].some(
    (callee) => text.includes(`${callee}.call(`) || text.includes(`${callee}.apply(`),
  );
}

function isData(value: Node, source: ParsedSource): boolean {
  return (
    value.type === AST.ObjectExpression ||
    argumentsOfCall(value, ["JSON.parse", "structuredClone"], source) !== undefined
  );
}

function lossOf(value: Node, owner: Node, source: ParsedSource): string {
  const built =
    value.type === AST.NewExpression ? declaredLineageOf(value.callee, source) : undefined;
  // An object of unknown origin is most often an instance of the base class.
  const skipped = declaredLineageOf(owner, source)
    .filter((declared) => !built?.includes(declared))
    .slice(0, built || isData(value, source) ? undefined : 1);
  const fields = skipped.flatMap(fieldsOf);
  if (fields.length === 0) return "no constructor runs";
  return `no constructor runs to initialise ${listOf(fields)}`;
}
