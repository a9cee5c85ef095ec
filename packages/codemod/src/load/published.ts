import ignore from "ignore";
import { entryPointsOf, starIn } from "./entry-points.ts";
import { matcherOf } from "./globs.ts";
import { isRecord, type Manifest, rangeOf, readTextIfAny, stringsIn } from "./manifest.ts";
import type { Outputs } from "./outputs.ts";
import { absolute, isCode, isDeclaration, relative, withoutExtension } from "./paths.ts";

const NOT_FOR_IMPORT =
  /(?:^|\/)(?:tests?|specs?|__\w+__|examples?|benchmarks?)\/|\.(?:test|spec|stories|config)\.\w+$/;

/** Answers whether someone who installs the package can import a source file. */
export function publishedBy(
  folder: string,
  manifest: Manifest,
  outputs: Outputs,
): (file: string) => boolean {
  if (manifest.private === true || manifest.private === "true") return () => false;
  if (typeof manifest.name !== "string") return () => false;
  // pnpm and Yarn put these fields in place of the manifest's own when they publish, and npm does not.
  const { publishConfig } = manifest;
  const versions = [
    manifest,
    ...(isRecord(publishConfig) ? [{ ...manifest, ...publishConfig }] : []),
  ];
  const tests = versions.map((version) => importableFrom(folder, version, outputs));
  return (file) => tests.some((isImportable) => isImportable(file));
}

function importableFrom(
  folder: string,
  manifest: Manifest,
  outputs: Outputs,
): (file: string) => boolean {
  const hasExports = manifest.exports !== undefined && manifest.exports !== null;
  const listed = [...entryPointsOf(manifest).flatMap((entry) => entry.targets)];
  if (!hasExports && listed.length === 0) listed.push("index.js");
  const targets = listed.map((target) => absolute(folder, target));
  const patterns = targets.filter((target) => target.includes("*")).map(withoutExtension);
  const plain = targets.filter((target) => !target.includes("*"));
  const commands = stringsIn(manifest.bin).map((target) => absolute(folder, target));
  const entries = new Set(plain.flatMap((target) => outputs.sourceNamed(target) ?? []));
  const scripts = new Set(commands.flatMap((target) => outputs.sourceNamed(target) ?? []));

  // A bundle under a name of its own, such as `dist/lib.umd.js`, may be made from any source.
  const hasUnknownSource = entryPointsOf(manifest).some(({ targets: names }) => {
    const code = names.filter(
      (name) => isCode(name) && !isDeclaration(name) && !name.includes("*"),
    );
    const sources = code.map((name) => outputs.sourceNamed(absolute(folder, name)));
    const isKnown = (source?: string) =>
      source !== undefined && !source.startsWith(`${folder}/dist/`);
    return code.some((name) => /\w\//.test(name)) && !sources.some(isKnown);
  });
  const isHosted = isLoadedByHost(manifest);
  const allowsDeepImports = !hasExports && entries.size > 0;
  const isShipped = shippedBy(folder, manifest);

  return (file) => {
    if (entries.has(file) || scripts.has(file)) return true;
    const stems = [withoutExtension(file), ...outputs.builtStemsOf(file)];
    if (patterns.some((pattern) => stems.some((stem) => starIn(pattern, stem) !== undefined))) {
      return true;
    }
    if (isHosted || NOT_FOR_IMPORT.test(relative(folder, file))) return false;
    if (hasUnknownSource) return true;
    return allowsDeepImports && [file, ...stems.map((stem) => `${stem}.js`)].some(isShipped);
  };
}

/** An editor's extension or a desktop application. Its host loads `main`, and nobody imports the rest. */
function isLoadedByHost(manifest: Manifest): boolean {
  const has = (field: unknown, key: string) => isRecord(field) && key in field;
  // A library for Electron depends on it too, but is not packaged as a product.
  const isProduct =
    "productName" in manifest || has(manifest.build, "appId") || has(manifest.config, "forge");
  return has(manifest.engines, "vscode") || (isProduct && !!rangeOf(manifest, "electron"));
}

/** At least what npm packs. Its own list has only the files that exist, and a build may be to come. */
function shippedBy(folder: string, { files }: Manifest): (file: string) => boolean {
  const isListed = Array.isArray(files) ? matcherOf(stringsIn(files)) : undefined;
  const rules = readTextIfAny(`${folder}/.npmignore`) ?? "";
  const leftOut = ignore({ allowRelativePaths: true }).add(rules);
  // Unlike git, npm lets `!lib/**` bring files back from a folder that an earlier line left out.
  const isBroughtBack = matcherOf(
    rules.match(/(?<=^!).*\S/gm)?.map((glob) => (/\/./.test(glob) ? glob : `**/${glob}`)) ?? [],
  );
  return (file) => {
    const path = relative(folder, file);
    return isListed ? isListed(path) : !leftOut.ignores(path) || isBroughtBack(path);
  };
}
