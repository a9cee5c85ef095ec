import ts from "typescript";
import type { Config } from "./configs.ts";

/**
 * One program gives all files with no import or export one global scope, which most of them do
 * not share at run time. Such a file gets a scope of its own if no config includes it and no other
 * script uses its names, or if a script under another config declares one of them too.
 */
export function separateScripts(
  files: readonly ts.SourceFile[],
  configOf: (file: string) => Config,
): void {
  const plain = files.filter((file) => !ts.isExternalModule(file) && !file.isDeclarationFile);
  const scripts = plain
    .filter((file) => !/\brequire\s*\(|\bexports\b/.test(file.text))
    .map((file) => {
      const config = configOf(file.fileName);
      const scope = config.files.has(file.fileName) ? config : file;
      return { file, scope, names: new Set(file.statements.flatMap(namesDeclaredBy)) };
    });
  if (scripts.length === 0) return;

  const scopesOf = new Map<string, Set<unknown>>();
  for (const { scope, names } of scripts) {
    for (const name of names) scopesOf.set(name, (scopesOf.get(name) ?? new Set()).add(scope));
  }
  const declared = new Map(scripts.map(({ file, names }) => [file, names]));
  const borrowed = new Set<string>();
  for (const file of plain) {
    for (const [word] of file.text.matchAll(/(?<![.\w$])[\w$]+/g)) {
      if (scopesOf.has(word) && !declared.get(file)?.has(word)) borrowed.add(word);
    }
  }

  for (const { file, scope, names } of scripts) {
    const isShared = [...names].some((name) => borrowed.has(name));
    const clashes = [...names].some((name) => (scopesOf.get(name)?.size ?? 0) > 1);
    if (!isShared && (scope === file || clashes)) file.externalModuleIndicator = true;
  }
}

function namesDeclaredBy(statement: ts.Statement): string[] {
  if (ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement)) {
    return statement.name ? [statement.name.text] : [];
  }
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap(({ name }) =>
    ts.isIdentifier(name) ? [name.text] : [],
  );
}
