// `Object.assign(new User(), row)` moves into the class.
import ts from "typescript";
import { canConstructLater } from "../../analysis/index.ts";
import { prototypeOwner } from "../../ast/ts/expressions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { isNullable } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import { asReceiver, code, joined } from "../../edits/code.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { obstacle } from "../../model/reasons.ts";
import type { CopySite } from "../../model/site.ts";
import type { Draft } from "../draft.ts";
import { classAt } from "./conversion.ts";
import { asData } from "./data.ts";
import { type FactoryKind, factoryOf, obstacleToFactory } from "./methods.ts";

export function planCopy({ node, blank, sources }: CopySite, draft: Draft): void {
  const { project } = draft;
  const list: readonly ts.Expression[] = blank.arguments ?? [];
  const isConstructed = ts.isNewExpression(blank);
  const named = isConstructed ? blank.expression : list[0] && prototypeOwner(list[0]);
  const owner = named && classAt(named, project);
  if (!named || !owner) {
    draft.note(obstacle("unknown-class", blank, `${quoted(blank)} names no one class.`));
    return;
  }
  const [first, second] = sources;
  const isSingle = first && !second && !ts.isSpreadElement(first);
  const passed = isConstructed ? list : list.slice(1);
  if (passed.length > 0 && !(isSingle && isConstructed)) {
    const message = `One factory cannot take both the arguments of ${quoted(blank)} and its sources.`;
    draft.note(obstacle("no-recipe", blank, message));
  }
  if (isConstructed && !canConstructLater(blank, owner, sources, project)) {
    const message = `A factory would run ${quoted(blank)} after ${quoted(first ?? node)}, and not before.`;
    draft.note(obstacle("order-dependent", node, message));
  }
  draft.note(obstacleToFactory(owner, project));
  if (draft.isRefused) return;

  const several: FactoryKind = isConstructed ? "merged" : "assigned";
  const single = passed.length > 0 ? "configured" : "constructed";
  const type =
    first && project.checker.getNonNullableType(project.checker.getTypeAtLocation(first));
  const name = factoryOf(isSingle && isConstructed ? single : several, owner, type, draft);
  const typeArguments = blank.typeArguments ? code`<${joined(blank.typeArguments, ", ")}>` : "";
  const values = [...sources.map((source) => asSource(source, project)), ...passed];
  draft.add(
    replace(node, code`${asReceiver(named)}.${name}${typeArguments}(${joined(values, ", ")})`),
  );
}

/** `Object.assign` passes over `null` and `undefined`, as it does over an empty object. */
function asSource(source: ts.Expression, project: Project): Code {
  if (ts.isSpreadElement(source)) return source;
  const mayBeAbsent =
    styleOf(source).typed && isNullable(project.checker.getTypeAtLocation(source));
  return mayBeAbsent ? code`${asReceiver(source)} ?? {}` : asData(source, project);
}
