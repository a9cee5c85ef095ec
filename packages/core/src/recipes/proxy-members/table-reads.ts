// A trap that only looks its key up in a constant table needs no function: each member is an entry.
import ts from "typescript";
import {
  changesTo,
  isConstant,
  isPublication,
  literalBehind,
  mayPrecede,
  namedBinding,
  type Proxied,
  type Use,
  writesOf,
} from "../../analysis/index.ts";
import { declaredName, isAsync, parametersOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { assumption, type Reasons } from "../../model/reasons.ts";
import type { TrapPart } from "./trap-parts.ts";

/** `tools[id].action` */
interface TableRead {
  readonly table: ts.Identifier;
  /** The names that are read from the entry, in turn. */
  readonly names: readonly string[];
  /** The export by which code outside the project could change the table. */
  readonly publication: Use | undefined;
}

export const tableReadOf = memo((part: TrapPart, proxied: Proxied): TableRead | undefined => {
  const { project, site, get } = proxied;
  if (part.kind !== "read" || part.residual.statements.length > 0 || !part.residual.result)
    return undefined;
  const names: string[] = [];
  let node = unwrap(part.residual.result);
  for (; ts.isPropertyAccessExpression(node); node = unwrap(node.expression))
    names.unshift(node.name.text);
  if (!ts.isElementAccessExpression(node)) return undefined;

  const [, key] = parametersOf(get);
  const table = unwrap(node.expression);
  const binding = namedBinding(table, project);
  const isByKey =
    !!key && namedBinding(node.argumentExpression, project) === key && isConstant(key, project);
  const isReady =
    !!binding &&
    ts.isVariableDeclaration(binding) &&
    isConstant(binding, project) &&
    binding.getSourceFile() === site.file &&
    !mayPrecede(site.node, binding, project);
  if (
    !isByKey ||
    !isReady ||
    !ts.isIdentifier(table) ||
    isAsync(get) ||
    part.forms.some(({ setter }) => setter)
  )
    return undefined;

  // Each object on the way to a member has to be a literal that keeps what it starts with.
  const literals = part.forms.flatMap(({ name }) =>
    literalsAlong(table, [name, ...names], project),
  );
  if (!literals.every((one) => one !== undefined)) return undefined;
  const changes = changesTo(unique(literals), project);
  // A published table needs the assumption anyway, and then only a change that is seen rules it out.
  const publication = changes.find(isPublication);
  const isKept =
    changes.every(({ kind }) => publication && kind === "escape") &&
    (!publication || names.every((name) => writesOf(name, project).length === 0));
  return isKept ? { table, names, publication } : undefined;
});

function literalsAlong(
  object: ts.Expression,
  [name, ...rest]: readonly string[],
  project: Project,
): (ts.ObjectLiteralExpression | undefined)[] {
  const literal = literalBehind(object, project);
  const member = literal?.properties.findLast((one) => declaredName(one.name) === name);
  if (!member) return [undefined];
  if (rest.length === 0) return [literal];
  return ts.isPropertyAssignment(member)
    ? [literal, ...literalsAlong(member.initializer, rest, project)]
    : [undefined];
}

export function checkTableRead(part: TrapPart, proxied: Proxied): Reasons {
  const { table, publication } = tableReadOf(part, proxied) ?? {};
  return (
    table &&
    publication &&
    assumption(
      "no-outside-holder",
      publication.node,
      `Assumes that no code, in the project or outside it, changes ${quoted(table)}, whose entries will be read only once.`,
    )
  );
}
