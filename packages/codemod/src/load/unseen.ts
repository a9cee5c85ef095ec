import { existsSync } from "node:fs";
import { walk } from "@uncast/core/ast/ts/tree";
import { addTo, unique } from "@uncast/core/base/collections";
import ts from "typescript";
import type { Compiler } from "./compiler.ts";
import { packageNameIn, rangeOf } from "./manifest.ts";
import { folderOf, upwardsFrom } from "./paths.ts";

const MAX_NAMES = 5;

/** Lists as skipped what cannot be judged in the files, for want of what they import. */
export function noteUnseen(
  files: readonly ts.SourceFile[],
  checker: ts.TypeChecker,
  compiler: Compiler,
): void {
  const { manifests, skipped } = compiler.workspace;
  const absent = new Map<string, string[]>();
  for (const file of files) {
    const lost = (file.imports ?? []).filter((literal) => !compiler.resolveImport(literal, file));
    const above = upwardsFrom(folderOf(file.fileName));
    for (const name of lost.map(({ text }) => packageNameIn(text))) {
      const home = above.find((folder) => rangeOf(manifests.get(folder) ?? {}, name));
      if (home && !above.some((folder) => existsSync(`${folder}/node_modules/${name}`))) {
        addTo(absent, `${home}/package.json`, name);
      }
    }
    const modules = lost.length > 0 ? modulesOfUnknownCasts(file, checker) : [];
    if (modules.length > 0 && !skipped.has(file.fileName)) {
      const what = `Its casts to the types of ${listed(modules)} are not judged, as those cannot be found.`;
      skipped.set(file.fileName, `${what} Install or build first.`);
    }
  }
  for (const [manifest, names] of absent) {
    const what = `The classes and values that come from ${listed(names)} are not judged.`;
    skipped.set(manifest, `${what} Install the dependencies first.`);
  }
}

function listed(all: readonly string[]): string {
  const names = unique(all).sort();
  const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "";
  return names.slice(0, MAX_NAMES).join(", ") + more;
}

function modulesOfUnknownCasts(file: ts.SourceFile, checker: ts.TypeChecker): string[] {
  const modules: string[] = [];
  walk(file, (node): undefined => {
    const type = ts.isAssertionExpression(node)
      ? node.type
      : ts.isParenthesizedExpression(node)
        ? ts.getJSDocTypeTag(node)?.typeExpression.type
        : undefined;
    if (!type) return;
    walk(type, (part): undefined => {
      const module = ts.isIdentifier(part) ? lostModuleOf(part, checker) : undefined;
      if (module !== undefined) modules.push(module);
    });
  });
  return modules;
}

/** The module that a name is imported from, if the checker finds nothing there. */
function lostModuleOf(name: ts.Identifier, checker: ts.TypeChecker): string | undefined {
  const meaning = ts.SymbolFlags.Alias;
  const declaration = checker.resolveName(name.text, name, meaning, true)?.declarations?.[0];
  const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
  return checker.getSymbolAtLocation(specifier) ? undefined : specifier.text;
}
