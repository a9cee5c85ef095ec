// Names for new variables, parameters and members.
import ts from "typescript";
import { identifiersNamed, isOwnCode, isReference, lookUp } from "../analysis/index.ts";
import { isAccess } from "../ast/ts/bound-syntax.ts";
import { contains } from "../ast/ts/tree.ts";
import type { Declare } from "../model/change.ts";
import type { Project } from "../model/project.ts";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/),
);

/** Whether the text can follow a `.`. */
export function isMemberName(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

export function isVariableName(text: string): boolean {
  return isMemberName(text) && !RESERVED.has(text);
}

/** `httpClient` for `HTTPClient`. */
export function lowerFirst(name: string): string {
  return name.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (head) => head.toLowerCase());
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `AdminDb` for `adminDb`, `_admin_db`, `admin-db` and `ADMIN_DB`. */
export function pascalCase(name: string): string {
  const words = (/\p{Ll}/u.test(name) ? name : name.toLowerCase()).match(/[\p{L}\p{N}]+/gu);
  return (words ?? []).map(upperFirst).join("");
}

/** The clauses of a `switch` share one scope. */
function wholeScopeOf(scope: ts.Node): ts.Node {
  // A body shares its names with the parameters.
  const isBody =
    ts.isBlock(scope) && (ts.isFunctionLike(scope.parent) || ts.isCatchClause(scope.parent));
  return isBody || ts.isCaseOrDefaultClause(scope) ? scope.parent : scope;
}

/** Whether a new declaration of the name in `scope` would neither clash nor capture anything. */
export function isFreeIn(scope: ts.Node, name: string): boolean {
  const whole = wholeScopeOf(scope);
  return identifiersNamed(name, scope.getSourceFile()).every(
    (one) => !contains(whole, one) || namesMember(one) || !!(one.flags & ts.NodeFlags.JSDoc),
  );
}

function namesMember(name: ts.Identifier): boolean {
  const { parent } = name;
  if (isReference(name)) return false;
  if ("propertyName" in parent && parent.propertyName === name) return true;
  return (
    isAccess(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isImportTypeNode(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isObjectLiteralElement(parent)
  );
}

/** The first of the candidates that `isFree` accepts, or else the first with a number. */
export function chooseName(
  candidates: readonly string[],
  isFree: (name: string) => boolean,
): string {
  const valid = candidates.filter(isVariableName);
  let name = valid.find(isFree);
  for (let number = 2; name === undefined; number++) {
    const numbered = `${valid[0] ?? "value"}${number}`;
    if (isFree(numbered)) name = numbered;
  }
  return name;
}

/** `globalThis.TypeError`, where the project has a `TypeError` of its own. */
export function globalName(name: string, at: ts.Node, project: Project): string {
  const binding = lookUp(name, at, project);
  return binding && isOwnCode(binding, project) ? `globalThis.${name}` : name;
}

export function freshName(scope: ts.Node, ...candidates: string[]): string {
  return chooseName(candidates, (name) => isFreeIn(scope, name));
}

export function declarationIn(scope: ts.Node, name: string): Declare {
  return { kind: "declare", file: scope.getSourceFile(), scope: wholeScopeOf(scope), name };
}

/** Whether two new declarations clash, or one hides the other. */
export function collide(a: Declare, b: Declare): boolean {
  return a.name === b.name && (contains(a.scope, b.scope) || contains(b.scope, a.scope));
}
