// Where a value that is passed to a dependency may come back into the project's own code.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isAccess, isInvocation, parametersOf, unwrap } from "../../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../../ast/ts/expressions.ts";
import { unique } from "../../../base/collections.ts";
import {
  AWAITED,
  field,
  isReadBy,
  ITEM,
  type Path,
  RESULT,
  type Step,
} from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import { calleesOf } from "../callees.ts";
import { originsOf } from "../origins.ts";
import type { Use } from "../use.ts";
import { flowOf, type Start } from "../uses.ts";

/** How deep a type is searched for the value. */
const MAX_STEPS = 3;

/**
 * A dependency hands a value back as a result or as a callback's argument: of the same call, of a
 * method of what that returns, or of another method of the same object. Types say where in those
 * the value would be. Where there are none, only what is read from them directly counts.
 */
export function usesOnReturn(
  call: Invocation,
  argument: ts.Expression,
  path: Path,
  project: Project,
): Use[] {
  const { checker } = project;
  const type = path.reduce<ts.Type | undefined>(
    (outer, step) =>
      outer && typesInside(outer, checker).find((one) => sameStep(one.step, step))?.type,
    checker.getTypeAtLocation(argument),
  );
  const typed: Start[] = [];
  const untyped: Start[] = [];
  for (const node of relatedCalls(call, project).flatMap((one) => outletsOf(one, project))) {
    const outlet = checker.getTypeAtLocation(node);
    if (isUntyped(outlet) || !type || isUntyped(type))
      untyped.push(...(isPrimitiveType(outlet) ? [] : [{ node }]));
    else
      typed.push(...pathsTo(type, outlet, checker, MAX_STEPS).map((one) => ({ node, path: one })));
  }
  const isDataRead = (use: Use) => use.kind === "read" || (use.kind === "write" && use.write.reads);
  return [
    ...flowOf(typed, project).uses.filter(({ kind }) => kind !== "escape"),
    ...flowOf(untyped, project).uses.filter(isDataRead),
  ];
}

/** The call, `cache.get()` beside `cache.set(value)`, and `subscribe` in `of(value).subscribe()`. */
function relatedCalls(call: Invocation, project: Project): Invocation[] {
  const callee = unwrap(call.expression);
  const makers = (isAccess(callee) ? originsOf(callee.expression, project) : []).filter(
    ({ node }) => isInvocation(node),
  );
  const calls = flowOf([{ node: call }, ...makers], project).uses.flatMap((use) =>
    use.kind === "call" ? [use.call] : [],
  );
  return unique([call, ...calls]);
}

function outletsOf(call: Invocation, project: Project): ts.Node[] {
  const callbacks = (call.arguments ?? []).flatMap((one) => calleesOf(one, project).functions);
  return [call, ...callbacks.flatMap((code) => parametersOf(code))];
}

function isUntyped({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter)) !== 0;
}

function isPrimitiveType(type: ts.Type): boolean {
  return !isUntyped(type) && !unionConstituents(type).some(isObjectLike);
}

function isObjectLike({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
}

function sameStep(declared: Step, step: Step): boolean {
  return step.kind === "field" ? isReadBy(declared, step.name) : declared.kind === step.kind;
}

/** Each place inside `outer` whose type is `wanted`, or a mapping of it such as `Readonly<T>`. */
function pathsTo(wanted: ts.Type, outer: ts.Type, checker: ts.TypeChecker, steps: number): Path[] {
  return unionConstituents(outer)
    .filter(isObjectLike)
    .flatMap((type) => {
      if (checker.isTypeAssignableTo(wanted, type) && checker.isTypeAssignableTo(type, wanted))
        return [[]];
      return (steps > 0 ? typesInside(type, checker) : []).flatMap(({ step, type: inner }) =>
        pathsTo(wanted, inner, checker, steps - 1).map((rest) => [step, ...rest]),
      );
    });
}

function typesInside(type: ts.Type, checker: ts.TypeChecker): { step: Step; type: ts.Type }[] {
  const awaited = checker.getAwaitedType(type);
  if (awaited && awaited !== type) return [{ step: AWAITED, type: awaited }];
  const items = type.getNumberIndexType();
  if (items && checker.isArrayLikeType(type)) return [{ step: ITEM, type: items }];
  const values = type.getStringIndexType();
  return [
    ...(values ? [{ step: field(undefined), type: values }] : []),
    ...type.getCallSignatures().map((one) => ({ step: RESULT, type: one.getReturnType() })),
    ...type
      .getProperties()
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Method))
      .map((one) => ({ step: field(one.name), type: checker.getTypeOfSymbol(one) })),
  ];
}
