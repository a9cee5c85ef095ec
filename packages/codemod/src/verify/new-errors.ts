import type { Rewrite } from "@uncast/core";
import ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import type { Config } from "../load/configs.ts";
import { append } from "../multimap.ts";
import type { ImportGraph } from "./imports.ts";
import { failsAtRunTime, isMissingMember, namesMethod } from "./untyped.ts";

export interface TypeFault {
  /** The file as it is on disk. */
  readonly file: ts.SourceFile;
  readonly code: number;
  readonly message: string;
  /** Into `file.text`. */
  readonly offset: number;
  /** Into the rewritten text. */
  readonly newOffset: number;
}

/** A name or module that the environment lacks is as missing in a copy of the code that uses it. */
const NOT_INSTALLED = [2304, 2307, 2503, 2580, 2583, 2584, 2591];

/** Finds the errors that rewrites add, with each file checked under its own config. */
export class ErrorFinder {
  readonly #compiler: Compiler;
  readonly #graph: ImportGraph;
  readonly #before = new Map<ts.SourceFile, readonly ts.Diagnostic[]>();

  constructor(compiler: Compiler, graph: ImportGraph) {
    this.#compiler = compiler;
    this.#graph = graph;
  }

  newErrors(files: Iterable<ts.SourceFile>, rewrites: readonly Rewrite[]): TypeFault[] {
    const byPath = new Map(rewrites.map((rewrite) => [rewrite.file.fileName, rewrite]));
    const parsed = new Map<string, ts.SourceFile>();
    const rewritten = (path: string) => {
      const rewrite = byPath.get(path);
      if (rewrite && !parsed.has(path))
        parsed.set(path, this.#compiler.sources.reparse(rewrite.file, rewrite.text));
      return parsed.get(path);
    };

    const byConfig = new Map<Config, ts.SourceFile[]>();
    for (const file of files)
      append(byConfig, this.#compiler.workspace.configOf(file.fileName), file);
    return [...byConfig].flatMap(([config, governed]) => {
      const after = this.#programFor(config, governed, rewritten);
      // Most files have no error after, and then what they had before does not matter.
      let before: ts.Program | undefined;
      const baseline = () => (before ??= this.#programFor(config, governed));
      return governed.flatMap((file) =>
        this.#compare(file, byPath.get(file.fileName), after, baseline),
      );
    });
  }

  #programFor(
    config: Config,
    files: readonly ts.SourceFile[],
    replaced?: (path: string) => ts.SourceFile | undefined,
  ): ts.Program {
    const { configOf } = this.#compiler.workspace;
    const ambient = [...this.#graph.ambient].filter(
      ({ fileName }) => config.files.has(fileName) || configOf(fileName) === config,
    );
    const roots = [...ambient, ...files].map((file) => file.fileName);
    return this.#compiler.createProgram(
      [...roots, ...this.#compiler.typesOf(config)],
      { ...config.options, checkJs: true, types: [] },
      replaced,
    );
  }

  #compare(
    file: ts.SourceFile,
    rewrite: Rewrite | undefined,
    after: ts.Program,
    baseline: () => ts.Program,
  ): TypeFault[] {
    const isTyped = this.#compiler.isTypeChecked(file);
    const faults = errorsIn(after, file.fileName).flatMap((error) => {
      const newOffset = error.start ?? 0;
      const offset = rewrite?.originalOffset(newOffset) ?? newOffset;
      const counts =
        isTyped ||
        failsAtRunTime(error) ||
        (isMissingMember(error) && namesMethod(file, offset, baseline().getTypeChecker()));
      return counts
        ? [{ file, code: error.code, message: headline(error), offset, newOffset }]
        : [];
    });
    if (faults.length === 0) return [];
    const before = this.#before.get(file) ?? errorsIn(baseline(), file.fileName);
    this.#before.set(file, before);
    return withoutKnown(faults, before);
  }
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

function headline({ messageText }: ts.Diagnostic): string {
  return typeof messageText === "string" ? messageText : messageText.messageText;
}

/** Pairs each old error with at most one new one: by place, or else as one that has moved. */
function withoutKnown(faults: TypeFault[], before: readonly ts.Diagnostic[]): TypeFault[] {
  type Entry = Pick<TypeFault, "code" | "message" | "offset">;
  let old: Entry[] = before.map((error) => ({
    code: error.code,
    message: headline(error),
    offset: error.start ?? 0,
  }));
  const missing = new Set(
    old.filter(({ code }) => NOT_INSTALLED.includes(code)).map(({ message }) => message),
  );
  let fresh = faults.filter(({ message }) => !missing.has(message));

  for (const keyOf of [
    ({ code, offset }: Entry) => `${code} ${offset}`,
    // The first quoted name is the subject. The types after it change when a method moves.
    ({ code, message }: Entry) => `${code} ${/'[^']*'/.exec(message)?.[0] ?? ""}`,
  ]) {
    const unpaired = new Map<string, Entry[]>();
    for (const entry of old) append(unpaired, keyOf(entry), entry);
    fresh = fresh.filter((fault) => unpaired.get(keyOf(fault))?.pop() === undefined);
    old = [...unpaired.values()].flat();
  }
  return fresh;
}
