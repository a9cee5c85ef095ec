// Finds the casts of a file that claim a class, and decides whether each is false or unproven.
import type ts from "typescript";
import { castAt, skipTopCasts } from "../../ast/ts/casts.ts";
import { type Compiler, perNode } from "../../ast/ts/compiler.ts";
import { forEachAround, walk } from "../../ast/ts/tree.ts";
import { RUNTIME_TYPINGS } from "../../platform/built-in-classes.ts";
import { type TypeVerdict, verdictByType } from "./downcast.ts";
import { isConvertedElsewhere, isMixin } from "./exemptions.ts";
import { type CastOrigin, castOriginsOf } from "./origins.ts";
import { annotatedValueAt } from "./parsed-data.ts";
import type { Class } from "./types/hierarchy.ts";
import { castTargetOf, type ClassCast } from "./types/target.ts";

export type CastVerdict =
  | { readonly proof: "false"; readonly origin: Extract<CastOrigin, { node: unknown }> }
  | TypeVerdict;

export type JudgedCast = ClassCast & CastVerdict;

/** `x as T`, `@type`, or `<T>x`, whose bracket follows no name but a keyword. */
const CAST_PREFILTER =
  /\bas\b|@type\b|<(?<=(?:^|[^\w$]|\b(?:return|throw|await|yield|void|typeof|delete|case|default|else|do|in|of|instanceof))<)/g;

/** In the order of the text. */
export const castsIn = perNode((file: ts.SourceFile, compiler): readonly JudgedCast[] => {
  const parses = /\bJSON\b(?!\.stringify\b)/.test(file.text) && /\bparse\b/.test(file.text);
  const casts: JudgedCast[] = [];
  const visit = (node: ts.Node) => {
    const cast = castAt(node, compiler);
    if (cast && compiler.ts.isExpression(node)) {
      const operand = skipTopCasts(cast.operand, compiler);
      const target = castTargetOf(cast.type, compiler);
      if (target) casts.push(...judge({ node, operand, type: cast.type, target }, compiler));
    } else if (parses) {
      for (const { operand, type } of annotatedValueAt(node, compiler)) {
        const target = castTargetOf(type, compiler);
        if (target) casts.push(...judge({ node: operand, operand, type, target }, compiler));
      }
    }
  };
  if (parses) walk(file, visit);
  else forEachAround(file, CAST_PREFILTER, visit);
  return casts.sort((a, b) => a.node.end - b.node.end);
});

function judge(claim: ClassCast, compiler: Compiler): JudgedCast[] {
  const verdict = verdictOn(claim, compiler);
  if (!verdict || isConvertedElsewhere(claim.node, claim.operand, compiler)) return [];
  if (isMixin(claim.node, claim.operand, compiler)) return [];
  return [{ ...claim, ...verdict }];
}

function verdictOn(claim: ClassCast, compiler: Compiler): CastVerdict | undefined {
  const { classes } = claim.target;
  const origins = castOriginsOf(claim.operand, classes, compiler);
  if (origins.every(({ kind }) => kind === "accepted")) return undefined;
  const nonInstances = origins.filter((origin) => "node" in origin);
  const origin = nonInstances.find(({ kind }) => kind === "parsed") ?? nonInstances[0];
  const isJudged = claim.target.containers.length === 0 || origin?.kind === "parsed";
  if (origin && isJudged && nonInstances.length === origins.length) {
    // The platform's own classes survive `structuredClone`.
    const survives = origin.kind === "cloned" && classes.some(isPlatformClass);
    return survives ? undefined : { proof: "false", origin };
  }
  return verdictByType(claim, compiler);
}

function isPlatformClass({ declaration }: Class): boolean {
  return RUNTIME_TYPINGS.test(declaration.getSourceFile().fileName);
}
