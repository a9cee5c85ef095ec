import type { Rewrite } from "@uncast/core";
import { groupBy } from "@uncast/core/base/collections";
import type ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import { isJavaScript } from "../load/paths.ts";
import type { Config } from "../load/configs.ts";
import { optionsToCheck } from "./diagnostics.ts";
import type { ImportGraph } from "./imports.ts";

/** Some files of one config, in a program as they are on disk and in one as they are rewritten. */
export interface Versions {
  readonly config: Config;
  readonly files: readonly ts.SourceFile[];
  /** The files, and those whose globals they see. */
  readonly roots: readonly string[];
  readonly rewriteOf: (file: ts.SourceFile) => Rewrite | undefined;
  readonly after: () => ts.Program;
  /** Most files have no error after, and then what they had before does not matter. */
  readonly before: () => ts.Program;
}

/** One config at a time, so that the checkers of a large workspace are not all in memory. */
export function* versionsOf(
  files: Iterable<ts.SourceFile>,
  rewrites: readonly Rewrite[],
  compiler: Compiler,
  graph: ImportGraph,
): Generator<Versions> {
  const { configOf } = compiler.workspace;
  const byPath = new Map(rewrites.map((rewrite) => [rewrite.file.fileName, rewrite]));
  const parsed = new Map<string, ts.SourceFile>();
  const rewritten = (path: string) => {
    const rewrite = byPath.get(path);
    if (rewrite && !parsed.has(path)) {
      parsed.set(path, compiler.sources.reparse(rewrite.file, rewrite.text));
    }
    return parsed.get(path);
  };

  for (const [config, governed] of groupBy(files, (file) => configOf(file.fileName))) {
    const ambient = [...graph.ambient].filter(
      ({ fileName }) => config.files.has(fileName) || configOf(fileName) === config,
    );
    const own = [...ambient, ...governed].map((file) => file.fileName);
    const roots = [...own, ...compiler.typesOf(config)];
    const options = { ...optionsToCheck(config.options), checkJs: true, types: [] };
    let after: ts.Program | undefined;
    let before: ts.Program | undefined;
    yield {
      config,
      files: governed,
      roots: own,
      rewriteOf: (file) => byPath.get(file.fileName),
      after: () => (after ??= compiler.createProgram(roots, options, rewritten)),
      before: () => (before ??= compiler.createProgram(roots, options)),
    };
  }
}

/** Whether importers may see other types, which is how `tsc --incremental` decides too. */
export function changesShape({ fileName }: ts.SourceFile, { before, after }: Versions): boolean {
  // The declarations that TypeScript writes for JavaScript leave too much out.
  if (isJavaScript(fileName)) return true;
  const shape = declarationsOf(fileName, after());
  return shape === undefined || shape !== declarationsOf(fileName, before());
}

/** Whether a name is imported only as a type shows to nobody, unless it is exported again. */
function withPlainImports(declarations: string): string {
  if (/^export (?:\{ .* \}|default \S+|= \S+);/m.test(declarations)) return declarations;
  return declarations.replace(/^import .*/gm, (line) => line.replace(/\btype (?=[\w${*])/g, ""));
}

function declarationsOf(path: string, program: ts.Program): string | undefined {
  const file = program.getSourceFile(path);
  let text: string | undefined;
  const keep = (_name: string, written: string) => (text = withPlainImports(written));
  try {
    const result = file && program.emit(file, keep, undefined, true, undefined, true);
    return result?.diagnostics.length === 0 ? text : undefined;
  } catch {
    return undefined;
  }
}
