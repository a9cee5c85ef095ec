// What an expression evaluates to, one step back.
import ts from "typescript";
import {
  accessedName,
  alternativesOf,
  isAccess,
  isAsync,
  isNullish,
  isStatic,
  isSuper,
  isThis,
  returnedBy,
  thisOwnerOf,
  unwrap,
} from "../../../ast/ts/bound-syntax.ts";
import { AWAITED, ENTRY, field, ITEM } from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import { bindingOf, isOwnCode, isPlatformName } from "../../program/bindings.ts";
import {
  builtInName,
  collectionOf,
  ONE_ITEM,
  SAME_ARRAY,
  SAME_ITEMS,
} from "../../program/builtins.ts";
import { isExportsObject, linkAt, targetOf } from "../../program/modules.ts";
import { calleesOf } from "../callees.ts";
import { classNamedBy, subclassesOf } from "../hierarchy.ts";
import { made, outside, type Source, unknown, via } from "../origin.ts";
import { contentsOf, wholeModule } from "./contents.ts";

export function sourcesOfExpression(node: ts.Node, project: Project): Source[] {
  if (!ts.isExpression(node)) return [unknown(node)];
  const alternatives = alternativesOf(node);
  if (alternatives.length > 0) return alternatives.map(via);
  if (isNullish(node) || isPrimitive(node)) return [{ kind: "primitive", node }];
  if (isExportsObject(node, project)) {
    const file = node.getSourceFile();
    return [{ kind: "module", node: file }, ...wholeModule(file, project)];
  }
  if (ts.isIdentifier(node)) {
    const binding = bindingOf(node, project);
    return [!binding || isPlatformName(node, project) ? outside(node, true) : via(binding)];
  }
  if (isThis(node) || isSuper(node)) return receiverAt(node, project);
  if (ts.isFunctionExpression(node) || ts.isArrowFunction(node))
    return [{ kind: "function", node }];
  if (ts.isClassExpression(node)) return [{ kind: "class", node }];
  if (ts.isExpressionWithTypeArguments(node)) return [via(node.expression)];
  if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return [made(node)];
  if (isAccess(node))
    return contentsOf([via(node.expression)], field(accessedName(node)), node, project);
  if (ts.isAwaitExpression(node)) return contentsOf([via(node.expression)], AWAITED, node, project);
  if (ts.isNewExpression(node)) {
    const { functions, unseen } = calleesOf(node.expression, project);
    const replacements = functions.flatMap(returnedBy).filter((one) => !isThis(unwrap(one)));
    return [unseen === "unknown" ? unknown(node) : made(node), ...replacements.map(via)];
  }
  if (ts.isCallExpression(node)) return resultsOf(node, project);
  const isOutsideTag =
    ts.isTaggedTemplateExpression(node) && calleesOf(node.tag, project).unseen === "dependency";
  return [isOutsideTag ? outside(node) : unknown(node)];
}

function isPrimitive(node: ts.Expression): boolean {
  return (
    (ts.isLiteralExpression(node) && !ts.isRegularExpressionLiteral(node)) ||
    ts.isTemplateExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    ts.isPostfixUnaryExpression(node) ||
    ts.isTypeOfExpression(node) ||
    ts.isBinaryExpression(node) ||
    node.kind === ts.SyntaxKind.TrueKeyword ||
    node.kind === ts.SyntaxKind.FalseKeyword
  );
}

function receiverAt(node: ts.Node, project: Project): Source[] {
  const member = thisOwnerOf(node);
  const owner =
    member && ts.isPropertyAssignment(member.parent) ? member.parent.parent : member?.parent;
  if (!member || !owner) return [unknown(node)];
  if (ts.isObjectLiteralExpression(owner)) return [made(owner)];
  if (!ts.isClassLike(owner)) return [unknown(node)];
  return isStatic(member)
    ? [owner, ...subclassesOf(owner, project)].map((one) => ({ kind: "class", node: one }))
    : [{ kind: "instance", node: owner }];
}

const SAME_OBJECT =
  /^Object\.(?:setPrototypeOf|assign|freeze|seal|preventExtensions|definePropert(?:y|ies))$/;
const NEW_OBJECT =
  /^(?:Object\.(?:create|keys|values|entries|fromEntries)|Array\.(?:from|of)|Promise\.(?:resolve|all))$/;

function resultsOf(call: ts.CallExpression, project: Project): Source[] {
  const link = linkAt(call);
  if (link?.kind === "require" || link?.kind === "dynamic") {
    const file = targetOf(link, project);
    if (!ts.isStringLiteralLike(link.specifier)) return [unknown(call)];
    if (!file || !isOwnCode(file, project)) return [outside(call)];
    return link.kind === "require" ? wholeModule(file, project) : [made(call)];
  }
  const [first, second] = call.arguments;
  const global = builtInName(call.expression, project) ?? "";
  if (global === "JSON.parse") return [second ? unknown(call) : made(call, true)];
  if (global === "structuredClone") return [made(call, true)];
  if (SAME_OBJECT.test(global) && first) return [via(first)];
  if (NEW_OBJECT.test(global)) return [made(call)];
  if (/^Reflect\.|^Object\.getPrototypeOf$/.test(global)) return [unknown(call)];

  const callee = unwrap(call.expression);
  if (isAccess(callee)) {
    const name = accessedName(callee) ?? "";
    const receiver = [via(callee.expression)];
    const kind = collectionOf(callee, project);
    if (kind === "response" && name === "json") return [made(call, true)];
    if (kind === "map" && name === "get") return contentsOf(receiver, ENTRY, call, project);
    if (kind === "array" && ONE_ITEM.test(name)) return contentsOf(receiver, ITEM, call, project);
    if (kind === "array" && SAME_ARRAY.test(name)) return receiver;
    if (kind === "promise" || (kind && (SAME_ITEMS.test(name) || name === "map")))
      return [made(call)];
    if (kind && kind !== "response") return [unknown(call)];
    if (/^(?:call|apply|bind)$/.test(name) && !classNamedBy(callee.expression, project))
      return [unknown(call)];
  }
  const { functions, unseen } = calleesOf(callee, project);
  const results = functions.flatMap((code): Source[] => {
    if (code.asteriskToken) return [unknown(call)];
    if (isAsync(code)) return [made(call)];
    const isFluent = (one: ts.Expression) => isThis(unwrap(one)) && !ts.isArrowFunction(code);
    return returnedBy(code).map((one) =>
      via(isFluent(one) && isAccess(callee) ? callee.expression : one),
    );
  });
  if (!unseen) return results;
  // What a dependency is given, it may hand back; the walker reports that as an escape.
  return [...results, unseen === "dependency" ? outside(call) : unknown(call)];
}
