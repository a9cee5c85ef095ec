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
import { AWAITED, field } from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import { THIS_BINDERS } from "../../../platform/subclassing.ts";
import { bindingOf, isOwnCode, isPlatformName } from "../../program/bindings.ts";
import { isContainerMember, modelOf } from "../../program/models.ts";
import { isExportsObject, linkAt, targetOf } from "../../program/modules.ts";
import { calleesOf } from "../callees.ts";
import { classNamedBy, subclassesOf } from "../hierarchy.ts";
import { borrowersOf } from "../lent-methods.ts";
import { made, outside, type Source, unknown, via } from "../origin.ts";
import { contentsOf, wholeModule } from "./contents.ts";
import { modelledResultOf } from "./modelled-calls.ts";
import { missingResultOf } from "./results.ts";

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
  if (ts.isObjectLiteralExpression(owner))
    return [owner, ...borrowersOf(owner, project)].map((one) =>
      ts.isObjectLiteralExpression(one) ? made(one) : unknown(one),
    );
  if (!ts.isClassLike(owner)) return [unknown(node)];
  return isStatic(member)
    ? [owner, ...subclassesOf(owner, project)].map((one) => ({ kind: "class", node: one }))
    : [{ kind: "instance", node: owner }];
}

function resultsOf(call: ts.CallExpression, project: Project): Source[] {
  const link = linkAt(call);
  if (link?.kind === "require" || link?.kind === "dynamic") {
    const file = targetOf(link, project);
    if (!ts.isStringLiteralLike(link.specifier)) return [unknown(call)];
    if (!file || !isOwnCode(file, project)) return [outside(call)];
    return link.kind === "require" ? wholeModule(file, project) : [made(call)];
  }
  const model = modelOf(call, project);
  const modelled = model && modelledResultOf(call, model, project);
  if (modelled) return modelled;

  const callee = unwrap(call.expression);
  if (isAccess(callee)) {
    const isIndirect =
      THIS_BINDERS.has(accessedName(callee) ?? "") && !classNamedBy(callee.expression, project);
    if (isIndirect || isContainerMember(callee, project)) return [unknown(call)];
  }
  const { functions, unseen } = calleesOf(callee, project);
  const results = functions.flatMap((code): Source[] => {
    if (code.asteriskToken) return [unknown(call)];
    if (isAsync(code)) return [made(call)];
    const isFluent = (one: ts.Expression) => isThis(unwrap(one)) && !ts.isArrowFunction(code);
    const values = returnedBy(code).map((one) =>
      via(isFluent(one) && isAccess(callee) ? callee.expression : one),
    );
    return [...values, ...missingResultOf(code)];
  });
  if (!unseen) return results;
  // What a dependency is given, it may hand back; the walker reports that as an escape.
  return [...results, unseen === "dependency" ? outside(call) : unknown(call)];
}
