// Which values that a table is given could be mistaken for a missing one.
import ts from "typescript";
import {
  builtInName,
  constantOf,
  type Fallback,
  isVague,
  originsOf,
  type Use,
} from "../../analysis/index.ts";
import { alternativesOf, isAccess, isNullish, unwrap } from "../../ast/ts/bound-syntax.ts";
import { memo } from "../../base/memo.ts";
import { isNullable } from "../../edits/casts.ts";
import type { Project } from "../../model/project.ts";
import { returnsNumberOrString } from "../../platform/proxies.ts";
import type { UsedTable } from "./match.ts";
import type { Table } from "./tables.ts";

/** The trap looks at the stored value as `??` or `||` does, and not at whether the key is there. */
export function testsTheValue({ test }: Fallback): boolean {
  return test === "nullish" || test === "truthy";
}

/** The code that may store a nullish value, or a falsy one if the trap tests for that. */
export const emptyValuesIn = memo((table: UsedTable): ts.Node[] => {
  const {
    proxied: { project },
    fallback: { test, isStored },
    flow: { uses },
  } = table;
  const own = new Set(uses.map(({ node }) => node));
  const hasDefault = (node: ts.Expression) =>
    own.has(node) && isPresent(table.value, project, () => false);
  const isZero = table.value.getText() === "0";
  const isKept = (value: ts.Node) =>
    ts.isExpression(value) &&
    (test === "truthy"
      ? isCount(value, own, project) && isZero
      : isPresent(value, project, hasDefault));
  return [
    ...(isStored ? [table.value] : []),
    ...initialValuesOf(table, project),
    ...uses.flatMap((use) => storedBy(use, test === "truthy")),
  ].filter((one) => !isKept(one));
});

/** A node that is no expression stands for values that cannot be seen. */
function initialValuesOf({ object, isFresh }: Table, project: Project): ts.Node[] {
  const node = unwrap(object);
  if (ts.isArrayLiteralExpression(node)) return [...node.elements];
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((one): ts.Node[] => {
      if (ts.isSpreadAssignment(one)) return holdsOnlyValues(one.expression, project) ? [] : [one];
      if (ts.isMethodDeclaration(one)) return [];
      return [
        ts.isPropertyAssignment(one)
          ? one.initializer
          : ts.isShorthandPropertyAssignment(one)
            ? one.name
            : one,
      ];
    });
  return isFresh || holdsOnlyValues(node, project) ? [] : [node.parent];
}

function holdsOnlyValues(object: ts.Expression, project: Project): boolean {
  const { checker } = project;
  const type = checker.getTypeAtLocation(object);
  const items = checker.getIndexInfosOfType(type).map((info) => info.type);
  const types =
    items.length > 0 ? items : type.getProperties().map((one) => checker.getTypeOfSymbol(one));
  return types.length > 0 && types.every((one) => excludesNullish(one, object, project));
}

function storedBy(use: Use, withArithmetic: boolean): ts.Node[] {
  if (use.kind === "observe") return use.aspect === "reshaped" ? [use.node.parent] : [];
  if (use.kind !== "write" || ts.isDeleteExpression(use.write.node)) return [];
  const { value, reads, node } = use.write;
  if (value) return [value];
  if (!reads) return [node.parent];
  return withArithmetic && ts.isBinaryExpression(node) ? [node.right] : [];
}

function excludesNullish(type: ts.Type, at: ts.Node, project: Project): boolean {
  const { strictNullChecks, strict } = project.optionsOf(at.getSourceFile());
  const isChecked =
    (strictNullChecks ?? strict) === true && !/\.[cm]?jsx?$/.test(at.getSourceFile().fileName);
  const known = project.checker.getBaseConstraintOfType(type) ?? type;
  return (
    isChecked &&
    !isVague(known) &&
    !known.isTypeParameter() &&
    !isNullable(known, ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void)
  );
}

function isPresent(
  value: ts.Expression,
  project: Project,
  hasDefault: (node: ts.Expression) => boolean,
): boolean {
  const node = unwrap(value);
  if (isNullish(node)) return false;
  const isFallback =
    ts.isBinaryExpression(node) && /^(?:\?\?|\|\|)$/.test(node.operatorToken.getText());
  const options = isFallback
    ? [node.right]
    : ts.isConditionalExpression(node)
      ? alternativesOf(node)
      : [];
  if (options.length > 0) return options.every((one) => isPresent(one, project, hasDefault));
  if (
    hasDefault(node) ||
    ts.isNewExpression(node) ||
    (ts.isCallExpression(node) &&
      returnsNumberOrString(builtInName(node.expression, project) ?? ""))
  )
    return true;
  // An index signature promises a value for every key, and has none for most.
  const isLookUp =
    isAccess(node) &&
    !project.checker
      .getSymbolAtLocation(
        ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression,
      )
      ?.declarations?.some((one) => !ts.isIndexSignatureDeclaration(one));
  if (!isLookUp && excludesNullish(project.checker.getTypeAtLocation(node), node, project))
    return true;
  const origins = originsOf(node, project);
  return (
    origins.length > 0 &&
    !(
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken
    ) &&
    origins.every((origin) => {
      if (origin.kind === "made") return !origin.isParsed;
      return (
        origin.kind === "function" ||
        (origin.kind === "primitive" &&
          ts.isExpression(origin.node) &&
          !ts.isCallExpression(origin.node) &&
          !isNullish(origin.node))
      );
    })
  );
}

/** Made of number literals and the table's own values, so that its one falsy value is `0`. */
function isCount(value: ts.Expression, own: ReadonlySet<ts.Node>, project: Project): boolean {
  const node = unwrap(value);
  const constant = constantOf(node, project);
  if (constant) return constant.kind === "primitive" && typeof constant.value === "number";
  const isSum = ts.isBinaryExpression(node) && /^[+-]$/.test(node.operatorToken.getText());
  return (
    own.has(node) ||
    (isSum && isCount(node.left, own, project) && isCount(node.right, own, project))
  );
}
