// The proof of a types-only rewrite: the compiler makes the same JavaScript of it.
import {
  isTypesOnly,
  obstacle,
  type Planned,
  type Project,
  type Refused,
  type Rewrite,
} from "@uncast/core";
import ts from "typescript";
import { isJavaScript } from "../load/paths.ts";
import { refuse } from "../steps.ts";
import type { Rendered } from "./verify.ts";

/** The types-only plans after which a file compiles to other code, each with its refusal. */
export function refuseChangedEmit(
  plans: readonly Planned[],
  render: (plans: readonly Planned[]) => Rendered,
  project: Project,
): Map<Planned, Refused> {
  const differs = ({ file, text }: Rewrite) =>
    syntaxOf(emitted(file.text, file, project)) !== syntaxOf(emitted(text, file, project));
  const changed = render(plans.filter(({ recipe }) => isTypesOnly(recipe))).rewrites.filter(
    differs,
  );
  const refused = new Map<Planned, Refused>();
  for (const plan of new Set(changed.flatMap((rewrite) => rewrite.plans))) {
    const file = render([plan]).rewrites.find(differs)?.file;
    const message = "The new type would change the JavaScript that the compiler makes.";
    if (file) refused.set(plan, refuse(plan, obstacle("type-error", file, message)));
  }
  return refused;
}

function emitted(text: string, file: ts.SourceFile, project: Project): ts.SourceFile {
  // The types of JavaScript are comments, so it is its own output.
  if (isJavaScript(file.fileName)) return text === file.text ? file : parsed(text);
  const {
    experimentalDecorators,
    emitDecoratorMetadata,
    useDefineForClassFields,
    verbatimModuleSyntax,
  } = project.optionsOf(file);
  const compilerOptions = {
    experimentalDecorators,
    emitDecoratorMetadata,
    useDefineForClassFields,
    verbatimModuleSyntax,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.Preserve,
  };
  const output = file.isDeclarationFile
    ? ""
    : ts.transpileModule(text, { fileName: file.fileName, compilerOptions }).outputText;
  return parsed(output);
}

function parsed(text: string): ts.SourceFile {
  return ts.createSourceFile("output.jsx", text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
}

/** Less parentheses, comments, layout and the names that an import lists. */
function syntaxOf(file: ts.SourceFile): string {
  const parts: string[] = [];
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    // An import that is dropped with its module is one whose loading nothing can notice.
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) continue;
    // `{ name }` is `{ name: name }`.
    if (ts.isShorthandPropertyAssignment(node) && !node.objectAssignmentInitializer) {
      parts.push(`${ts.SyntaxKind.PropertyAssignment}/2/0`, node.name.text, node.name.text);
      continue;
    }
    const { length } = pending;
    node.forEachChild((child) => void pending.push(child));
    const count = pending.length - length;
    if (ts.isParenthesizedExpression(node) || ts.isSourceFile(node)) continue;
    // `(a?.b).c` differs from `a?.b.c` by the flag alone.
    parts.push(
      count > 0
        ? `${node.kind}/${count}/${Number(ts.isOptionalChain(node))}`
        : ts.isToken(node)
          ? node.getText(file)
          : String(node.kind),
    );
  }
  return parts.join(" ");
}
