// Code that would notice one more export: `Object.values(shapes)` after `import * as shapes`.
import ts from "typescript";
import { accessedName, accessOn } from "../../ast/ts/bound-syntax.ts";
import { reachable } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { isInType, referencesTo } from "./bindings.ts";
import { importersOf, type Link } from "./modules.ts";

/** Whether the file, or a barrel that passes on all of it, is taken as a whole. */
export function mayHaveExportsListed(file: ts.SourceFile, project: Project): boolean {
  const barrelsOf = (one: ts.SourceFile) =>
    importersOf(one, project).flatMap(({ kind, node }) =>
      kind === "re-export" && !node.exportClause ? [node.getSourceFile()] : [],
    );
  const picksMember = (name: ts.Identifier) => {
    const access = accessOn(name);
    return isInType(name) || (!!access && accessedName(access) !== undefined);
  };
  const takesWhole = ({ kind, node }: Link) => {
    if (kind === "re-export") return !!node.exportClause && ts.isNamespaceExport(node.exportClause);
    if (kind !== "import") return true;
    const names = node.importClause?.namedBindings;
    return (
      !!names && ts.isNamespaceImport(names) && !referencesTo(names, project).every(picksMember)
    );
  };
  return [...reachable([file], barrelsOf)].some((one) =>
    importersOf(one, project).some(takesWhole),
  );
}
