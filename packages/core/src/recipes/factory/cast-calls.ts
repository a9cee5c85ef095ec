// The call that takes the place of a false cast.
import ts from "typescript";
import {
  checksNull,
  type ClassNode,
  isTested,
  nameOfClass,
  namesNull,
  nearestReadsOf,
  originsOf,
} from "../../analysis/index.ts";
import { accessOn, alternativesOf, isNullish, unwrap, wrapped } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { isNullable, replaceWithOperation, replaceWithPart } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import { asArgument, code, joined, withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName, lowerFirst } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { asData, mapped } from "./data.ts";
import type { DataCast } from "./match.ts";
import { factoryOf } from "./methods.ts";

export function writeCall(cast: DataCast, mayBeTested: boolean, editor: Editor): void {
  const { site, owner, data, node } = cast;
  const { project } = editor;
  const { checker } = project;
  const self = editor.refer(owner, node);
  const isOptional = mayBeNull(cast, mayBeTested, project);
  const written = checker.getTypeFromTypeNode(site.type);
  const claimed = checker.getAwaitedType(written) ?? written;
  const present = checker.getNonNullableType(claimed);
  const instance = site.isArray ? (present.getNumberIndexType() ?? present) : present;
  const { typed } = styleOf(node);
  const typeArguments = typed
    ? typeArgumentsOf(checker.getNonNullableType(instance), owner, node, editor)
    : "";
  const callee = (isLenient: boolean, type?: ts.Type) =>
    code`${self}.${factoryOf(isLenient ? "nullable" : "bare", owner, type, editor)}${typeArguments}`;
  const isStrict = typed && checksNull(site.file, project);
  const isClaimedPresent = isOptional && isStrict && !isNullable(claimed, ts.TypeFlags.Null);

  if (node !== site.node) {
    if (site.node !== site.operand) editor.add(replaceWithPart(site.node, site.operand));
    const { type, name } = ts.isVariableDeclaration(node.parent) ? node.parent : {};
    if (type && name) editor.add(replace({ file: site.file, start: name.end, end: type.end }, ""));
  }
  if (site.isArray) {
    const item = freshName(node, lowerFirst(nameOfClass(owner)), "item");
    const value = code`${callee(isNullable(instance))}(${item})`;
    const needsType = node !== site.operand && !checker.getContextualType(node);
    const list = mapped(data, { item, value, needsType, isOptional }, project);
    const { parent } = wrapped(node);
    const hasFallback = alternativesOf(parent).length > 1 && !ts.isConditionalExpression(parent);
    if (!isOptional || hasFallback)
      editor.add(replace(isOptional ? node : withParentheses(node), list));
    else if (isClaimedPresent && needsType) editor.add(replace(node, code`(${list} ?? null)!`));
    else editor.add(replaceWithOperation(node, code`${list} ?? null`));
    return;
  }
  const bare = unwrap(data);
  if (ts.isConditionalExpression(bare) && alternativesOf(bare).some(isNullish)) {
    const call = (branch: ts.Expression) =>
      isNullish(branch)
        ? branch
        : code`${callee(!ts.isObjectLiteralExpression(unwrap(branch)))}(${asData(branch, project, true)})`;
    const mark = isClaimedPresent && !isNullable(claimed);
    const choice = code`${bare.condition} ? ${call(bare.whenTrue)} : ${call(bare.whenFalse)}`;
    editor.add(mark ? replace(node, code`(${choice})!`) : replaceWithOperation(node, choice));
    return;
  }
  const argument =
    typed && takesTypesFromCast(data)
      ? code`${asArgument(data)} as Partial<${site.type}>`
      : asData(data, project, isOptional);
  const call = code`${callee(isOptional, checker.getTypeAtLocation(data))}(${argument})`;
  editor.add(replace(withParentheses(node), [call, isClaimedPresent ? "!" : ""]));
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

/** `JSON.parse(localStorage.getItem(key))` is `null` at first, whatever the cast says. */
function mayBeNull(
  { site, data, node }: DataCast,
  mayBeTested: boolean,
  project: Project,
): boolean {
  const isParsed = (value: ts.Expression): boolean => {
    const bare = unwrap(value);
    if (ts.isObjectLiteralExpression(bare) || ts.isArrayLiteralExpression(bare)) return false;
    const parts = alternativesOf(bare);
    return (
      parts.length === 0 ||
      (ts.isConditionalExpression(bare) ? parts : parts.slice(-1)).some(isParsed)
    );
  };
  if (!isParsed(data)) return false;
  if (isNullable(project.checker.getTypeAtLocation(data)) || namesNull(site.type)) return true;
  if (originsOf(data, project).every((one) => ts.isObjectLiteralExpression(one.node))) return false;
  const reads = nearestReadsOf(node, project);
  return reads.some(isTested) || (mayBeTested && !reads.every(accessOn));
}
