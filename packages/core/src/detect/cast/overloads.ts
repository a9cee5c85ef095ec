// Casts that only make up for what the compiler cannot do with overloads.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import { declarationOf, symbolOf } from "../../ast/ts/declarations.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { factAt } from "./guards/facts.ts";
import { proves } from "./guards/proof.ts";
import type { GuardQuery } from "./guards/tests.ts";
import { isInstanceType } from "./types/hierarchy.ts";

/** `book.has(wanted as Sheet)`, where other overloads take the rest of the union. */
export function picksOverload(
  cast: ts.Expression,
  sources: readonly ts.Type[],
  compiler: Compiler,
): boolean {
  const { checker, syntax } = compiler;
  const argument = syntax.wrapped(cast);
  const call = argument.parent;
  const position = syntax.isInvocation(call) ? (call.arguments?.indexOf(argument) ?? -1) : -1;
  if (!syntax.isInvocation(call) || position < 0) return false;
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  const overloads = [...callee.getCallSignatures(), ...callee.getConstructSignatures()];
  if (overloads.length < 2) return false;
  const taken = overloads.flatMap(({ parameters }) => parameters[position] ?? []);
  return sources.every((source) =>
    taken.some((parameter) =>
      checker.isTypeAssignableTo(source, checker.getTypeOfSymbol(parameter)),
    ),
  );
}

/**
 * `to as Point` under `if (from instanceof Point)` or `if (arguments.length === 2)`, in a function
 * that has an overload which takes a `Point` there.
 */
export function followsFromOverload(query: GuardQuery): boolean {
  const { subject, classes, compiler } = query;
  const { ts, checker, syntax } = compiler;
  const parameter = declarationOf(syntax.unwrap(subject), compiler);
  if (!parameter || !ts.isParameter(parameter)) return false;
  const { parameters } = parameter.parent;
  const overloads = overloadsOf(parameter.parent, compiler);
  const typesOf = (one: ts.ParameterDeclaration) =>
    overloads.map((overload) => overload.parameters[parameters.indexOf(one)]?.type);
  const isTaken = typesOf(parameter).some(
    (type) => type && isInstanceType(checker.getTypeFromTypeNode(type), classes, compiler),
  );
  if (!isTaken) return false;
  const telling = parameters
    .filter(
      (one) => one !== parameter && unique(typesOf(one).map((type) => type?.getText())).length > 1,
    )
    .map(({ name }) => name.getText())
    .concat("arguments");
  return proves(factAt(subject, compiler), query, (test) => {
    if (test.kind === "looped" || test.kind === "assigned") return query.sources;
    const tested = test.kind === "truthy" ? test.value : test.left;
    const tells = descendants(tested, ts.isIdentifier).some(({ text }) => telling.includes(text));
    return tells ? [] : query.sources;
  });
}

/** The signatures that an implementation stands behind. */
function overloadsOf(fn: ts.SignatureDeclaration, compiler: Compiler): ts.SignatureDeclaration[] {
  const { ts } = compiler;
  const declarations: readonly ts.Node[] = ts.isConstructorDeclaration(fn)
    ? fn.parent.members.filter(ts.isConstructorDeclaration)
    : ((fn.name && symbolOf(fn.name, compiler)?.declarations) ?? []);
  return declarations.filter(ts.isFunctionLike).filter((other) => other !== fn);
}
