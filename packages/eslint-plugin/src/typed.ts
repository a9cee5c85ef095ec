import { createRequire } from "node:module";
import type { ParserServicesWithTypeInformation, TSESTree } from "@typescript-eslint/utils";
// The package's root would load ESLint.
import { getParserServices } from "@typescript-eslint/utils/eslint-utils";
import type { Types } from "@uncast/core/ast/estree/types";
import { syntaxOf } from "@uncast/core/ast/ts/syntax";
import type ts from "typescript";

type RuleContext = Parameters<typeof getParserServices>[0];

const require = createRequire(import.meta.url);
const compilers = new WeakMap<object, typeof ts>();

/** The type information of the file that is being linted. */
export function typesOf(context: RuleContext): Types {
  const { program, esTreeNodeToTSNodeMap: nodes } = servicesOf(context);
  const compiler = compilerOf(program);
  return {
    ts: compiler,
    syntax: syntaxOf(compiler),
    checker: program.getTypeChecker(),
    files: program.getSourceFiles(),
    nodeOf: (node: TSESTree.Node): ts.Node | undefined => nodes.get(node),
  };
}

/** The library's own error names neither the file nor a way to lint it without types. */
function servicesOf(context: RuleContext): ParserServicesWithTypeInformation {
  try {
    return getParserServices(context);
  } catch (cause) {
    throw new Error(
      `${context.id} needs type information, and ${context.filename} was parsed without it. ` +
        "Use typescript-eslint's parser with `languageOptions.parserOptions.projectService: true` " +
        "(https://typescript-eslint.io/getting-started/typed-linting), or give this file " +
        "`uncast.configs.recommended` or `uncast.configs.strict`, which need no types.",
      { cause },
    );
  }
}

/**
 * The copy of TypeScript that made a program. A workspace can hold several, and their enums differ,
 * so the one that this package would resolve is only the last resort.
 */
function compilerOf(program: ts.Program): typeof ts {
  const maker = program.getSourceFiles()[0]?.constructor ?? program;
  let compiler = compilers.get(maker);
  if (!compiler) {
    const loaded = Object.entries(require.cache)
      .filter(([path]) => /[\\/](?:typescript|tsserverlibrary)\.js$/.test(path))
      .map(([, module]): unknown => module?.exports)
      .filter(isCompiler);
    compiler =
      loaded.find(
        (copy) =>
          copy.createSourceFile("", "", { languageVersion: copy.ScriptTarget.Latest })
            .constructor === maker,
      ) ?? (require("typescript") as typeof ts);
    compilers.set(maker, compiler);
  }
  return compiler;
}

function isCompiler(exports: unknown): exports is typeof ts {
  return typeof exports === "object" && exports !== null && "createSourceFile" in exports;
}
