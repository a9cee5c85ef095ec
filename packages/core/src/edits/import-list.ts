// An `import` or a `require` as a list of names, which can be changed and printed again.
import ts from "typescript";
import { linkAt } from "../analysis/index.ts";
import { declaredName } from "../ast/ts/bound-syntax.ts";
import { spanOf } from "./spans.ts";
import type { Style } from "./style.ts";

export interface Imported {
  /** `undefined` for the whole module. */
  readonly name: string | undefined;
  readonly local: string;
  isType: boolean;
  /** The space and comments before it, if it stands in braces. */
  readonly lead?: string;
}

export interface ImportList {
  /** None for a list that is new. */
  readonly statement?: ts.Statement;
  /** `import-equals` is TypeScript's `import Receipt = require("./receipt")`. */
  readonly syntax: "import" | "require" | "import-equals";
  readonly specifier: string;
  readonly original: readonly Imported[];
  names: Imported[];
  /** What stands between the last name and the closing brace. */
  readonly tail: string;
}

export function importListOf(statement: ts.Statement): ImportList | undefined {
  const { text } = statement.getSourceFile();
  const leadOf = (node: ts.Node) => text.slice(node.pos, node.getStart());
  const listOf = (
    specifier: ts.Node,
    names: Imported[],
    braces?: ts.NamedImports | ts.ObjectBindingPattern,
  ) => {
    if (!ts.isStringLiteralLike(specifier)) return undefined;
    const last = braces?.elements.at(-1);
    const tail = braces && last ? text.slice(last.end, braces.end - 1) : " ";
    const syntax = ts.isImportDeclaration(statement) ? ("import" as const) : ("require" as const);
    const original = names.map((one) => ({ ...one }));
    return { statement, syntax, specifier: specifier.text, original, names, tail };
  };

  if (ts.isImportDeclaration(statement)) {
    const clause = statement.importClause;
    if (!clause || clause.phaseModifier === ts.SyntaxKind.DeferKeyword) return undefined;
    const isType = clause.phaseModifier === ts.SyntaxKind.TypeKeyword;
    const { name, namedBindings: named } = clause;
    const names: Imported[] = name ? [{ name: "default", local: name.text, isType }] : [];
    if (!named || ts.isNamespaceImport(named)) {
      if (named) names.push({ name: undefined, local: named.name.text, isType });
      return listOf(statement.moduleSpecifier, names);
    }
    for (const one of named.elements) {
      const from = one.propertyName ?? one.name;
      if (!ts.isIdentifier(from)) return undefined;
      names.push({
        name: from.text,
        local: one.name.text,
        isType: isType || one.isTypeOnly,
        lead: leadOf(one),
      });
    }
    return listOf(statement.moduleSpecifier, names, named);
  }

  if (!ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  const [only, other] = statement.declarationList.declarations;
  const link = only?.initializer && !other && !only.type ? linkAt(only.initializer) : undefined;
  if (!only || link?.kind !== "require" || ts.isArrayBindingPattern(only.name)) return undefined;
  if (ts.isIdentifier(only.name))
    return listOf(link.specifier, [{ name: undefined, local: only.name.text, isType: false }]);
  const names: Imported[] = [];
  for (const one of only.name.elements) {
    const name = declaredName(one.propertyName ?? one.name);
    if (!name || !ts.isIdentifier(one.name) || one.initializer || one.dotDotDotToken)
      return undefined;
    names.push({ name, local: one.name.text, isType: false, lead: leadOf(one) });
  }
  return listOf(link.specifier, names, only.name);
}

/** Into its place in the alphabet, if the names are in that order. */
export function addName(list: ImportList, added: Imported): void {
  const braced = list.names.filter(({ lead }) => lead !== undefined);
  const isAfter = (a: Imported, b: Imported) =>
    (a.name ?? "").localeCompare(b.name ?? "", "en") > 0;
  const isSorted = braced.every(
    (one, index) => index === 0 || !isAfter(braced[index - 1] ?? one, one),
  );
  const next = isSorted ? braced.find((one) => isAfter(one, added)) : undefined;
  const lead = /\r?\n[ \t]*$/.exec(braced.at(-1)?.lead ?? "")?.[0] ?? " ";
  const isBraced =
    added.name !== undefined && (added.name !== "default" || list.syntax === "require");
  const index = next ? list.names.indexOf(next) : list.names.length;
  list.names.splice(index, 0, isBraced ? { ...added, lead } : added);
}

/** With no name left, the statement only loads the module. */
export function printList(list: ImportList, style: Style): string {
  const { statement, syntax, names } = list;
  const isAllTypes = names.length > 0 && names.every(({ isType }) => isType);
  const hadInlineTypes = !!statement && /\{[^]*\btype\s/.test(statement.getText());
  const outside = names.filter(({ lead }) => lead === undefined);
  const isTypeImport =
    isAllTypes && (names.length === 1 || outside.length === 0) && !hadInlineTypes;
  const braced = printBraces(list, isTypeImport);
  const whole = (local: string) => (syntax === "import" ? `* as ${local}` : local);
  const clause = [...outside.map(({ name, local }) => (name ? local : whole(local))), braced]
    .filter(Boolean)
    .join(", ");
  const source = sourceOf(list, style);
  if (syntax === "import")
    return clause
      ? `import ${isTypeImport ? "type " : ""}${clause} from ${source}`
      : `import ${source}`;
  const keyword = syntax === "import-equals" ? "import" : "const";
  return clause
    ? `${statement?.getFirstToken()?.getText() ?? keyword} ${clause} = ${source}`
    : source;
}

function printBraces({ names, original, syntax, tail }: ImportList, isTypeImport: boolean): string {
  const first = original.find(({ lead }) => lead !== undefined)?.lead ?? " ";
  const comments = original
    .filter(({ local, lead }) => lead?.includes("/") && !names.some((one) => one.local === local))
    .map(({ lead = "" }) => lead);
  const items = names
    .filter(({ lead }) => lead !== undefined)
    .map(({ name = "", local, isType, lead = "" }, index) => {
      const renamed = syntax === "import" ? `${name} as ${local}` : `${name}: ${local}`;
      const space = /[/\n]/.test(lead) ? lead : index === 0 && !first.includes("/") ? first : " ";
      return `${space}${isType && !isTypeImport ? "type " : ""}${name === local ? local : renamed}`;
    });
  return items.length > 0 ? `{${comments.join("")}${items.join(",")}${tail}}` : "";
}

/** From the specifier or `require` to the end of the statement. */
function sourceOf({ statement, syntax, specifier }: ImportList, style: Style): string {
  if (!statement) {
    const path = style.string(specifier);
    return (syntax === "import" ? path : `require(${path})`) + style.semi;
  }
  const start = ts.isImportDeclaration(statement)
    ? statement.moduleSpecifier
    : ts.isVariableStatement(statement)
      ? statement.declarationList.declarations[0]?.initializer
      : undefined;
  return statement
    .getSourceFile()
    .text.slice((start ?? statement).getStart(), spanOf(statement).end);
}
