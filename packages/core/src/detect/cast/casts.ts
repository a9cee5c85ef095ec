// Finds the casts of a file that claim a class, and decides whether each is false or unproven.
import type ts from "typescript";
import { castAt, skipTopCasts } from "../../ast/ts/casts.ts";
import { type Compiler, perNode } from "../../ast/ts/compiler.ts";
import { forEachAround } from "../../ast/ts/tree.ts";
import { dataIn, type DataInFile } from "./data/claims.ts";
import { type TypeVerdict, verdictByType } from "./downcast.ts";
import { isConvertedElsewhere, isMixin } from "./exemptions.ts";
import { type CastOrigin, castOriginsOf, isNonInstance, type NonInstance } from "./origins.ts";
import { type CastTarget, castTargetOf, type ClassCast } from "./types/target.ts";

export type CastVerdict = { readonly proof: "false"; readonly origin: NonInstance } | TypeVerdict;

export type JudgedCast = ClassCast & CastVerdict;

/** `x as T` but for keywords and prose, `@type`, or `<T>x`, whose bracket follows no name but a keyword. */
const CAST_PREFILTER =
  /\bas\b(?! (?:any|unknown|const|string|number|boolean|the|an?)[^\w$.])|@type\b|<(?<=(?:^|[^\w$]|\b(?:return|throw|await|yield|void|typeof|delete|case|default|else|do|in|of|instanceof))<)/g;

/** In the order of the text. Casts of parsed or cloned data are left to `dataIn`. */
export const castsIn = perNode((file: ts.SourceFile, compiler): readonly JudgedCast[] => {
  const casts: JudgedCast[] = [];
  forEachAround(file, CAST_PREFILTER, (node) => {
    const cast = castAt(node, compiler);
    const target = cast && castTargetOf(cast.type, compiler);
    if (!target || !compiler.ts.isExpression(node)) return;
    const operand = skipTopCasts(cast.operand, compiler);
    casts.push(...judge({ node, operand, type: cast.type, target }, compiler));
  });
  return casts.sort((a, b) => a.node.end - b.node.end);
});

function judge(claim: ClassCast, compiler: Compiler): JudgedCast[] {
  const verdict = verdictOn(claim, compiler);
  if (!verdict || isConvertedElsewhere(claim.node, claim.operand, compiler)) return [];
  if (isMixin(claim.node, claim.operand, compiler)) return [];
  return [{ ...claim, ...verdict }];
}

function verdictOn(claim: ClassCast, compiler: Compiler): CastVerdict | undefined {
  const { classes, containers } = claim.target;
  const origins = castOriginsOf(claim.operand, classes, compiler);
  if (origins.every(({ kind }) => kind === "accepted")) return undefined;
  const made = containers.length === 0 ? origins : itemOriginsOf(origins, claim.target, compiler);
  const [origin] = made;
  if (origin && isNonInstance(origin) && made.every(isNonInstance)) {
    const isEmptyList =
      compiler.ts.isArrayLiteralExpression(origin.node) && origin.node.elements.length === 0;
    return isEmptyList ? undefined : { proof: "false", origin };
  }
  const data = dataIn(claim.node.getSourceFile(), compiler, {});
  return data.casts.has(claim.node) && isAllData(origins, data)
    ? undefined
    : verdictByType(claim, compiler);
}

/** Whether a value that plain data reaches can be nothing but plain data. */
export function isAllData(origins: readonly CastOrigin[], { reached }: DataInFile): boolean {
  return origins.every(
    (origin) => isNonInstance(origin) || ("node" in origin && reached.has(origin.node)),
  );
}

/** Those of the items in `[{ ... }] as User[]`. */
function itemOriginsOf(
  origins: readonly CastOrigin[],
  { classes, containers }: CastTarget,
  compiler: Compiler,
): CastOrigin[] {
  const [only, other] = origins;
  const list =
    only && !other && "node" in only && containers.join() === "array" ? only.node : undefined;
  // A list that has a name may be filled or emptied before the cast.
  if (
    !list ||
    !compiler.ts.isArrayLiteralExpression(list) ||
    compiler.syntax.wrapped(list) === list
  )
    return [];
  return list.elements.flatMap((item) => castOriginsOf(item, classes, compiler));
}
