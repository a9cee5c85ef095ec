import type { Project, Rewrite } from "@uncast/core";
import { addTo } from "@uncast/core/base/collections";
import { memo } from "@uncast/core/base/memo";
import type ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import { helpersNeededBy } from "./emit-helpers.ts";
import type { Judge, KnownError, Texts, Version } from "./judge.ts";
import type { Judges } from "./judges.ts";
import { shapeOf } from "./shapes.ts";
import { failsAtRunTime, isMissingMember, namesMethod } from "./untyped.ts";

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

/** A file outside `rootDir`, or one that a composite project does not list. */
const OUT_OF_PROJECT = new Set([6059, 6307]);

const textsOf = memo(
  (rewrites: readonly Rewrite[]): Texts =>
    new Map(rewrites.map(({ file, text }) => [file.fileName, text])),
);

/** Finds the errors that rewrites add, with each file checked under its own config. */
export class ErrorFinder {
  readonly #project: Project;
  readonly #compiler: Compiler;
  readonly #judges: Judges;
  readonly #before = memo<Judge, [], Map<ts.SourceFile, KnownError[]>>(() => new Map());

  constructor(project: Project, compiler: Compiler, judges: Judges) {
    this.#project = project;
    this.#compiler = compiler;
    this.#judges = judges;
  }

  /** `onSameShape` hears of each rewritten file that looks to its importers as it did. */
  newErrorsIn(
    files: Iterable<ts.SourceFile>,
    rewrites: readonly Rewrite[],
    onSameShape?: (file: ts.SourceFile) => void,
  ): TypeFault[] {
    const byFile = new Map(rewrites.map((rewrite) => [rewrite.file, rewrite]));
    const found = this.#judges.hear(files, ({ judge, roots, files, config }) => {
      const after = judge.open(roots, textsOf(rewrites));
      const results = files.map((file) => {
        const rewrite = byFile.get(file);
        const errors = this.#counted(after.errorsIn(file.fileName), file, rewrite);
        return {
          file,
          rewrite,
          errors,
          shape: rewrite && onSameShape && shapeOf(file.fileName, after),
        };
      });
      // Most files have no error after, and then what they had before does not matter.
      let original: Version | undefined;
      const before = () => (original ??= judge.open(roots, new Map()));
      const known = this.#before(judge);
      return results.flatMap(({ file, rewrite, errors, shape }) => {
        const { fileName: path } = file;
        if (errors.length > 0 && !known.has(file)) known.set(file, before().errorsIn(path));
        if (shape !== undefined && shape === shapeOf(path, before())) onSameShape?.(file);
        const helpersOf = (text: string) => helpersNeededBy(path, text, config.options);
        const helpers = rewrite ? this.#counted(helpersOf(rewrite.text), file, rewrite) : [];
        const old = known.get(file) ?? [];
        const added = withoutKnown(errors, old);
        // Inference goes by the order in which types were made, so an old error can move with the
        // files that were checked first. Two new checkers that are asked for this file alone agree.
        const hasOnlyMoved = () => {
          original = undefined;
          const alone = (texts: Texts) => judge.open(roots, new Map(texts)).errorsIn(path);
          const now = this.#counted(alone(textsOf(rewrites)), file, rewrite);
          return withoutKnown(now, alone(new Map())).length === 0;
        };
        const isMoved = added.length > 0 && errors.length <= old.length && hasOnlyMoved();
        return [
          ...(isMoved ? [] : added),
          ...withoutKnown(helpers, helpers.length > 0 ? helpersOf(file.text) : []),
        ];
      });
    });
    const appealed = new Set(
      found.map(({ file }) => file).filter((file) => this.#judges.appeal(file)),
    );
    const upheld = appealed.size > 0 ? this.newErrorsIn(appealed, rewrites) : [];
    return [...found.filter(({ file }) => !appealed.has(file)), ...upheld];
  }

  /** Counts an error as an old one from now on. */
  excuse(fault: TypeFault): void {
    addTo(this.#before(this.#judges.of(fault.file)), fault.file, fault);
  }

  /** Those that count in the file, placed in its text as it is on disk. */
  #counted(errors: KnownError[], file: ts.SourceFile, rewrite: Rewrite | undefined): TypeFault[] {
    const isTyped = this.#compiler.isTypeChecked(file);
    // Such a file is reported at one of its imports, and which depends on the program's roots.
    const isOldImport = ({ code, offset }: KnownError) => {
      if (!OUT_OF_PROJECT.has(code)) return false;
      const specifier = /^(["']).*?\1/.exec((rewrite ?? file).text.slice(offset))?.[0];
      return specifier !== undefined && file.text.includes(specifier);
    };
    return errors
      .filter((error) => !isOldImport(error))
      .map((error) => {
        const offset = rewrite?.originalOffset(error.offset) ?? error.offset;
        return { ...error, file, offset, newOffset: error.offset };
      })
      .filter(
        (fault) =>
          isTyped ||
          failsAtRunTime(fault) ||
          (isMissingMember(fault) && namesMethod(file, fault.offset, this.#project.checker)),
      );
  }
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
