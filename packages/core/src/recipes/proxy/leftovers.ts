// Removes the handlers, traps and tables that only a Proxy used.
import ts from "typescript";
import {
  type Binding,
  bindingOf,
  effectIn,
  exportedNameOf,
  isReference,
  linkAt,
  referencesTo,
} from "../../analysis/index.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { remove } from "../../edits/change.ts";
import { quotesIn } from "../../edits/code.ts";
import { encloses, spanOf } from "../../edits/spans.ts";
import type { Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import type { ProxySite } from "../../model/site.ts";
import type { Draft } from "../draft.ts";

/** Call it once the plan's other edits are made. What one of them touches is taken to be wanted. */
export function removeLeftovers(sites: readonly ProxySite[], draft: Draft): void {
  const { project } = draft;
  const edits = draft.changes.filter((change) => change.kind === "edit");
  const quotes = edits.flatMap((edit) => quotesIn(edit.code));
  const covers = (node: ts.Node) => (edit: Edit) => encloses(edit, spanOf(node));
  const isQuoted = (node: ts.Node) =>
    quotes.some((one) => encloses(one, spanOf(node)) && !one.edits.some(covers(node)));
  const dropped = new Set<ts.Node>(
    sites.map(({ node }) => node).filter((node) => edits.some(covers(node))),
  );
  const isGone = (name: ts.Node) =>
    [...dropped].some((one) => contains(one, name)) && !isQuoted(name);

  for (const root of dropped) {
    for (const name of descendants(root, ts.isIdentifier).filter(isReference)) {
      const binding = bindingOf(name, project);
      const isHere = binding?.getSourceFile() === root.getSourceFile();
      const statement = isHere && removableStatementOf(binding, project);
      if (!statement) continue;
      const isInDropped = [...dropped].some((one) => contains(one, statement));
      const isWanted =
        draft.wanted.has(binding) || edits.some((edit) => encloses(spanOf(statement), edit));
      const isDead = referencesTo(binding, project).every(
        (one) => isGone(one) || contains(statement, one),
      );
      if (isInDropped || isWanted || !isDead) continue;
      dropped.add(statement);
      draft.add(remove(statement));
    }
  }
}

function removableStatementOf(binding: Binding, project: Project): ts.Statement | undefined {
  if (exportedNameOf(binding) !== undefined || effectIn(binding, project)) return undefined;
  if (ts.isClassDeclaration(binding)) return binding;
  if (ts.isFunctionDeclaration(binding)) {
    const declarations =
      binding.name && project.checker.getSymbolAtLocation(binding.name)?.declarations;
    return declarations?.length === 1 ? binding : undefined;
  }
  if (!ts.isVariableDeclaration(binding) || descendants(binding, ts.isCallExpression).some(linkAt))
    return undefined;
  const statement = binding.parent.parent;
  return ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1
    ? statement
    : undefined;
}
