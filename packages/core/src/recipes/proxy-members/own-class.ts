// Lists the members in the class whose constructor returned the Proxy.
import ts from "typescript";
import {
  type Binding,
  type ClassNode,
  firstValuesOf,
  instanceMembersOf,
  namedBinding,
  possibleUsesOf,
} from "../../analysis/index.ts";
import { declaredName } from "../../ast/ts/bound-syntax.ts";
import { addMember, insertAt, insertBefore, remove, replace } from "../../edits/change.ts";
import { indented, joined } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { startsLine } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { type Builder, fieldDeclaration, renameTo, typeOfVariable } from "./builder.ts";
import type { Container } from "./container.ts";
import type { MemberList } from "./match.ts";
import { PrivateNames } from "./private-names.ts";

export function ownClassBuilder(
  { owner, code: constructor, fields: captured }: Container & { kind: "own-class" },
  list: MemberList,
  editor: Editor,
): Builder {
  const { proxied, captures } = list;
  const { project, whole } = proxied;
  const { semi, typed } = styleOf(owner);
  const names = new PrivateNames(list, instanceMembersOf(owner).keys());
  const edits = captures.targetNames.map(renameTo("this"));

  const [fields, assignments]: [Code[], Code[]] = [[], []];
  for (const { binding, uses } of captured) {
    if (!binding) continue;
    const local = binding.name?.getText() ?? "";
    let field = fieldHolding(binding, local, owner, project);
    if (field === undefined) {
      field = names.take(local);
      fields.push([
        names.keyword,
        fieldDeclaration(
          field,
          typed ? typeOfVariable(binding, owner, proxied, editor) : undefined,
          owner,
        ),
      ]);
      assignments.push(`this.${field} = ${local}${semi}`);
    }
    edits.push(...uses.map(renameTo(`this.${field}`)));
  }

  return {
    isClass: true,
    at: owner,
    edits,
    target: "this",
    privateKeyword: names.keyword,
    helper: names.helper,
    install(members, helpers) {
      const [first] = owner.members;
      const isOnLines = !!first && startsLine(owner.getSourceFile().text, first.getStart());
      if (first && fields.length > 0) {
        const gap = ts.isPropertyDeclaration(first) ? "\n" : "\n\n";
        const lines = joined(fields, "\n");
        editor.add(
          isOnLines
            ? insertBefore(first, lines, gap)
            : insertAt(owner.getSourceFile(), first.pos, indented(["\n", lines])),
        );
      }
      const all = [...members, ...helpers];
      const isIdle =
        constructor.parameters.length === 0 &&
        constructor.body?.statements.length === 1 &&
        !constructor.modifiers;
      if (isIdle && assignments.length === 0) {
        editor.add(replace(constructor, joined(all, "\n\n")), removeDeclarations(list, owner));
        return;
      }
      if (all.length > 0) editor.add(addMember(owner, joined(all, "\n\n")));
      editor.add(
        endConstructor(constructor, whole.parent, assignments),
        removeDeclarations(list, owner),
      );
    },
  };
}

function endConstructor(
  { body }: ts.ConstructorDeclaration,
  exit: ts.Node,
  assignments: readonly Code[],
): Edit {
  const isEmptied = body?.statements.length === 1 && assignments.length === 0;
  return isEmptied ? replace(body, "{}") : replace(exit, joined(assignments, "\n"));
}

/** The field of the same name that the constructor puts the variable in, and nothing else writes. */
function fieldHolding(
  binding: Binding,
  name: string,
  owner: ClassNode,
  project: Project,
): string | undefined {
  const isProperty =
    ts.isParameter(binding) && ts.isParameterPropertyDeclaration(binding, binding.parent);
  if (isProperty)
    return possibleUsesOf(owner, name, project, "writes").length === 0 ? name : undefined;
  return [name, `_${name}`, `#${name}`].find((field) => {
    const [value] = firstValuesOf(owner, field, project);
    return (
      value &&
      namedBinding(value, project) === binding &&
      possibleUsesOf(owner, field, project, "writes").length === 1
    );
  });
}

/** Removes the merged interface and the `declare` fields, whose members now exist. */
function removeDeclarations(
  { proxied: { project }, listed, implemented }: MemberList,
  owner: ClassNode,
): Edit[] {
  const names = listed.map(({ name }) => name);
  const isListed = ({ name }: ts.ClassElement | ts.TypeElement) =>
    names.some((one) => one === declaredName(name));
  const symbol = project.checker.getTypeAtLocation(owner).getSymbol();
  const merged = symbol?.declarations?.filter(ts.isInterfaceDeclaration) ?? [];
  const edits = names
    .flatMap((name) => instanceMembersOf(owner).get(name) ?? [])
    .filter(ts.isPropertyDeclaration)
    .map(remove);
  const bases = merged
    .flatMap(({ heritageClauses }) => heritageClauses?.[0]?.types ?? [])
    .filter(
      (base) =>
        base.getSourceFile() === owner.getSourceFile() &&
        !project.checker.getTypeAtLocation(base).getSymbol()?.valueDeclaration,
    );
  const clause = owner.heritageClauses?.at(-1);
  const last = clause ?? owner.name;
  if (implemented && bases.length > 0 && last && !owner.typeParameters) {
    const lead = clause?.token === ts.SyntaxKind.ImplementsKeyword ? ", " : " implements ";
    edits.push(
      insertAt(
        owner.getSourceFile(),
        last.end,
        lead + bases.map((base) => base.getText()).join(", "),
      ),
    );
  }
  for (const one of merged) {
    const isReplaced = one.members.every((member) => member.name !== undefined);
    edits.push(
      ...(isReplaced
        ? [remove(one)]
        : one.members.filter(isListed).map((member) => replace(member, ""))),
    );
  }
  return edits;
}
