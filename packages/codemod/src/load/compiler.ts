import ts from "typescript";
import type { Config } from "./configs.ts";
import { isJavaScript } from "./paths.ts";
import { Resolver } from "./resolver.ts";
import { Sources } from "./sources.ts";
import type { Workspace } from "./workspace.ts";

/** What every program here needs, whatever the user's config says. */
export const READ_ONLY = {
  allowJs: true,
  noCheck: false,
  noResolve: false,
  skipLibCheck: true,
  maxNodeModuleJsDepth: 0,
  composite: false,
  incremental: false,
  traceResolution: false,
  libReplacement: false,
  declarationMap: false,
  stripInternal: false,
  outFile: undefined,
} satisfies ts.CompilerOptions;

/** Makes programs that share their trees and resolutions, so that all but the first are cheap. */
export class Compiler {
  readonly workspace: Workspace;
  readonly sources: Sources;
  readonly resolver: Resolver;
  /** Without it, a program parses the `package.json` above a file again for each such file. */
  readonly #manifests = ts.createModuleResolutionCache("/", (name) => name);

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.sources = new Sources(workspace);
    this.resolver = new Resolver(workspace, this.sources);
  }

  createProgram(
    rootNames: readonly string[],
    options: ts.CompilerOptions,
    replaced?: (path: string) => ts.SourceFile | undefined,
  ): ts.Program {
    const all = { jsx: ts.JsxEmit.Preserve, ...options, ...READ_ONLY };
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(all),
      ...this.resolver.host,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getModuleResolutionCache: () => this.#manifests,
      getSourceFile: (path, asked) =>
        replaced?.(path) ?? this.sources.get(path, typeof asked === "object" ? asked : undefined),
      resolveModuleNameLiterals: (literals, _path, _redirect, _options, file) =>
        literals.map((literal) => ({ resolvedModule: this.resolveImport(literal, file) })),
    };
    return ts.createProgram({ rootNames, options: all, host });
  }

  resolveImport(
    literal: ts.StringLiteralLike,
    file: ts.SourceFile,
  ): ts.ResolvedModuleFull | undefined {
    const { options } = this.workspace.configOf(file.fileName);
    const mode = ts.getModeForUsageLocation(file, literal, options);
    const wantsCode = !this.isTypeChecked(file) && !(literal.flags & ts.NodeFlags.JSDoc);
    return this.resolver.resolve(literal.text, file.fileName, mode, wantsCode);
  }

  /** Whether the user's own `tsc` reports type errors in the file. */
  isTypeChecked({ fileName, text }: ts.SourceFile): boolean {
    if (!isJavaScript(fileName)) return true;
    const { options, files } = this.workspace.configOf(fileName);
    if (options.checkJs === true && files.has(fileName)) return true;
    return /^\s*\/\/\/?\s*@ts-check\b/m.test(text.slice(0, 2000));
  }

  /** The declaration files that a config's `types` stand for. */
  typesOf({ options, folder }: Config): string[] {
    const { host } = this.resolver;
    const from = `${folder}/__inferred type names__.ts`;
    return ts.getAutomaticTypeDirectiveNames(options, host).flatMap((name) => {
      const result = ts.resolveTypeReferenceDirective(name, from, options, host);
      return result.resolvedTypeReferenceDirective?.resolvedFileName ?? [];
    });
  }
}
