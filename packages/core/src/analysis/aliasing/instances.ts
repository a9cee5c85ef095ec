// Queries about an object that `new` makes, or about what its constructor puts into a field.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  callOf,
  declaredName,
  isDecorated,
  isStatic,
  isThis,
  receiversIn,
  returnedBy,
  runnerOf,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode } from "../program/bindings.ts";
import { type ClassNode, hasPrivateNames } from "../program/classes.ts";
import { classNamedBy, findMember, foreignBaseOf, lineageOf } from "../value-flow/hierarchy.ts";
import { type AliasQuery, leftBehind } from "./query.ts";
import type { AliasSearch } from "./search.ts";

export function traceInstance(
  made: ts.NewExpression,
  { path: [step, ...rest] }: AliasQuery,
  search: AliasSearch,
): void {
  const { project } = search;
  const owner = classNamedBy(made.expression, project);
  const fields = owner && fieldsFilledBy(owner, project);
  const name = step?.kind === "field" ? step.name : undefined;
  const isCopyable = () =>
    search.options.isInstance && !!owner && !lineageOf(owner, project).some(hasPrivateNames);
  if (!fields || (step ? name === undefined : !isCopyable())) search.notFresh(made);
  for (const { node, value } of fields?.filter((one) => one.name === name) ?? []) {
    if (value) search.ask(leftBehind(value, rest));
    else search.notFresh(node, "which the constructor may keep");
  }
}

interface FieldMention {
  readonly name: string;
  readonly node: ts.Node;
  /** What is stored. None for a read, or for a parameter that declares the field. */
  readonly value: ts.Expression | undefined;
}

/** All that construction does with the new object, if that is only to use its plain fields. */
function fieldsFilledBy(owner: ClassNode, project: Project): FieldMention[] | undefined {
  const lineage = lineageOf(owner, project);
  const members = lineage.flatMap((one) => one.members.filter((member) => !isStatic(member)));
  if (!isOwnCode(owner, project) || foreignBaseOf(owner, project)) return undefined;
  if ([...lineage, ...members].some(isDecorated)) return undefined;
  const mentions: FieldMention[] = [];
  for (const member of members) {
    if (ts.isPropertyDeclaration(member)) {
      const { name, initializer: value } = member;
      if (value) mentions.push({ name: declaredName(name) ?? "", node: member, value });
    } else if (!ts.isConstructorDeclaration(member)) continue;
    else if (returnedBy(member).length > 0) return undefined;
    else
      for (const node of member.parameters)
        if (ts.isParameterPropertyDeclaration(node, member))
          mentions.push({ name: node.name.text, node, value: undefined });

    for (const receiver of receiversIn(member)) {
      const access = accessOn(receiver);
      const name = access && accessedName(access);
      if (!access && !isThis(receiver)) continue;
      const isField = (one: string) => !findMember(owner, one, project).some(ts.isFunctionLike);
      const isPlain = name !== undefined && access && !callOf(access) && isField(name);
      if (!isPlain || runnerOf(receiver) !== member) return undefined;
      mentions.push({ name, node: access, value: writeTo(access)?.value });
    }
  }
  return mentions;
}
