import type { Planned, Project } from "@uncast/core";
import { reachable } from "@uncast/core/base/collections";
import ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import { isJavaScript } from "../load/paths.ts";

type Edges = Map<ts.SourceFile, ts.SourceFile[]>;

/** Which of the user's files can see the types of which. */
export class ImportGraph {
  /** Files whose declarations are seen without an import. */
  readonly ambient: ReadonlySet<ts.SourceFile>;
  readonly #project: Project;
  readonly #compiler: Compiler;
  readonly #imports: Edges = new Map();
  readonly #importers: Edges = new Map();

  constructor(project: Project, compiler: Compiler) {
    this.#project = project;
    this.#compiler = compiler;
    this.ambient = new Set(project.files.filter(declaresGlobals));
    for (const file of project.files) {
      this.#imports.set(file, []);
      this.#importers.set(file, []);
    }
    for (const file of project.files) {
      for (const imported of this.#importsOf(file)) this.#link(file, imported);
    }
  }

  /** Adds the imports that the plans write. */
  include(plans: readonly Planned[]): void {
    for (const change of plans.flatMap(({ changes }) => changes)) {
      if (change.kind !== "import") continue;
      this.#link(change.file, this.#project.resolveModule(change.specifier, change.file.fileName));
    }
  }

  /** The files themselves, and each file that a change to them can give an error. */
  affectedBy(changed: readonly ts.SourceFile[]): Set<ts.SourceFile> {
    const isGlobal = changed.some((file) => this.ambient.has(file));
    return isGlobal ? new Set(this.#project.files) : reach(changed, this.#importers);
  }

  /** The files themselves, and each file whose change can give them an error, the nearest first. */
  affecting(files: readonly ts.SourceFile[]): Set<ts.SourceFile> {
    return reach([...reach(files, this.#imports), ...this.ambient], this.#imports);
  }

  /** Enough of the files to load all the globals that any of them brings in, which the others see too. */
  loadingGlobals(files: readonly ts.SourceFile[]): ts.SourceFile[] {
    const seen = new Set(files);
    const unseenImportsOf = (file: ts.SourceFile) =>
      this.#importsOf(file).filter((one) => !seen.has(one));
    const addsGlobals = (file: ts.SourceFile) =>
      declaresGlobals(file) ||
      [file.referencedFiles, file.typeReferenceDirectives, file.libReferenceDirectives].some(
        ({ length }) => length > 0,
      );
    return files.filter((file) => {
      const loaded = [...reachable([file], unseenImportsOf)];
      for (const one of loaded) seen.add(one);
      return loaded.some(addsGlobals);
    });
  }

  #importsOf(file: ts.SourceFile): ts.SourceFile[] {
    return (file.imports ?? []).flatMap((literal) => {
      const found = this.#compiler.resolveImport(literal, file);
      return (found && this.#project.program.getSourceFile(found.resolvedFileName)) ?? [];
    });
  }

  #link(file: ts.SourceFile, imported: ts.SourceFile | undefined): void {
    if (!imported || !this.#importers.has(imported)) return;
    this.#importers.get(imported)?.push(file);
    this.#imports.get(file)?.push(imported);
  }
}

function reach(start: readonly ts.SourceFile[], edges: Edges): Set<ts.SourceFile> {
  return reachable(start, (file) => edges.get(file) ?? []);
}

function declaresGlobals(file: ts.SourceFile): boolean {
  if (ts.isExternalModule(file)) return file.statements.some(isAugmentation);
  return !isJavaScript(file.fileName) || !/\brequire\s*\(|\bexports\b/.test(file.text);
}

/** `declare global { ... }`, `declare module "name" { ... }` */
function isAugmentation(statement: ts.Statement): boolean {
  if (!ts.isModuleDeclaration(statement)) return false;
  return ts.isStringLiteral(statement.name) || statement.name.text === "global";
}
