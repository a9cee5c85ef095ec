// Tells a fixed table of extra members, which lists its names, from an object that is wrapped.
import { isReassigned, referencedVariable } from "../../ast/estree/scopes.ts";
import { AST, isESFunction, lastNameOf, type Node } from "../../ast/estree/tree.ts";
import type { AbstractObject } from "./estimate/values.ts";
import type { ProxyModel } from "./model.ts";

const TABLE =
  /(?:methods|overrides|extensions|mixins?|patches|internals|builtins|aliases|getters|interceptors|proto(?:type)?|(?:propert(?:y|ies)|method|key)(?:list|map|names))$/i;

/** `arrayMethods`, `Array.prototype`, `propertyList.camelCase`. */
export function isNamedAsTable({ node }: AbstractObject): boolean {
  const names = node.type === AST.MemberExpression ? [node, node.object] : [node];
  return names.some((name) => TABLE.test(lastNameOf(name) ?? ""));
}

/** A literal or a Map that the file spells out, and that has no state to wrap. */
export function holdsOnlyMethods(owner: AbstractObject, { origins }: ProxyModel): boolean {
  const variable = referencedVariable(owner.node, origins.source);
  if (variable && isReassigned(variable)) return false;
  // `__proto__: null` in a literal is no member.
  const values = owner.trail
    .flatMap((node) => [...origins.shapeOf(node).members])
    .flatMap(([name, given]) => (name === "__proto__" ? [] : given));
  const isData = (value: Node) =>
    origins
      .endsOf(origins.trailOf(value))
      .some(
        (end) => !isESFunction(end) && /Literal|^(?:Array|Object|New)Expression/.test(end.type),
      );
  const isTable = (end: Node) =>
    end.type === AST.ObjectExpression
      ? values.length > 0 && !values.some(isData)
      : end.type === AST.NewExpression && end.arguments[0]?.type === AST.ArrayExpression;
  const ends = origins.endsOf(owner.trail);
  return ends.length > 0 && ends.every(isTable);
}
