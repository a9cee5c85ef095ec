// What moved code takes from around the trap: variables, the target, and `this`.
import ts from "typescript";
import {
  type Binding,
  bindingOf,
  isInType,
  isReference,
  lookUp,
  namedBinding,
  namesTarget,
  type Proxied,
} from "../../analysis/index.ts";
import { argumentsObjectIn, isThis, parametersOf, thisOwnerOf } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { groupBy } from "../../base/collections.ts";
import { codeOf, type TrapPart } from "./trap-parts.ts";

export interface Captures {
  /** The receiver and `arguments`, which only a Proxy supplies. */
  readonly proxyNames: readonly ts.Identifier[];
  /** The names that mean the trap's target. */
  readonly targetNames: readonly ts.Identifier[];
  readonly needsTarget: boolean;
  /** Names declared outside the traps. */
  readonly outerNames: readonly ts.Identifier[];
  /** Each `this` of the code around an arrow trap. */
  readonly outerThis: readonly ts.Node[];
  /** Each `this` that is the handler. */
  readonly handlerThis: readonly ts.Node[];
  /** Whether `this` can be written in place of the node, once the code is in a method. */
  readonly isNearThis: (node: ts.Node) => boolean;
}

export function capturesOf(proxied: Proxied, parts: readonly TrapPart[]): Captures {
  const { site, project } = proxied;
  const traps = [...site.traps.values()].filter((trap) => trap !== undefined);
  const trapOf = (node: ts.Node) => traps.find((trap) => contains(trap, node));
  const code = parts.flatMap(codeOf);
  const names = code.flatMap((part) => descendants(part, ts.isIdentifier)).filter(isReference);
  const receiverOf = (trap: FunctionNode) =>
    parametersOf(trap)[trap === site.traps.get("set") ? 3 : 2];
  const proxyNames = names.filter((name) => {
    const trap = trapOf(name);
    if (trap && name.text === "arguments") return argumentsObjectIn(trap) !== undefined;
    return !!trap && !!receiverOf(trap) && bindingOf(name, project) === receiverOf(trap);
  });

  const receivers = code.flatMap((part) => descendants(part, isThis));
  const ownerIsTrap = (node: ts.Node) => thisOwnerOf(node) === trapOf(node);
  const isOutside = (node: ts.Node | undefined) => !node || !trapOf(node);
  const lifted = parts.flatMap((part): ts.Node[] => (part.kind === "call" ? [part.closure] : []));
  const targetNames = names.filter((name) => !isInType(name) && namesTarget(proxied, name));
  return {
    proxyNames,
    targetNames,
    needsTarget:
      targetNames.length > 0 ||
      parts.some((one) => one.kind === "source" && one.source.owner.kind === "target"),
    outerNames: names.filter((name) => isOutside(declarationOf(name, name, proxied))),
    outerThis: receivers.filter((node) => isOutside(thisOwnerOf(node))),
    handlerThis: receivers.filter(ownerIsTrap),
    isNearThis: (node) =>
      ownerIsTrap(node) ||
      isOutside(thisOwnerOf(node)) ||
      lifted.some((one) => one === thisOwnerOf(node)),
  };
}

/** What the name would mean at `at`, as a type or as a value. */
function declarationOf(
  name: ts.Identifier,
  at: ts.Node,
  { project }: Proxied,
): ts.Node | undefined {
  if (!isInType(name) || ts.findAncestor(name, ts.isTypeQueryNode))
    return lookUp(name.text, at, project);
  const { Type, Namespace } = ts.SymbolFlags;
  return project.checker.resolveName(name.text, at, Type | Namespace, false)?.declarations?.[0];
}

/** Those among the names that would mean something else at `at`. */
export function namesLostAt(
  at: ts.Node,
  names: readonly ts.Identifier[],
  proxied: Proxied,
): ts.Identifier[] {
  return names.filter(
    (name) => declarationOf(name, at, proxied) !== declarationOf(name, name, proxied),
  );
}

/** Whether a type, as it is written, means the same at `at`. */
export function isPortable(type: ts.TypeNode, at: ts.Node, proxied: Proxied): boolean {
  const names = descendants(type, ts.isIdentifier).filter((name) => {
    const declared = isReference(name) ? declarationOf(name, name, proxied) : type;
    return !declared || !contains(type, declared);
  });
  return (
    type.getSourceFile() === at.getSourceFile() && namesLostAt(at, names, proxied).length === 0
  );
}

/** The variables that code at `at` could not reach, each with the names that refer to it. */
export function variablesCapturedAt(
  at: ts.Node,
  captures: Captures,
  proxied: Proxied,
): Map<Binding | undefined, ts.Identifier[]> {
  return groupBy(namesLostAt(at, captures.outerNames, proxied), (name) =>
    isInType(name) ? undefined : namedBinding(name, proxied.project),
  );
}
