// The type of a class's plain data: `UserData`.
import ts from "typescript";
import {
  type ClassNode,
  dataFieldsOf,
  exportedNameOf,
  isForTestsOnly,
  isModuleSyntax,
  isOwnCode,
  nameOfClass,
} from "../analysis/index.ts";
import { listedStatementOf } from "../ast/ts/bound-syntax.ts";
import { unique } from "../base/collections.ts";
import type { Project } from "../model/project.ts";
import { insertBefore } from "./change.ts";
import type { Editor } from "./editor.ts";
import { exportOf } from "./exporting.ts";
import { freshName } from "./naming.ts";
import { styleOf } from "./style.ts";

/**
 * What code at `at` calls the data, of which it uses the fields `used`. That is an interface that the
 * class implements, or else a type beside the class. A class that may not change for the sake of
 * `site` gets none, and the fields are then picked on the spot.
 */
export function dataTypeFor(
  owner: ClassNode,
  used: readonly string[],
  at: ts.Node,
  site: ts.Node,
  editor: Editor,
): string {
  const { project } = editor;
  const existing = existingDataType(owner, used, project);
  if (existing) return referToDeclared(existing.name.text, existing.getSourceFile(), at, editor);

  const file = owner.getSourceFile();
  const statement = listedStatementOf(owner);
  const isOpen =
    isOwnCode(owner, project) &&
    project.isEditable(file) &&
    statement?.parent === file &&
    !isForTestsOnly(site, owner, project);
  if (!isOpen) return picked(editor.referToType(owner, at), unique(used), at);

  const [data, plain] = [`${nameOfClass(owner)}Data`, `${nameOfClass(owner)}Fields`];
  const name = freshName(file, data.endsWith("DataData") ? plain : data, plain);
  const keyword = file.statements.some(isModuleSyntax) && exportOf(owner, project) ? "export " : "";
  const fields = dataFieldsOf(owner, project).map((one) => one.name);
  const declaration = `${keyword}type ${name} = ${picked(nameOfClass(owner), fields, owner)}${styleOf(owner).semi}`;
  editor.add(insertBefore(statement, declaration, "\n\n"));
  return referToDeclared(name, file, at, editor);
}

/** More names than this are said more briefly by what is left out. */
const MAX_PICKED = 6;

function picked(owner: string, fields: readonly string[], at: ts.Node): string {
  const names = fields.map(styleOf(at).string);
  if (names.length <= MAX_PICKED) return `Pick<${owner}, ${names.join(" | ") || "never"}>`;
  return `Pick<\n\t${owner},${names.map((name) => `\n\t| ${name}`).join("")}\n>`;
}

function referToDeclared(name: string, file: ts.SourceFile, at: ts.Node, editor: Editor): string {
  const { checker } = editor.project;
  const visible = checker.resolveName(name, at, ts.SymbolFlags.Type, false);
  const symbol =
    visible && visible.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(visible) : visible;
  const isKnown = symbol?.declarations?.some((one) => one.getSourceFile() === file);
  if (isKnown || file === at.getSourceFile() || !file.statements.some(isModuleSyntax)) return name;
  return editor.referToNew({ file, name, local: name }, at, "type");
}

/** `class User implements UserFields`, or a `UserData` that an earlier run wrote. */
function existingDataType(owner: ClassNode, used: readonly string[], project: Project) {
  const { checker } = project;
  const implemented = (owner.heritageClauses ?? [])
    .filter(({ token }) => token === ts.SyntaxKind.ImplementsKeyword)
    .flatMap(({ types }) =>
      types.flatMap((one) => checker.getTypeAtLocation(one).getSymbol()?.declarations ?? []),
    )
    .filter(ts.isInterfaceDeclaration);
  const written = owner
    .getSourceFile()
    .statements.filter(ts.isTypeAliasDeclaration)
    .filter(({ type }) =>
      type
        .getText()
        .replace(/\s/g, "")
        .startsWith(`Pick<${nameOfClass(owner)},`),
    );
  const fields = dataFieldsOf(owner, project).map(({ name }) => name);
  return [...implemented, ...written].find((one) => {
    const names = checker
      .getTypeAtLocation(one)
      .getProperties()
      .map(({ name }) => name);
    const isReachable = exportedNameOf(one) === one.name.text || !exportOf(owner, project);
    return (
      isReachable &&
      !one.typeParameters &&
      isOwnCode(one, project) &&
      used.every((name) => names.includes(name)) &&
      names.every((name) => fields.includes(name))
    );
  });
}
