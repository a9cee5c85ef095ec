// Which values that a table is given could be mistaken for a missing one.
import ts from "typescript";
import {
  changesTo,
  constantOf,
  type Fallback,
  originsOf,
  presenceTester,
  type Use,
} from "../../analysis/index.ts";
import { unwrap, wrapped } from "../../ast/ts/bound-syntax.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { mayNameInherited, type UsedTable } from "./match.ts";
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
  const hasDefault = presenceTester(project, () => false).isPresent(table.value);
  const { isPresent, holdsOnlyPresent } = presenceTester(
    project,
    (node) => hasDefault && own.has(node),
  );
  const isZero = table.value.getText() === "0";
  const isKept = (value: ts.Node) =>
    ts.isExpression(value) &&
    (test === "truthy" ? isCount(value, own, project) && isZero : isPresent(value));
  return [
    ...(isStored ? [table.value] : []),
    ...initialValuesOf(table, holdsOnlyPresent),
    ...[...uses, ...changesBehind(table)].flatMap((use) => storedBy(use, test === "truthy")),
  ]
    .filter((one) => !isKept(one))
    .concat(test === "truthy" ? sumsWithInherited(table) : []);
});

/** `counts[word]++` stores `NaN` for the word "constructor". Only `+` makes a text of it instead. */
function sumsWithInherited(table: UsedTable): ts.Node[] {
  return [...table.reads].flatMap((use) => {
    if (ts.isBindingElement(use.node)) return [];
    const sum = use.kind === "write" ? use.write.node : wrapped(use.node).parent;
    const operator = ts.isBinaryExpression(sum) ? sum.operatorToken.getText() : "";
    const converts = use.kind === "write" ? operator !== "+=" : operator === "-";
    return converts && mayNameInherited(use, table) ? [sum] : [];
  });
}

/** Whether `++` has nothing to convert, so that `+ 1` does the same. */
export const holdsOnlyNumbers = memo((table: UsedTable): boolean => {
  const { project } = table.proxied;
  const { uses } = table.flow;
  const own = new Set(uses.map(({ node }) => node));
  const isNumber = (value: ts.Node) =>
    ts.isExpression(value) &&
    (isCount(value, own, project) ||
      (!isJavaScript(value.getSourceFile()) &&
        (project.checker.getTypeAtLocation(unwrap(value)).flags & ts.TypeFlags.NumberLike) !== 0));
  return [
    ...initialValuesOf(table, () => false),
    ...uses.flatMap((use) => storedBy(use, true)),
  ].every(isNumber);
});

/** What other holders of the object do to it, past the Proxy. */
function changesBehind({ object, isFresh, flow, proxied: { project } }: UsedTable): Use[] {
  const made = isFresh ? [] : originsOf(object, project).map(({ node }) => node);
  return changesTo(made.filter(ts.isObjectLiteralExpression), project).filter(
    (change) => !flow.uses.some(({ node }) => node === change.node),
  );
}

/** A node that is no expression stands for values that cannot be seen. */
function initialValuesOf(
  { object, isFresh }: Table,
  isFine: (object: ts.Expression) => boolean,
): ts.Node[] {
  const node = unwrap(object);
  if (ts.isArrayLiteralExpression(node)) return [...node.elements];
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((one): ts.Node[] => {
      if (ts.isSpreadAssignment(one)) return isFine(one.expression) ? [] : [one];
      if (ts.isMethodDeclaration(one)) return [];
      return [
        ts.isPropertyAssignment(one)
          ? one.initializer
          : ts.isShorthandPropertyAssignment(one)
            ? one.name
            : one,
      ];
    });
  return isFresh || isFine(node) ? [] : [node.parent];
}

function storedBy(use: Use, withArithmetic: boolean): ts.Node[] {
  if (use.kind === "observe") return use.aspect === "reshaped" ? [use.node.parent] : [];
  if (use.kind !== "write" || ts.isDeleteExpression(use.write.node)) return [];
  const { value, reads, node } = use.write;
  if (value) return [value];
  if (!reads) return [node.parent];
  return withArithmetic && ts.isBinaryExpression(node) ? [node.right] : [];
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
