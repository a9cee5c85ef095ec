import type { Rewrite } from "@uncast/core";
import { addTo } from "@uncast/core/base/collections";
import type ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import type { Config } from "../load/configs.ts";
import { errorsIn, helpersNeededBy, type KnownError } from "./diagnostics.ts";
import type { ImportGraph } from "./imports.ts";
import { type Check, type Errors, installedCompiler, type InstalledCompiler } from "./installed.ts";
import { failsAtRunTime, isMissingMember, namesMethod } from "./untyped.ts";
import { changesShape, type Versions, versionsOf } from "./versions.ts";

/** Its `offset` is into the file as it is on disk. */
export interface TypeFault extends KnownError {
  readonly file: ts.SourceFile;
  /** Into the rewritten text. */
  readonly newOffset: number;
}

/**
 * A name or module that the environment lacks is as missing in a copy of the code that uses it. The
 * code and the rest of the message vary, since a checker suggests spellings only for its first few.
 */
const NOT_INSTALLED = /^Cannot find (?:name|namespace|module) '[^']*'/;

/** Finds the errors that rewrites add, with each file checked under its own config. */
export class ErrorFinder {
  readonly #compiler: Compiler;
  readonly #graph: ImportGraph;
  readonly #before = new Map<ts.SourceFile, readonly KnownError[]>();
  readonly #installed = new Map<Config, InstalledCompiler | undefined>();
  /** Files that a rewrite has given other types, or may have. */
  readonly #reshaped = new Set<ts.SourceFile>();

  constructor(compiler: Compiler, graph: ImportGraph) {
    this.#compiler = compiler;
    this.#graph = graph;
  }

  /** The new errors of the files, passing over importers to which the rewrites look the same. */
  newErrors(files: ReadonlySet<ts.SourceFile>, rewrites: readonly Rewrite[]): TypeFault[] {
    const edited = new Set(rewrites.map(({ file }) => file).filter((file) => files.has(file)));
    const others = [...files].filter((file) => !edited.has(file));
    // To compare a file's shapes costs about as much as to check it twice.
    if (sizeOf(others) <= 2 * sizeOf([...edited])) {
      for (const file of edited) this.#reshaped.add(file);
      return this.newErrorsIn(files, rewrites);
    }

    const faults: TypeFault[][] = [];
    for (const versions of versionsOf(edited, rewrites, this.#compiler, this.#graph)) {
      faults.push(this.#faultsIn(versions, rewrites));
      for (const file of versions.files) {
        if (changesShape(file, versions)) this.#reshaped.add(file);
      }
    }
    const exposed = this.#graph.affectedBy([...this.#reshaped]);
    const importers = others.filter((file) => exposed.has(file));
    return [...faults.flat(), ...this.newErrorsIn(importers, rewrites)];
  }

  newErrorsIn(files: Iterable<ts.SourceFile>, rewrites: readonly Rewrite[]): TypeFault[] {
    const faults: TypeFault[][] = [];
    for (const versions of versionsOf(files, rewrites, this.#compiler, this.#graph)) {
      faults.push(this.#faultsIn(versions, rewrites));
    }
    return faults.flat();
  }

  #faultsIn(versions: Versions, rewrites: readonly Rewrite[]): TypeFault[] {
    const { files, rewriteOf, before } = versions;
    const texts = new Map(rewrites.map(({ file, text }) => [file.fileName, text]));
    const after = this.#errorsIn(files, versions, versions.after, texts);
    const suspects = files.flatMap((file) => {
      const isTyped = this.#compiler.isTypeChecked(file);
      const faults = (after.get(file) ?? []).flatMap((error) => {
        const offset = rewriteOf(file)?.originalOffset(error.offset) ?? error.offset;
        const counts =
          isTyped ||
          failsAtRunTime(error) ||
          (isMissingMember(error) && namesMethod(file, offset, before().getTypeChecker()));
        return counts ? [{ ...error, file, offset, newOffset: error.offset }] : [];
      });
      return faults.length > 0 ? [{ file, faults }] : [];
    });
    const unknown = suspects.map(({ file }) => file).filter((file) => !this.#before.has(file));
    for (const [file, errors] of this.#errorsIn(unknown, versions, before, new Map())) {
      this.#before.set(file, errors);
    }
    return suspects.flatMap(({ file, faults }) =>
      withoutKnown(faults, this.#before.get(file) ?? []),
    );
  }

  /** The project's own compiler judges the files that it compiles, and the bundled one the rest. */
  #errorsIn(
    files: readonly ts.SourceFile[],
    { config, roots }: Versions,
    bundled: () => ts.Program,
    texts: ReadonlyMap<string, string>,
  ): Map<ts.SourceFile, KnownError[]> {
    const compiled = files
      .filter((file) => config.files.has(file.fileName) && this.#compiler.isTypeChecked(file))
      .map(({ fileName }) => fileName);
    const own = this.#askInstalled(config, { roots, files: compiled, texts });
    return new Map(
      files.map((file) => {
        const { fileName: path } = file;
        const isJudged =
          this.#installed.get(config)?.resolvesToSources === true && own?.has(path) === true;
        const errors = [
          ...(own?.get(path) ?? []),
          ...(isJudged ? [] : errorsIn(bundled(), path)),
          ...helpersNeededBy(path, texts.get(path) ?? file.text, config.options),
        ];
        return [file, errors];
      }),
    );
  }

  #askInstalled(config: Config, check: Check): Errors | undefined {
    if (check.files.length === 0) return undefined;
    try {
      if (!this.#installed.has(config)) {
        this.#installed.set(config, installedCompiler(config, this.#compiler));
      }
      return this.#installed.get(config)?.check(check);
    } catch (error) {
      this.#installed.set(config, undefined);
      const [cause = ""] = String(error).split("\n");
      this.#compiler.workspace.skipped.set(
        config.path ?? config.folder,
        `The installed TypeScript failed, so the bundled one verified the rewrites: ${cause}`,
      );
      return undefined;
    }
  }
}

function sizeOf(files: readonly ts.SourceFile[]): number {
  return files.reduce((sum, file) => sum + file.text.length, 0);
}

/** Pairs each old error with at most one new one: by place, or else as one that has moved. */
function withoutKnown(faults: TypeFault[], before: readonly KnownError[]): TypeFault[] {
  let old = before;
  const missing = new Set(old.flatMap(({ message }) => NOT_INSTALLED.exec(message) ?? []));
  let fresh = faults.filter(({ message }) => !missing.has(NOT_INSTALLED.exec(message)?.[0] ?? ""));

  for (const keyOf of [
    ({ code, offset }: KnownError) => `${code} ${offset}`,
    // The first quoted name is the subject. The types after it change when a method moves.
    ({ code, message }: KnownError) => `${code} ${/'[^']*'/.exec(message)?.[0] ?? ""}`,
  ]) {
    const unpaired = new Map<string, KnownError[]>();
    for (const entry of old) addTo(unpaired, keyOf(entry), entry);
    fresh = fresh.filter((fault) => unpaired.get(keyOf(fault))?.pop() === undefined);
    old = [...unpaired.values()].flat();
  }
  return fresh;
}
