import { UsageError } from "../usage-error.ts";
import { type Config, defaultConfig, governorOf, readConfigs } from "./configs.ts";
import { type Manifest, readManifest, readTextIfAny } from "./manifest.ts";
import { Outputs } from "./outputs.ts";
import { isCode, isDependency, isInside, isJavaScript, relative } from "./paths.ts";
import type { Selection } from "./selection.ts";
import { walk } from "./walk.ts";

/** What can be known of a project without parsing its code. */
export interface Workspace {
  readonly root: string;
  /** Sources that are neither ignored nor built. */
  readonly code: ReadonlySet<string>;
  /** Ignored or outside the root, but included by a config: generated types, say. */
  readonly included: readonly string[];
  readonly foreign: readonly string[];
  readonly aliasConfigs: readonly string[];
  readonly manifests: ReadonlyMap<string, Manifest>;
  readonly outputs: Outputs;
  readonly configOf: (file: string) => Config;
  /** Why a file or folder is passed over, by its path. */
  readonly skipped: Map<string, string>;
  /** The only file of a project that is not on disk. */
  readonly overlay?: string;
  /** The file of `--cast-helper`, with its text if it has yet to be written. */
  readonly castHelper?: { readonly path: string; readonly newText?: string };
}

/** `<%= name %>` or `{{name}}`, in a generator's template. */
const PLACEHOLDER = /<%|\{\{/;
const SAMPLES = /(?:^|\/)(?:_*(?:test)?fixtures?_*|templates?|examples?|tests?)\//;

export function readWorkspace(root: string, selection: Selection, cwd: string): Workspace {
  const tree = walk(root);
  const found = new Set(tree.code);
  const skipped = new Map(tree.unreadableFolders.map((folder) => [folder, "It cannot be listed."]));

  /** A file that does not parse ends the run if the selected code rests on it, and is passed over if not. */
  function reject(path: string, folder: string, problem: string, line?: number): void {
    const isAbove = selection.targets.some((target) => isInside(folder, target.path));
    const governs = (file: string) => isInside(folder, file) && selection.hasFile(file);
    const isSample =
      SAMPLES.test(relative(root, path)) || PLACEHOLDER.test(readTextIfAny(path) ?? "");
    if (isAbove || (!isSample && tree.code.some(governs))) {
      throw new UsageError(`${relative(cwd, path)}${line ? `:${line}` : ""}: ${problem}`);
    }
    skipped.set(path, problem);
  }

  const manifests = new Map<string, Manifest>();
  for (const folder of tree.packages) {
    const manifest = readManifest(folder);
    if (manifest instanceof Error) reject(`${folder}/package.json`, folder, manifest.message);
    else if (manifest) manifests.set(folder, manifest);
  }

  const configs = readConfigs(tree.configs, found);
  for (const { path, folder, problem, isMain } of configs) {
    if (path === undefined || !problem) continue;
    if (problem.kind === "odd") skipped.set(path, `${problem.message} Its other options are used.`);
    else if (problem.kind === "needs-install") {
      skipped.set(path, `${problem.message} Its other options are used. Install or build first.`);
    } else if (isMain) reject(path, folder, problem.message, problem.line);
    else skipped.set(path, problem.message);
  }

  const outputs = new Outputs(found, configs, manifests);
  const isSource = (file: string) => !outputs.isBuilt(file);
  const included = configs
    .filter((config) => config.isMain)
    .flatMap((config) => [...config.files])
    .filter((file) => !found.has(file) && isCode(file) && isSource(file))
    // Ignored JavaScript that a wide `include` takes in is a bundle or a coverage report.
    .filter((file) => !isJavaScript(file) || !(isInside(root, file) || isDependency(file)));

  return {
    root,
    code: new Set(tree.code.filter(isSource)),
    included: [...new Set(included)],
    foreign: tree.foreign,
    aliasConfigs: tree.aliasConfigs,
    manifests,
    outputs,
    configOf: governorOf(configs, defaultConfig(root)),
    skipped,
  };
}

export function oneFileWorkspace(root: string, file: string, text: string): Workspace {
  const code = new Set([file]);
  const defaults = defaultConfig(root);
  const config = { ...defaults, options: { ...defaults.options, types: [] } };
  return {
    root,
    code,
    included: [],
    foreign: [],
    aliasConfigs: [],
    manifests: new Map(),
    outputs: new Outputs(code, [], new Map()),
    configOf: () => config,
    skipped: new Map(),
    overlay: text,
  };
}
