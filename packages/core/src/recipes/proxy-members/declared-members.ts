// The members that a Proxy's type lists.
import ts from "typescript";
import {
  askTrap,
  callersOf,
  isInheritedByAll,
  isVague,
  type Proxied,
  startsWithMember,
  typeOfOwner,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { enclosingFunction, isAsync, returnedBy } from "../../ast/ts/bound-syntax.ts";

export interface DeclaredMembers {
  readonly type: ts.Type;
  readonly names: readonly string[];
  /** An object with these members is assignable to the type: the type has no private members. */
  readonly isSufficient: boolean;
}

/** The type that the Proxy's users see. */
export function typeOfProxy(proxied: Proxied): ts.Type {
  const { checker } = proxied.project;
  const { target, whole } = proxied;
  const claim = writtenTypeOf(proxied)?.node;
  if (target.kind === "self") return checker.getTypeAtLocation(target.owner);
  return claim ? checker.getTypeFromTypeNode(claim) : checker.getTypeAtLocation(whole);
}

/** `undefined` where any name will do, or the type cannot be seen. */
export function declaredMembersOf(proxied: Proxied): DeclaredMembers | undefined {
  const claimed = typeOfProxy(proxied);
  const isClaimed =
    proxied.target.kind === "self"
      ? (claimed.getSymbol()?.declarations?.some(ts.isInterfaceDeclaration) ?? false)
      : writtenTypeOf(proxied) !== undefined;
  const { target, project } = proxied;
  const declared = isClaimed
    ? membersDeclaredBy(instantiated(claimed, proxied), proxied)
    : undefined;
  if (declared && target.kind === "self") {
    const isOwn = (name: string) => startsWithMember(target.owner, name, project) === true;
    return {
      ...declared,
      names: declared.names.filter((name) => !isOwn(name)),
      isSufficient: true,
    };
  }
  if (isClaimed) return declared;
  const answer = askTrap(proxied, "get", undefined, { isOnTarget: false });
  const wrapped =
    answer.kind === "forward" &&
    membersDeclaredBy(typeOfOwner(proxied, answer.source.owner), proxied);
  return wrapped ? { ...wrapped, isSufficient: false } : undefined;
}

/** For a generic function with one caller, the type that this caller gets. */
function instantiated(type: ts.Type, { whole, project }: Proxied): ts.Type {
  const maker = type.isTypeParameter() ? enclosingFunction(whole) : undefined;
  const [call, other] = maker ? callersOf(maker, project).calls : [];
  const isResult = maker && returnedBy(maker).includes(whole) && !isAsync(maker);
  return call && !other && isResult ? project.checker.getTypeAtLocation(call.node) : type;
}

function membersDeclaredBy(
  type: ts.Type,
  { project: { checker } }: Proxied,
): DeclaredMembers | undefined {
  const isOpen =
    isVague(type) ||
    !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) ||
    checker.getIndexInfosOfType(type).length > 0 ||
    type.getCallSignatures().length > 0;
  if (isOpen) return undefined;
  const symbols = type.getProperties();
  const names = symbols
    .filter(({ name, valueDeclaration: node }) => {
      const flags = node ? ts.getCombinedModifierFlags(node) : ts.ModifierFlags.None;
      return (
        !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier) && !/^(?:#|__[#@])/.test(name)
      );
    })
    .map(({ name }) => name);
  const isSufficient = names.length === symbols.length;
  const listed = names.filter((name) => !isInheritedByAll(name) || name === "toString");
  return listed.length > 0 ? { type, names: listed, isSufficient } : undefined;
}
