import { namesOfGroup, type Planned, type Site, type Verdict } from "@uncast/core";
import { unique } from "@uncast/core/base/collections";
import type ts from "typescript";
import { describeRun } from "./describe.ts";
import { notesOnHelper, withCastHelper } from "./load/cast-helper.ts";
import { Compiler } from "./load/compiler.ts";
import { absolute, folderOf, isCode, isInside, realPath, relative } from "./load/paths.ts";
import { type LoadedProject, loadProject } from "./load/project.ts";
import { findRoot } from "./load/root.ts";
import { excludedBy, readTargets, Selection } from "./load/selection.ts";
import { noteUnseen } from "./load/unseen.ts";
import { oneFileWorkspace, readWorkspace, type Workspace } from "./load/workspace.ts";
import { nearest } from "./nearest.ts";
import { partsOf, refuseFailing, verdictsOnParts } from "./parts.ts";
import type { RevisableRun, Revision, Run, RunOptions } from "./run.ts";
import { sitesIn, verdictsOn } from "./steps.ts";
import { type LintSettings, readLintSettings } from "./tools/eslint-config.ts";
import { formatRun } from "./tools/formatter.ts";
import { UsageError } from "./usage-error.ts";

import { settle } from "./settle.ts";

export type * from "./run.ts";

type OnProgress = (step: string) => void;

/** Plans and verifies a migration. Writes nothing, and throws a `UsageError` on bad input. */
export function planRun(options: RunOptions, onProgress?: OnProgress): Run {
  return plan(open(options, onProgress), options, new Map(), onProgress).run;
}

/** The same under the project's ESLint config, and laid out by its formatter. */
export async function planWithTools(
  options: RunOptions,
  onProgress?: OnProgress,
): Promise<RevisableRun> {
  const { overlay, eslintConfig = !overlay, formatter = !overlay } = options;
  const opened = open(options, onProgress);
  const { workspace, cwd } = opened;
  if (eslintConfig) onProgress?.("Reading the ESLint config");
  const settings = eslintConfig ? await readLintSettings(workspace, cwd) : undefined;
  const { run, revise } = plan(opened, options, settings ?? new Map(), onProgress);
  const finish = async (one: Run) => (formatter ? formatRun(one, cwd) : one);
  return { ...(await finish(run)), revise: (revision) => finish(revise(revision)) };
}

function plan(
  { cwd, workspace, selection: asked }: ReturnType<typeof open>,
  options: RunOptions,
  settings: LintSettings,
  onProgress?: OnProgress,
) {
  const isExempt = (file: string) => asked.isExcluded(file) || settings.get(file) === "ignored";
  const selection = new Selection(asked.targets, isExempt);
  onProgress?.(`Reading ${workspace.code.size} files`);
  const compiler = new Compiler(workspace);
  const project = loadProject(compiler, selection);
  explainUnread(workspace, selection, cwd);

  onProgress?.("Finding sites");
  const { sites, selected } = selectSites(
    project,
    compiler,
    selection,
    options.strict ?? false,
    settings,
  );
  onProgress?.(`Planning ${selected.size} sites`);
  const all = verdictsOn(sites, selected, project, { only: options.recipe });
  const verdicts = options.className === undefined ? all : ofClass(all, options.className, project);

  const isWanted = (verdict: Verdict): verdict is Planned =>
    verdict.kind === "plan" && (options.unsafe === true || verdict.assumptions.length === 0);
  const verified = (some: readonly Verdict[], mayChangeRecipe: boolean) => {
    const wanted = options.listOnly ? [] : some.filter(isWanted);
    if (wanted.length === 0) return { verdicts: some, rewrites: [], dropped: [], notes: [] };
    onProgress?.(`Type-checking ${wanted.length} rewrites`);
    const result = settle(some, { isWanted, mayChangeRecipe }, project, compiler);
    return { ...result, notes: notesOnHelper(result.rewrites, project, cwd) };
  };
  const result = verified(verdicts, options.recipe === undefined);
  const context = { cwd, compiler, selection, selected };
  const written = new Set<Verdict>(result.rewrites.flatMap(({ plans }) => plans));
  const parts = result.verdicts
    .filter(isWanted)
    .filter((one) => written.has(one))
    .flatMap(partsOf);

  function revise({ kept, rejected: failing }: Revision): Run {
    const refusals = failing.flatMap(([index, failure]) => {
      const part = parts[index];
      return part ? refuseFailing(part, failure).map((one) => [one, failure.output] as const) : [];
    });
    const chosen = new Set(kept);
    const revised = verified(
      verdictsOnParts(
        parts.filter((_, index) => chosen.has(index)),
        project,
      ),
      false,
    );
    const outputs = new Map<Verdict, string>(refusals);
    const unwritten = result.verdicts.filter((one) => !written.has(one));
    return describeRun({
      ...context,
      verdicts: [...unwritten, ...revised.verdicts, ...outputs.keys()],
      rewrites: revised.rewrites,
      notes: revised.notes,
      dropped: [...result.dropped, ...revised.dropped],
      outputs,
    });
  }
  return { run: describeRun({ ...context, ...result, parts }), revise };
}

