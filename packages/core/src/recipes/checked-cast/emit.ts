import type ts from "typescript";
import { exportsObjectsIn, isCommonJs, isModuleSyntax, linksIn } from "../../analysis/index.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import { groupBy } from "../../base/collections.ts";
import { replace } from "../../edits/change.ts";
import { withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { encloses, spanOf } from "../../edits/spans.ts";
import type { Project } from "../../model/project.ts";
import { dropCast, replaceTypes } from "../retyping/edits.ts";
import { callCastHelper, callChecker, callSharedChecker, homeOfChecker } from "./checker.ts";
import { keyOf } from "./expectation.ts";
import { dropAnnotation, guardsOfConstants, ownGuardOf } from "./guards.ts";
import type { Cast, Downcast } from "./match.ts";

/** More guards than this for one class in a file read worse than calls of one function. */
const MAX_GUARDS = 2;

/** A call of the project's helper, else a guard where one reads well, else a checking function. */
export function emitChecks(casts: readonly Cast[], editor: Editor): void {
  const { project } = editor;
  const { castHelper } = project;
  const downcasts = casts.flatMap((cast) => checksFor(cast, editor));
  const own = downcasts.filter((downcast) => {
    if (!castHelper || !canCallHelper(downcast.site.file, castHelper.getSourceFile(), project))
      return true;
    callCastHelper(downcast, castHelper, editor);
    return false;
  });
  for (const alike of groupBy(own, keyOf).values()) checkAlike(alike, editor);
}

/** Makes the edits that are no check, and returns the values that are left to check. */
function checksFor(cast: Cast, editor: Editor): readonly Downcast[] {
  const { site, classes, places, picks, selection } = cast;
  for (const parts of places) {
    const repeated = dropAnnotation(site, editor.project);
    const isOwn = repeated && parts.every((part) => encloses(repeated, spanOf(part)));
    editor.add(isOwn ? repeated : replaceTypes(parts, classes, editor));
  }
  if (selection) editor.add(replace(withParentheses(site.node), selection.chosen));
  else if (picks) editor.add(dropCast(site, editor.project));
  return selection ? [] : (picks ?? [cast]);
}

/** Casts that one function could serve. It is written once if several files would each need it. */
function checkAlike(downcasts: readonly Downcast[], editor: Editor): void {
  const { project } = editor;
  const files = [...groupBy(downcasts, ({ site }) => site.file).values()].flatMap((all) => {
    const casts = guardConstants(all, editor);
    if (casts.length === 0) return [];
    const guards = casts.flatMap((one, index) => ownGuardOf(one, casts[index - 1], project) ?? []);
    const isGuarded = guards.length === casts.length && guards.length <= MAX_GUARDS;
    const home = casts[0] && homeOfChecker(casts[0], project);
    return { casts, guards: isGuarded ? guards : undefined, home };
  });
  const sharing = files.filter(({ home }) => home);
  const isShared = sharing.length > 1 && sharing.some(({ guards }) => !guards);
  for (const { casts, guards, home } of files) {
    if (isShared && home) for (const one of casts) callSharedChecker(one, home, editor);
    else if (guards) for (const write of guards) write(editor);
    else for (const one of casts) callChecker(one, editor);
  }
}

/** Returns the casts that are left. Many guards are worth their lines only if each serves several. */
function guardConstants(casts: readonly Downcast[], editor: Editor): readonly Downcast[] {
  const { writes, left, count } = guardsOfConstants(casts, editor.project);
  if (count > MAX_GUARDS && writes.length < 2 * count) return casts;
  for (const write of writes) write(editor);
  return left;
}

/** Neither language is sure to load the other, and an import would make a module of a script. */
export function canCallHelper(
  file: ts.SourceFile,
  helper: ts.SourceFile,
  project: Project,
): boolean {
  if (isJavaScript(file) !== isJavaScript(helper)) return false;
  if (file.statements.some(isModuleSyntax)) return true;
  const requires = linksIn(file).some(({ kind }) => kind === "require");
  return (
    isJavaScript(file) &&
    isCommonJs(helper) &&
    (requires || exportsObjectsIn(file, project).length > 0)
  );
}
