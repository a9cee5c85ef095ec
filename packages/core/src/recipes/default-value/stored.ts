// `??` replaces a stored `null` or `undefined` too, where most traps replace only what is missing.
import ts from "typescript";
import {
  constantOf,
  type Fallback,
  isVague,
  originsOf,
  type Proxied,
  type Use,
} from "../../analysis/index.ts";
import { alternativesOf, isAccess, isNullish, unwrap } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { isNullable } from "../../edits/casts.ts";
import type { Project } from "../../model/project.ts";
import { obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import type { Table } from "./tables.ts";

export function checkStoredValues(
  { project, label }: Proxied,
  { test, isStored }: Fallback,
  table: Table,
  uses: readonly Use[],
  draft: Draft,
): void {
  // A list of the values goes through the trap as well, and will not have the default.
  const listing = uses.find(
    (use) =>
      use.kind === "observe" &&
      (use.aspect === "json" ||
        (use.aspect === "keys" &&
          !/^Object\.(?:keys|hasOwn)\(/.test(use.node.getText()) &&
          !ts.isForInStatement(use.node.parent))),
  );
  const readsPlainly = uses.some((use) => ts.isBindingElement(use.node));
  if ((test === "nullish" || test === "truthy") && !listing && !readsPlainly) return;

  const own = new Set(uses.map(({ node }) => node));
  const hasDefault = (node: ts.Expression) =>
    own.has(node) && isPresent(table.value, project, () => false);
  const isZero = table.value.getText() === "0";
  const isKept = (value: ts.Node) =>
    ts.isExpression(value) &&
    (test === "truthy"
      ? isCount(value, own, project) && isZero
      : isPresent(value, project, hasDefault));
  const doubtful = [
    ...(isStored ? [table.value] : []),
    ...initialValuesOf(table, project),
    ...uses.flatMap((use) => storedBy(use, test === "truthy")),
  ].find((one) => !isKept(one));
  if (!doubtful) return;
  const kind = test === "truthy" ? "a falsy value" : "`null` or `undefined`";
  const reader =
    test === "nullish" || test === "truthy"
      ? `, which ${quoted(listing?.node ?? table.creation)} sees as the default`
      : ", which `??` would replace";
  draft.note(
    obstacle(
      listing && test !== "in" ? "keys-observed" : "mixed-values",
      doubtful,
      `${quoted(doubtful)} may put ${kind} into ${label}${reader}.`,
    ),
  );
}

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
    /^(?:Math\.\w+|Number|String)\(.*\)$/s.test(node.getText())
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