function open(options: RunOptions, onProgress?: OnProgress) {
  const { paths = [], exclude = [], castHelper, overlay } = options;
  const cwd = realPath(options.cwd) ?? absolute(options.cwd);
  onProgress?.("Listing files");
  if (overlay) {
    const given = absolute(cwd, overlay.path);
    const path = isCode(given) ? given : `${given}.tsx`;
    const selection = new Selection([{ path, isFolder: false }]);
    return { cwd, selection, workspace: oneFileWorkspace(folderOf(path), path, overlay.text) };
  }
  const selection = new Selection(readTargets(cwd, paths), excludedBy(cwd, exclude));
  const onDisk = readWorkspace(findRoot(cwd, paths), selection, cwd);
  const workspace = castHelper === undefined ? onDisk : withCastHelper(onDisk, cwd, castHelper);
  return { cwd, selection, workspace };
}

/** A path that selects no code must not pass for one that is clean. */
function explainUnread(workspace: Workspace, selection: Selection, cwd: string): void {
  const { code, skipped, outputs } = workspace;
  for (const { path, isFolder } of selection.targets) {
    const under = isFolder ? [...code].filter((file) => isInside(path, file)) : [path];
    if (under.length > 0 && under.every(selection.isExcluded)) {
      skipped.set(path, "It is ignored by the ESLint config or by --exclude.");
    }
    if (code.has(path) || skipped.has(path)) continue;
    if (isFolder && [...code, ...skipped.keys()].some((file) => isInside(path, file))) continue;
    const source = outputs.sourceOf(path);
    if (source !== undefined) skipped.set(path, `It is built from ${relative(cwd, source)}.`);
    else if (outputs.isBuilt(path)) skipped.set(path, "It is built output.");
    else if (isFolder)
      skipped.set(path, "It holds no JavaScript or TypeScript that is not ignored or built.");
    else skipped.set(path, isCode(path) ? "It is ignored." : "It is not JavaScript or TypeScript.");
  }
}

function selectSites(
  project: LoadedProject,
  compiler: Compiler,
  selection: Selection,
  strict: boolean,
  settings: LintSettings,
) {
  const { workspace, sources } = compiler;
  const files = project.files.filter(({ fileName, isDeclarationFile }) => {
    if (isDeclarationFile || selection.isExcluded(fileName)) return false;
    const provenance = sources.provenanceOf(fileName);
    if (provenance !== "minified" && provenance !== "vendored") return true;
    workspace.skipped.set(
      fileName,
      `It is ${provenance}, so it is read only as a possible caller.`,
    );
    return false;
  });
  const found = new Map<ts.SourceFile, readonly Site[]>();
  const sitesOf = (file: ts.SourceFile) => {
    const rules = settings.get(file.fileName);
    if (rules === "ignored") return [];
    if (!found.has(file))
      found.set(file, sitesIn(file, project, { strict, rules }, workspace.skipped));
    return found.get(file) ?? [];
  };
  const chosen = files.filter(
    ({ fileName }) => workspace.code.has(fileName) && selection.hasFile(fileName),
  );
  const selected = chosen.flatMap((file) => selection.pick(file.fileName, sitesOf(file), extentOf));
  if (workspace.overlay === undefined) noteUnseen(chosen, project.checker, compiler);
  // The other files only matter for the groups that their sites share with the selected ones.
  return { sites: selected.length > 0 ? files.flatMap(sitesOf) : [], selected: new Set(selected) };
}

function extentOf({ file, node, anchor }: Site) {
  const lineAt = (offset: number) => file.getLineAndCharacterOfPosition(offset).line + 1;
  const { line, character } = file.getLineAndCharacterOfPosition(anchor.start);
  const first = lineAt(Math.min(node.getStart(), anchor.start));
  return { line: line + 1, column: character + 1, first, last: lineAt(anchor.end) };
}

/** No match is no fault by itself, since that is what a second run of the command finds. */
function ofClass(verdicts: Verdict[], className: string, project: LoadedProject): Verdict[] {
  const { files } = project;
  const chosen = verdicts.filter((one) => namesOfGroup(one, project).includes(className));
  if (chosen.length > 0) return chosen;
  const meant = nearest(className, unique(verdicts.flatMap((one) => namesOfGroup(one, project))));
  const hint = meant === undefined ? "" : ` Did you mean ${meant}?`;
  if (meant?.toLowerCase() === className.toLowerCase()) {
    throw new UsageError(`No site belongs to "${className}".${hint}`);
  }
  if (!files.some(({ text }) => text.split(/[^\p{ID_Continue}$]+/u).includes(className))) {
    throw new UsageError(`Nothing in the project is named "${className}".${hint}`);
  }
  return [];
}
