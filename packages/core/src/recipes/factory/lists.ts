// A list is replaced by a list of the copies.
import ts from "typescript";
import {
  namedBinding,
  namedPropertyOf,
  otherAliasesOf,
  outlivesFailure,
  referencesTo,
} from "../../analysis/index.ts";
import { isAccess, unwrap, wrapped } from "../../ast/ts/bound-syntax.ts";
import { replace } from "../../edits/change.ts";
import { code } from "../../edits/code.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { isAny, mapped } from "./data.ts";
import { absorb, fillingBefore, prototypeMayRead } from "./filling.ts";
import { aliasesAfterUpdate, type DataSwap, statementOf, type SwapForm } from "./form.ts";
import { loopOf, variableOf } from "./loops.ts";
import { isWritable } from "./places.ts";
import { isAssignable, unlock } from "./variables.ts";

/** `rows = rows.map((row) => User.from(row))`, for a loop that does nothing but swap. */
export function mapList(swap: DataSwap): SwapForm | undefined {
  const { site, conversion, project } = swap;
  const variable = variableOf(swap);
  const loop = variable && loopOf(variable, project);
  if (!loop || !swap.isDropped || (loop.callback?.parameters.length ?? 0) > 1) return undefined;
  const only =
    ts.isBlock(loop.body) && loop.body.statements.length === 1
      ? loop.body.statements[0]
      : loop.body;
  const statement = ts.isForOfStatement(loop.node) ? loop.node : loop.node.parent;
  const isWhole = only === wrapped(site.node) || only === statementOf(swap);
  if (!isWhole || !isOwnStatement(statement) || ts.isOptionalChain(loop.node)) return undefined;
  const hasOwnThis = loop.callback && ts.isFunctionExpression(loop.callback);
  if (hasOwnThis && /\bthis\b/.test(site.prototype.getText())) return undefined;
  if (
    ts.isLabeledStatement(statement.parent) ||
    /\b(?:await|yield)\b/.test(site.prototype.getText())
  )
    return undefined;

  const list = unwrap(loop.list);
  const isChosenByItem = referencesTo(variable, project).length > 1;
  if (isChosenByItem || !isReplaceable(list, statement, swap)) return undefined;
  // The list has the copies only once all are made, where each swap showed in it at once.
  if (prototypeMayRead(list, swap)) return undefined;
  return {
    aliases: aliasesAfterUpdate(swap, { through: [variable] }),
    write(editor) {
      const item = variable.name.text;
      const value = conversion.of(editor, item, project.checker.getTypeAtLocation(variable));
      const filling = fillingBefore(list, statement, swap);
      if (filling) {
        const needsType =
          !!filling.variable && !filling.variable.type && filling.value !== unwrap(filling.value);
        editor.add(
          replace(filling.value, mapped(filling.value, { item, value, needsType }, project)),
          absorb(statement, filling),
        );
        return;
      }
      const copies = mapped(list, { item, value, needsType: false }, project);
      editor.add(replaceList(list, statement, copies, project));
    },
  };
}

/** Whoever else holds the list finds the copies only if they go into that very list. */
export function isReplaceable(
  list: ts.Expression,
  moment: ts.Node,
  { terms, project }: DataSwap,
): boolean {
  const holder = namedBinding(list, project);
  const isPlace = isAccess(list) ? isWritable(list, project) : holder && isAssignable(holder);
  const type = project.checker.getTypeAtLocation(list);
  if (!isPlace || !(isAny(type) || project.checker.isArrayType(type))) return false;
  const claim = { node: list, path: [], isUpdated: true, moment };
  const { obstacle, assumptions } = otherAliasesOf(claim, project, { ...terms, isList: true });
  if (obstacle || assumptions.length > 0 || namedPropertyOf(list, project)) return false;
  // A loop that fails at one item has done those before it.
  return !outlivesFailure(list, moment, project);
}

export function replaceList(
  list: ts.Expression,
  loop: ts.Node,
  copies: Code,
  project: Project,
): Edit[] {
  const holder = namedBinding(list, project);
  const edit = replace(loop, code`${list} = ${copies}${styleOf(list).semi}`);
  return holder && isAssignable(holder) ? [edit, ...unlock(holder)] : [edit];
}

function isOwnStatement(node: ts.Node): node is ts.Statement {
  return ts.isForOfStatement(node) || ts.isExpressionStatement(node);
}
