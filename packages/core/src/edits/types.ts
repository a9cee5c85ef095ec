// Types as text that means the same at another place.
import ts from "typescript";
import { isOwnCode } from "../analysis/index.ts";
import { descendants, isJavaScript } from "../ast/ts/tree.ts";
import type { Project } from "../model/project.ts";
import type { Editor } from "./editor.ts";
import { styleOf } from "./style.ts";

const FLAGS: ts.NodeBuilderFlags =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
  ts.NodeBuilderFlags.IgnoreErrors;

const printer = ts.createPrinter({ removeComments: true, omitTrailingSemicolon: true });

/** Whether the file is JavaScript that is type-checked, and so wants its types in JSDoc. */
export function wantsDocTypes(node: ts.Node, project: Project): boolean {
  const file = node.getSourceFile();
  if (!isJavaScript(file)) return false;
  const opening = file.text.slice(0, file.statements[0]?.getStart());
  if (/\/\/\s*@ts-(?:no)?check\b/.test(opening)) return !opening.includes("@ts-nocheck");
  return project.optionsOf(file).checkJs === true;
}

/** Imports what the text names. `undefined` if it would hold `any`, or a name that cannot be had. */
export function printType(type: ts.Type, at: ts.Node, editor: Editor): string | undefined {
  const node = editor.project.checker.typeToTypeNode(type, at, FLAGS);
  return node && printNodes([node], node, at, editor)?.[0];
}

export interface PrintedSignature {
  /** With their angle brackets, or empty. */
  readonly typeParameters: string;
  readonly parameters: readonly {
    readonly name: string | undefined;
    readonly type: string;
    readonly isOptional: boolean;
    readonly isRest: boolean;
  }[];
  readonly result: string;
}

export function printSignature(
  signature: ts.Signature,
  at: ts.Node,
  editor: Editor,
): PrintedSignature | undefined {
  const node = editor.project.checker.signatureToSignatureDeclaration(
    signature,
    ts.SyntaxKind.FunctionType,
    at,
    FLAGS,
  );
  if (!node || !ts.isFunctionTypeNode(node)) return undefined;
  const list = node.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  const types = list.flatMap(({ type }) => type ?? []);
  const texts = printNodes([node.type, ...types, ...(node.typeParameters ?? [])], node, at, editor);
  if (!texts || types.length < list.length) return undefined;
  const [result = "", ...rest] = texts;
  const typeParameters = rest.slice(list.length).join(", ");
  const parameters = list.map(({ name, questionToken, dotDotDotToken }, index) => ({
    name: ts.isIdentifier(name) ? name.text : undefined,
    type: (rest[index] ?? "").replace(questionToken ? / \| undefined$/ : /$/, ""),
    isOptional: !!questionToken,
    isRest: !!dotDotDotToken,
  }));
  return { typeParameters: typeParameters && `<${typeParameters}>`, parameters, result };
}

/** `root` holds the nodes, and the type parameters that they may name. */
function printNodes(
  nodes: readonly ts.Node[],
  root: ts.Node,
  at: ts.Node,
  editor: Editor,
): string[] | undefined {
  const { project } = editor;
  const file = at.getSourceFile();
  const declared = new Set(
    descendants(root, ts.isTypeParameterDeclaration).map(({ name }) => name.text),
  );
  const isKnown = (name: ts.EntityName): boolean =>
    ts.isQualifiedName(name)
      ? isKnown(name.left)
      : declared.has(name.text) ||
        !!project.checker.resolveName(name.text, at, ts.SymbolFlags.All, false);
  const isUnsayable = (node: ts.Node): node is ts.Node =>
    node.kind === ts.SyntaxKind.AnyKeyword ||
    (ts.isTypeReferenceNode(node) && !isKnown(node.typeName)) ||
    (ts.isTypeQueryNode(node) && !isKnown(node.exprName));
  if (descendants(root, isUnsayable).length > 0) return undefined;

  const texts = nodes.map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, file)
      .replace(/\s*\n\s*/g, " ")
      .replaceAll("; }", " }"),
  );
  const IMPORT = /import\("([^"]+)"[^)]*\)\.([\w$]+)/g;
  const homeOf = (specifier: string) => project.resolveModule(specifier, file.fileName);
  const isImportable = ([, specifier = "", name]: RegExpExecArray) => {
    const home = homeOf(specifier);
    return !!home && isOwnCode(home, project) && name !== "default" && !specifier.startsWith("/");
  };
  if (!texts.every((text) => [...text.matchAll(IMPORT)].every(isImportable))) return undefined;
  const style = styleOf(file);
  return texts.map((text) =>
    text
      .replace(IMPORT, (whole, specifier: string, name: string) => {
        const home = homeOf(specifier);
        return home && style.typed
          ? editor.referToNew({ file: home, name, local: name }, at, "type")
          : whole;
      })
      .replace(/"([^"\\]*)"/g, (_whole, inner: string) => style.string(inner)),
  );
}
