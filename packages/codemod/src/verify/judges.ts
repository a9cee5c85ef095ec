// Which compiler verifies which file.
import type { Project } from "@uncast/core";
import { groupBy } from "@uncast/core/base/collections";
import { memo } from "@uncast/core/base/memo";
import ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import type { Config } from "../load/configs.ts";
import { isJavaScript } from "../load/paths.ts";
import type { ImportGraph } from "./imports.ts";
import { bundledJudge, installedJudge } from "./in-process.ts";
import type { Judge } from "./judge.ts";
import { bundledRelease, installedRelease, nativeJudge } from "./native.ts";

/** Characters. Below this, to start version 7 costs more than version 6 takes to check. */
export const NATIVE_FROM = 500_000;

/** Some files of one config, before one judge. */
interface Hearing {
  readonly judge: Judge;
  readonly config: Config;
  readonly files: readonly ts.SourceFile[];
  /** The files, and those whose globals they see. */
  readonly roots: readonly string[];
}

/** The compiler that suits a config judges the files that it compiles, and the bundled one the rest. */
export class Judges {
  readonly #project: Project;
  readonly #compiler: Compiler;
  readonly #graph: ImportGraph;
  readonly #bundled = new Map<Config, Judge>();
  readonly #suited = new Map<Config, Judge | undefined>();
  readonly #appealed = new Set<ts.SourceFile>();
  /** One at a time, so that the programs of a large workspace are not all in memory. */
  #running: Judge | undefined;

  constructor(project: Project, compiler: Compiler, graph: ImportGraph) {
    this.#project = project;
    this.#compiler = compiler;
    this.#graph = graph;
  }

  /** Asks about the files, a config and a judge at a time. The bundled one stands in for one that fails. */
  hear<Answer>(files: Iterable<ts.SourceFile>, ask: (hearing: Hearing) => Answer[]): Answer[] {
    const { configOf } = this.#compiler.workspace;
    return [...groupBy(files, (file) => configOf(file.fileName))].flatMap(([config, governed]) =>
      [...groupBy(governed, (file) => this.of(file))].flatMap(([judge, some]) => {
        if (judge.isFast && judge !== this.#running) {
          this.close();
          this.#running = judge;
        }
        try {
          return ask({ judge, config, files: some, roots: this.#rootsOf(some, config) });
        } catch (error) {
          if (judge === this.#bundled.get(config)) throw error;
          this.close();
          this.#dismiss(config, error);
          return this.hear(some, ask);
        }
      }),
    );
  }

  of(file: ts.SourceFile): Judge {
    const config = this.#compiler.workspace.configOf(file.fileName);
    let judge =
      this.#isCompiled(file, config) && !this.#appealed.has(file)
        ? this.#suitedTo(config)
        : undefined;
    judge ??= this.#bundled.get(config);
    if (!judge) this.#bundled.set(config, (judge = bundledJudge(config, this.#compiler)));
    return judge;
  }

  /**
   * Version 7 rejects JSDoc and CommonJS that 6 accepts. Unless it is the project's own, it may clear
   * JavaScript but not fault it. Whether the file goes to the bundled 6 from now on.
   */
  appeal(file: ts.SourceFile): boolean {
    const { folder } = this.#compiler.workspace.configOf(file.fileName).typescript;
    if (folder !== undefined || !isJavaScript(file.fileName) || !this.of(file).isFast) return false;
    this.#appealed.add(file);
    return true;
  }

  close(): void {
    this.#running?.close();
    this.#running = undefined;
  }

  #isCompiled(file: ts.SourceFile, config: Config): boolean {
    return config.files.has(file.fileName) && this.#compiler.isTypeChecked(file);
  }

  #rootsOf(files: readonly ts.SourceFile[], config: Config): string[] {
    return [...this.#globalRootsOf(config), ...files].map(({ fileName }) => fileName);
  }

  readonly #globalRootsOf = memo((config: Config) => {
    const { configOf } = this.#compiler.workspace;
    const files = this.#project.files.filter(
      (file) =>
        config.files.has(file.fileName) ||
        (configOf(file.fileName) === config && this.#graph.ambient.has(file)),
    );
    return this.#graph.loadingGlobals(files);
  });

  #suitedTo(config: Config): Judge | undefined {
    try {
      if (!this.#suited.has(config)) this.#suited.set(config, this.#choose(config));
    } catch (error) {
      this.#dismiss(config, error);
    }
    return this.#suited.get(config);
  }

  #choose(config: Config): Judge | undefined {
    const { path } = config;
    const { major, minor, folder } = config.typescript;
    if (path === undefined || major < 4) return undefined;
    if (folder !== undefined && major < 7) {
      const isBundled = `${major}.${minor}` === ts.versionMajorMinor;
      return isBundled ? undefined : installedJudge(folder, path, config, this.#compiler);
    }
    const files = this.#project.files.filter((file) => this.#isCompiled(file, config));
    const release =
      folder !== undefined
        ? installedRelease(folder, path)
        : sizeOf(files) >= NATIVE_FROM &&
            ![...this.#graph.affecting(files)].some(hasConstructorFunction)
          ? bundledRelease(config, this.#compiler)
          : undefined;
    return release && nativeJudge(release, this.#rootsOf(files, config), config, this.#compiler);
  }

  #dismiss(config: Config, error: unknown): void {
    this.#suited.set(config, undefined);
    if (config.typescript.folder === undefined) return;
    const [cause = ""] = String(error).split("\n");
    this.#compiler.workspace.skipped.set(
      config.path ?? config.folder,
      `The installed TypeScript failed, so the bundled one verified the rewrites: ${cause}`,
    );
  }
}

export function sizeOf(files: readonly ts.SourceFile[]): number {
  return files.reduce((sum, file) => sum + file.text.length, 0);
}

/** `function Cube() {}` with `Cube.prototype.paint = ...`, whose instances version 7 takes for `any`. */
function hasConstructorFunction({ fileName, text }: ts.SourceFile): boolean {
  if (!isJavaScript(fileName) || !text.includes(".prototype")) return false;
  const owners = text.matchAll(/\b(\w+)\.prototype(?:\.\w+\s*=(?!=)|\s*=\s*\{)/g);
  return [...new Set([...owners].map(([, name]) => name))].some((name) =>
    new RegExp(`\\bfunction\\s+${name}\\b|\\b${name}\\s*=\\s*function\\b`).test(text),
  );
}
