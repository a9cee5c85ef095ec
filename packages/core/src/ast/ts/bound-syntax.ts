// The questions of `syntaxOf`, bound to the TypeScript that the codemod depends on.
// The plugin must not load this file: it asks `compiler.syntax`.
import ts from "typescript";
import type { Compiler } from "./compiler.ts";
import { syntaxOf } from "./syntax.ts";

export const {
  accessOn,
  accessedName,
  alternativesOf,
  allComparedWith,
  alwaysReturnsThis,
  argumentsObjectIn,
  callOf,
  comparedWith,
  declaredName,
  enclosingFunction,
  hasModifier,
  isAccess,
  isAssignment,
  isAsync,
  isDecorated,
  isDirective,
  isDiscarded,
  isExit,
  isFunction,
  isInTry,
  isInvocation,
  isLogicalAssignment,
  isNullish,
  isStatic,
  isSuper,
  isThis,
  isWrapper,
  keyName,
  listedStatementOf,
  parametersOf,
  prototypeOwner,
  receiversIn,
  returnedBy,
  runnerOf,
  statementsOf,
  thisOwnerOf,
  unwrap,
  variablesOf,
  wrapped,
  writeTo,
} = syntaxOf(ts);

export function compilerOf(checker: ts.TypeChecker): Compiler {
  return { ts, syntax: syntaxOf(ts), checker };
}
