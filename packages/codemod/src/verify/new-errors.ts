import type { Rewrite } from "@uncast/core";
import { addTo } from "@uncast/core/base/collections";
import ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import type { ImportGraph } from "./imports.ts";
import { failsAtRunTime, isMissingMember, namesMethod } from "./untyped.ts";
import { changesShape, type Versions, versionsOf } from "./versions.ts";

interface KnownError {
  readonly code: number;
  readonly message: string;
  /** Into the file as it is on disk. */
  readonly offset: number;
}

export interface TypeFault extends KnownError {
  readonly file: ts.SourceFile;
  /** Into the rewritten text. */
  readonly newOffset: number;
}

/** A name or module that the environment lacks is as missing in a copy of the code that uses it. */
const NOT_INSTALLED = [2304, 2307, 2503, 2580, 2583, 2584, 2591];

/** Finds the errors that rewrites add, with each file checked under its own config. */
export class ErrorFinder {
  readonly #compiler: Compiler;
  readonly #graph: ImportGraph;
  readonly #before = new Map<ts.SourceFile, readonly KnownError[]>();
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
      for (const file of versions.files) {
        faults.push(this.#compare(file, versions));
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
      for (const file of versions.files) faults.push(this.#compare(file, versions));
    }
    return faults.flat();
  }

  #compare(file: ts.SourceFile, { rewriteOf, before, after }: Versions): TypeFault[] {
    const isTyped = this.#compiler.isTypeChecked(file);
    const faults = errorsIn(after, file.fileName).flatMap((error) => {
      const fault = summarise(error);
      const offset = rewriteOf(file)?.originalOffset(fault.offset) ?? fault.offset;
      const counts =
        isTyped ||
        failsAtRunTime(error) ||
        (isMissingMember(error) && namesMethod(file, offset, before().getTypeChecker()));
      return counts ? [{ ...fault, file, offset, newOffset: fault.offset }] : [];
    });
    if (faults.length === 0) return [];
    const known = this.#before.get(file) ?? errorsIn(before(), file.fileName).map(summarise);
    this.#before.set(file, known);
    return withoutKnown(faults, known);
  }
}

function sizeOf(files: readonly ts.SourceFile[]): number {
  return files.reduce((sum, file) => sum + file.text.length, 0);
}

function errorsIn(program: ts.Program, path: string): readonly ts.Diagnostic[] {
  const file = program.getSourceFile(path);
  if (!file) return [];
  try {
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  } catch (error) {
    // The checker overflows the stack on some types. If it did not before, the rewrite is at fault.
    const messageText = `TypeScript failed on this file: ${String(error)}`;
    return [
      { category: ts.DiagnosticCategory.Error, code: 0, file, start: 0, length: 0, messageText },
    ];
  }
}

function summarise({ code, messageText, start = 0 }: ts.Diagnostic): KnownError {
  const message = typeof messageText === "string" ? messageText : messageText.messageText;
  return { code, message, offset: start };
}

/** Pairs each old error with at most one new one: by place, or else as one that has moved. */
function withoutKnown(faults: TypeFault[], before: readonly KnownError[]): TypeFault[] {
  let old = before;
  const missing = new Set(
    old.filter(({ code }) => NOT_INSTALLED.includes(code)).map(({ message }) => message),
  );
  let fresh = faults.filter(({ message }) => !missing.has(message));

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
