// TypeScript 4 to 6 as a judge. The parts of the API that are used here are the same in each.
import { createRequire } from "node:module";
import type ts from "typescript";
import { type Compiler, READ_ONLY } from "../load/compiler.ts";
import type { Config } from "../load/configs.ts";
import { isDependency } from "../load/paths.ts";
import {
  hasDeclarations,
  type Judge,
  type KnownError,
  optionsToCheck,
  type Texts,
  type Version,
} from "./judge.ts";

/** The release that the codemod runs on, which has the trees already. */
export function bundledJudge(config: Config, compiler: Compiler): Judge {
  const { sources } = compiler;
  const options = { ...optionsToCheck(config.options), checkJs: true, types: [] };
  const types = compiler.typesOf(config);
  return judgeOf((roots, texts) =>
    compiler.createProgram([...roots, ...types], options, (path) => {
      const text = texts.get(path);
      return text === undefined ? undefined : sources.withText(path, text);
    }),
  );
}

/** The release that is installed in `folder`, for the config at `path`. */
export function installedJudge(
  folder: string,
  path: string,
  config: Config,
  compiler: Compiler,
): Judge {
  const own = createRequire(import.meta.url)(folder) as typeof ts;
  const host = { ...own.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const parsed = own.getParsedCommandLineOfConfigFile(path, {}, host);
  const options = {
    ...optionsToCheck(parsed?.options ?? {}),
    ...READ_ONLY,
    checkJs: config.options.checkJs === true,
  };
  const base = own.createCompilerHost(options);
  // As in `tsc`, from version 5.3.
  base.jsDocParsingMode = (own as Partial<typeof ts>).JSDocParsingMode?.ParseForTypeErrors;
  const cache = own.createModuleResolutionCache(config.folder, (name) => name, options);
  const trees = new Map<string, ts.SourceFile | undefined>();

  return judgeOf((roots, texts) =>
    own.createProgram(roots, options, {
      ...base,
      getSourceFile(name, how) {
        const text = texts.get(name);
        if (text !== undefined) return own.createSourceFile(name, text, how);
        if (!trees.has(name)) trees.set(name, base.getSourceFile(name, how));
        return trees.get(name);
      },
      // A dependency's types may depend on the version that asks, so that one resolves them.
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- Version 4 has no other hook.
      resolveModuleNames: (names, from, _reused, _redirect, _options, file) =>
        names.map((name) => {
          const mode = file?.impliedNodeFormat;
          const found = compiler.resolver.resolve(name, from, mode, false);
          if (found && !isDependency(found.resolvedFileName)) return found;
          const result = own.resolveModuleName(name, from, options, base, cache, undefined, mode);
          return result.resolvedModule ?? found;
        }),
    }),
  );
}

function judgeOf(create: (roots: readonly string[], texts: Texts) => ts.Program): Judge {
  return {
    isFast: false,
    open(roots, texts): Version {
      const program = create(roots, texts);
      return {
        errorsIn: (path) => errorsIn(program, path),
        declarationsOf: (path) => declarationsOf(program, path),
      };
    },
    close: () => undefined,
  };
}

function errorsIn(program: ts.Program, path: string): KnownError[] {
  const file = program.getSourceFile(path);
  if (!file) return [];
  try {
    return [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...(hasDeclarations(path, program.getCompilerOptions())
        ? program.getDeclarationDiagnostics(file)
        : []),
    ].map(({ code, messageText, start = 0 }) => {
      const message = typeof messageText === "string" ? messageText : messageText.messageText;
      return { code, message, offset: start };
    });
  } catch (error) {
    // The checker overflows the stack on some types. If it did not before, the rewrite is at fault.
    return [{ code: 0, message: `TypeScript failed on this file: ${String(error)}`, offset: 0 }];
  }
}

function declarationsOf(program: ts.Program, path: string): string | undefined {
  const file = program.getSourceFile(path);
  let text: string | undefined;
  const keep = (_name: string, written: string) => (text = written);
  try {
    const result = file && program.emit(file, keep, undefined, true, undefined, true);
    return result?.diagnostics.length === 0 ? text : undefined;
  } catch {
    return undefined;
  }
}
