// The type that a Proxy claims, and what a type says of a member.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { enclosingFunction, isAsync, isWrapper } from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { isVague } from "../value-flow/receiver-types.ts";
import { agreed } from "../value-flow/shapes.ts";
import type { Proxied } from "./proxied.ts";

export function memberType(type: ts.Type, name: string, { checker }: Project): ts.Type | undefined {
  const apparent = checker.getApparentType(checker.getNonNullableType(type));
  const symbol = apparent.getProperty(name);
  return symbol ? checker.getTypeOfSymbol(symbol) : apparent.getStringIndexType();
}

export function isCallableType(type: ts.Type): boolean | undefined {
  return agreed(
    unionConstituents(type).map((one) => {
      if (isVague(one) || one.flags & ts.TypeFlags.Instantiable) return undefined;
      const signatures = [...one.getCallSignatures(), ...one.getConstructSignatures()];
      return signatures.length > 0 || one.getSymbol()?.name === "Function";
    }),
  );
}

export interface WrittenType {
  readonly node: ts.TypeNode;
  /** It is the type of the variable, or the result of the function, and stays without the Proxy. */
  readonly isAnnotation: boolean;
}

/** The type that the Proxy's users see, as it is written. */
export function writtenTypeOf({ site, whole }: Proxied): WrittenType | undefined {
  const { parent } = whole;
  const code = enclosingFunction(whole);
  const isResult = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  const annotation =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)
      ? parent.type
      : isResult && code && !isAsync(code) && code.type;
  if (annotation) return { node: annotation, isAnnotation: true };
  const node = castAround(whole) ?? site.node.typeArguments?.[0] ?? castAround(site.target);
  return node && { node, isAnnotation: false };
}

function castAround(outermost: ts.Expression): ts.TypeNode | undefined {
  for (let node = outermost; isWrapper(node); node = node.expression)
    if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return node.type;
  return undefined;
}
