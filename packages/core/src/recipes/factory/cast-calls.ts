// The call that takes the place of a false cast.
import ts from "typescript";
import { typesShowNull, type ClassNode, nameOfClass } from "../../analysis/index.ts";
import { alternativesOf, isNullish, unwrap } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { isNullable, replaceWithOperation, replaceWithPart } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import { asArgument, code, joined, withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName, lowerFirst } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import { asData, mapped } from "./data.ts";
import { type FactoryKind, isLenient } from "./kinds.ts";
import { lenientEditOf } from "./lenient-calls.ts";
import { isCheckedLiteral, literalRevivalOf, writeLiteralRevival } from "./literals.ts";
import type { DataCast } from "./match.ts";
import { factoryOf } from "./methods.ts";
import { sharedKindOf } from "./test-sites.ts";

export function writeCall(cast: DataCast, kind: FactoryKind, editor: Editor): void {
  const { site, owner, data, node } = cast;
  const { project } = editor;
  const { checker } = project;
  const self = editor.refer(owner, node);
  const written = cast.claimed;
  const claimed = checker.getAwaitedType(written) ?? written;
  const present = checker.getNonNullableType(claimed);
  const instance = site.isArray ? (present.getNumberIndexType() ?? present) : present;
  const { typed } = styleOf(node);
  const typeArguments = typed
    ? typeArgumentsOf(checker.getNonNullableType(instance), owner, node, editor)
    : "";
  const callee = (which: FactoryKind, type?: ts.Type) =>
    code`${self}.${factoryOf(sharedKindOf(which, owner, type, node, editor), owner, type, editor)}${typeArguments}`;

  if (node !== site.node) {
    if (site.node !== site.operand) editor.add(replaceWithPart(site.node, site.operand));
    const { type, name } = ts.isVariableDeclaration(node.parent) ? node.parent : {};
    if (type && name) editor.add(replace({ file: site.file, start: name.end, end: type.end }, ""));
  }
  const bare = unwrap(data);
  const isChoice = ts.isConditionalExpression(bare) && alternativesOf(bare).some(isNullish);
  const revival =
    kind === "revived" &&
    !isNullable(claimed) &&
    !isNullable(instance) &&
    literalRevivalOf(cast, project);
  if (revival) writeLiteralRevival(cast, revival, editor);
  else if (
    isChoice &&
    !site.isArray &&
    (isNullable(claimed) || !typed || !typesShowNull(site.file, project))
  ) {
    const call = (branch: ts.Expression) => {
      if (isNullish(branch)) return branch;
      const which =
        ts.isObjectLiteralExpression(unwrap(branch)) && kind !== "revived" ? "bare" : kind;
      return code`${callee(which)}(${which === "guarded" ? asArgument(branch) : asData(branch, project, !isLenient(which))})`;
    };
    editor.add(
      replaceWithOperation(
        node,
        code`${bare.condition} ? ${call(bare.whenTrue)} : ${call(bare.whenFalse)}`,
      ),
    );
  } else if (isLenient(kind)) {
    // The factory's result is typed as present, so a cast that allows for `null` stays.
    const staysWider =
      typed &&
      (isNullable(claimed) || isNullable(instance)) &&
      (site.node !== site.operand || node !== site.node);
    const type = site.type && (written === claimed ? site.type : code`Awaited<${site.type}>`);
    const call = {
      kind,
      owner,
      isList: site.isArray,
      type: checker.getTypeAtLocation(data),
      at: node,
      calleeOf: callee,
    };
    editor.add(lenientEditOf(call, data, staysWider ? type : undefined, project));
  } else if (site.isArray) {
    const item = freshName(node, lowerFirst(nameOfClass(owner)), "item");
    const value = code`${callee(kind)}(${item})`;
    const needsType = node !== site.operand && !checker.getContextualType(node);
    editor.add(replace(withParentheses(node), mapped(data, { item, value, needsType }, project)));
  } else if (kind === "bare" && isCheckedLiteral(cast, instance, project)) {
    const call = code`${callee("checked", checker.getTypeAtLocation(data))}(${asArgument(data)})`;
    editor.add(replace(withParentheses(node), call));
  } else {
    const argument =
      typed && takesTypesFromCast(data)
        ? code`${asArgument(data)} as Partial<${site.type ?? self}>`
        : asData(data, project, kind === "nullable");
    editor.add(
      replace(
        withParentheses(node),
        code`${callee(kind, checker.getTypeAtLocation(data))}(${argument})`,
      ),
    );
  }
}

function typeArgumentsOf(instance: ts.Type, owner: ClassNode, at: ts.Node, editor: Editor): Code {
  const isReference = (type: ts.Type): type is ts.TypeReference => "target" in type;
  const count = owner.typeParameters?.length ?? 0;
  if (count === 0 || !isReference(instance)) return "";
  const types = editor.project.checker.getTypeArguments(instance).slice(0, count);
  const texts = types.flatMap((type) => printType(type, at, editor) ?? []);
  return texts.length === count ? code`<${joined(texts, ", ")}>` : "";
}

/** `{ format: (value) => ... } as Field` */
function takesTypesFromCast(data: ts.Expression): boolean {
  const isInferred = (node: ts.Node): node is ts.Node =>
    ts.isParameter(node) &&
    !node.type &&
    ts.isObjectLiteralElement(
      ts.isMethodDeclaration(node.parent) ? node.parent : node.parent.parent,
    );
  return ts.isObjectLiteralExpression(unwrap(data)) && descendants(data, isInferred).length > 0;
}
