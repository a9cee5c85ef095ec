// Data whose class is guessed by one test after another, where `else` is meant and not written:
//   if (data.glyph) reviveRune(data);
//   if (data.cost) reviveSpell(data);
import ts from "typescript";
import { accessOn, callOf, writeTo } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants, quoted } from "../../ast/ts/tree.ts";
import { assumption } from "../../model/reasons.ts";
import { isSamePlace } from "../effects/places.ts";
import { flowOf } from "../value-flow/uses.ts";
import type { AliasQuery } from "./query.ts";
import type { AliasSearch } from "./search.ts";

/** Whether the reader belongs to another such branch. If so, at most one is assumed to run. */
export function isForRivalClass(
  reader: ts.Expression,
  { moment, path }: AliasQuery,
  search: AliasSearch,
): boolean {
  const { project } = search;
  const own = ts.findAncestor(moment, ts.isIfStatement);
  const rival = own && ts.findAncestor(reader, ({ parent }) => parent === own.parent);
  if (path.length > 0 || !rival || rival === own || !ts.isIfStatement(rival)) return false;
  const mentionsIn = (code: ts.Node) =>
    descendants(code, ts.isExpression).filter((one) => isSamePlace(one, reader, project));
  const testsFields = ({ expression }: ts.IfStatement) =>
    mentionsIn(expression).length > 0 && mentionsIn(expression).every(isFieldRead);
  const isSwappedIn = ({ thenStatement }: ts.IfStatement) =>
    flowOf(
      mentionsIn(thenStatement).map((node) => ({ node })),
      project,
    ).uses.some(({ kind }) => kind === "swap");
  const isRival =
    contains(own.thenStatement, moment) &&
    !rival.elseStatement &&
    !writeTo(reader) &&
    testsFields(own) &&
    testsFields(rival) &&
    isSwappedIn(rival);
  if (!isRival) return false;
  const [first, second] = own.pos < rival.pos ? [own, rival] : [rival, own];
  const message = `Assumes that ${quoted(first.expression)} and ${quoted(second.expression)} never both hold, which would give ${quoted(reader)} two classes.`;
  search.assumptions.push(assumption("one-class", first, message));
  return true;
}

function isFieldRead(node: ts.Expression): boolean {
  const { parent } = node;
  const access = accessOn(node);
  if (access) return !callOf(access) && !writeTo(access);
  return ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
}
