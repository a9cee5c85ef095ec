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
import { refuse } from "../steps.ts";
import type { Rendered } from "./verify.ts";

/** The types-only plans after which a file compiles to other code, each with its refusal. */
export function refuseChangedEmit(
  plans: readonly Planned[],
  render: (plans: readonly Planned[]) => Rendered,
  project: Project,
): Map<Planned, Refused> {
  const differs = ({ file, text }: Rewrite) =>
    emitted(file.text, file, project) !== emitted(text, file, project);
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

/** The syntax of the output, less parentheses, comments, layout and the names that an import lists. */
function emitted(text: string, file: ts.SourceFile, project: Project): string {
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
  const parts: string[] = [];
  const pending: ts.Node[] = [
    ts.createSourceFile("output.jsx", output, ts.ScriptTarget.Latest, true),
  ];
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
          ? node.getText()
          : String(node.kind),
    );
  }
  return parts.join(" ");
}
