// A variable that stands for an item or a member: the copy must go to where that was read from.
import ts from "typescript";
import { builtInName, isConstant, isStillThere, loopCallOf } from "../../analysis/index.ts";
import {
  accessedName,
  alternativesOf,
  declaredName,
  isAccess,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { isNullable } from "../../edits/casts.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { asReceiver, block, code } from "../../edits/code.ts";
import { memberSuffix } from "../../edits/forwarding.ts";
import { freshName } from "../../edits/naming.ts";
import { spanOf } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import { asData, isAny } from "./data.ts";
import { aliasesAfterUpdate, type DataSwap, isReadAgain, type SwapForm } from "./form.ts";
import { type Loop, loopOf, variableOf } from "./loops.ts";
import { isWritable } from "./places.ts";
import { assignment, declaredTypeOf, rebind, unlock, type Variable } from "./variables.ts";

/** Where a variable was read from, and the edits that give that place a name. */
interface Home {
  readonly place: Code;
  readonly through: readonly ts.Node[];
  /** `name` is what the variable will be called. */
  edits(name: string): Edit[];
}

/** `rows[index] = User.from(row)`, and into `row` too if that is read again. */
export function intoItem(swap: DataSwap): SwapForm | undefined {
  const { site, object, conversion, project } = swap;
  const variable = variableOf(swap);
  const loop = variable && loopOf(variable, project);
  const home = variable && (loop ? homeInLoop(variable, loop, swap) : homeOfAlias(variable, swap));
  if (!home) return undefined;
  return {
    aliases: aliasesAfterUpdate(swap, { through: [variable, ...home.through] }),
    write(editor) {
      const isRead = isReadAgain(variable, swap);
      const renamed = isRead ? rebind(variable, swap, editor, home.place) : undefined;
      editor.add(home.edits(renamed ?? variable.name.text));
      if (renamed) return;
      const value = conversion.of(editor, asData(object, project), declaredTypeOf(object, project));
      const written = code`${isRead ? code`${object} = ` : ""}${home.place} = ${value}`;
      const callback = swap.isDropped ? loop?.callback : undefined;
      editor.add(
        callback?.body === site.node && ts.isArrowFunction(callback)
          ? intoBlock(callback, written)
          : assignment(site.node, written),
      );
      if (isRead) editor.add(unlock(variable));
    },
  };
}

/** An assignment reads better as a statement than as an arrow function's result. */
function intoBlock(callback: ts.ArrowFunction, statement: Code): Edit {
  const { file, end } = spanOf(callback);
  const { body, equalsGreaterThanToken: arrow, parent: call } = callback;
  const start = file.text.slice(arrow.end, body.getStart()).trim() ? body.getStart() : arrow.end;
  const isLast = /^[\s,]*$/.test(file.text.slice(end, call.end - 1));
  const span = { file, start, end: isLast ? call.end - 1 : end };
  return replace(span, [start === arrow.end ? " " : "", block([[statement, styleOf(body).semi]])]);
}

/** `const start = trip.start`, or `const { start } = trip`. */
function homeOfAlias(variable: Variable, { site, project }: DataSwap): Home | undefined {
  const declaration = ts.isBindingElement(variable) ? variable.parent.parent : variable;
  if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  const source = unwrap(declaration.initializer);
  const home = (place: Code) => ({ place, through: [], edits: () => [] });
  if (!ts.isBindingElement(variable)) {
    const isOpen = isAccess(source) && isWritable(source, project);
    return isOpen &&
      isStillThere(source.expression, accessedName(source), variable, site.node, project, source)
      ? home(source)
      : undefined;
  }
  const name = declaredName(variable.propertyName ?? variable.name);
  const isPlain =
    ts.isObjectBindingPattern(variable.parent) && !variable.dotDotDotToken && !variable.initializer;
  if (name === undefined || !isPlain || !isStillThere(source, name, variable, site.node, project))
    return undefined;
  return home(code`${source}${memberSuffix(name, source)}`);
}

function homeInLoop(variable: Variable, loop: Loop, { site, project }: DataSwap): Home | undefined {
  const { node, callback } = loop;
  const list = unwrap(loop.list);
  const isValues =
    ts.isCallExpression(list) && builtInName(list.expression, project) === "Object.values";
  const holder = isValues ? list.arguments[0] : withoutFallback(list);
  const [, given, third] = callback?.parameters ?? [];
  if (
    !holder ||
    third ||
    (given && (isValues || !ts.isIdentifier(given.name) || !isConstant(given, project)))
  )
    return undefined;
  const isNamed = isStillThere(holder, undefined, variable, site.node, project);
  const mayBeAbsent = styleOf(node).typed && isNullable(project.checker.getTypeAtLocation(holder));
  const isTight = ts.isIdentifier(holder) && !mayBeAbsent;
  // A list that a call makes is handed to the callback, and nothing else can reorder it.
  if (!isNamed && (isValues || !callback || !ts.isCallExpression(list))) return undefined;

  const outer = ts.findAncestor(
    node.parent,
    (one) => ts.isForOfStatement(one) || !!loopCallOf(one),
  );
  const word = isValues ? "Key" : "Index";
  const key =
    given?.name.getText() ??
    freshName(node, ...(outer ? [] : [word.toLowerCase()]), `${variable.name.text}${word}`);
  const own =
    callback && !isValues && !(isNamed && isTight)
      ? freshName(node, ...namesOf(holder, variable), "list")
      : "";
  const file = node.getSourceFile();
  const edits = (name: string): Edit[] => {
    const pair = `[${key}, ${name}]`;
    const head = { file, start: variable.name.getStart(), end: variable.end };
    const entries = isValues
      ? [replace(list.expression, "Object.entries")]
      : callEntries(loop.list);
    if (!callback) return [replace(head, pair), ...entries];
    const isBare = !callback
      .getChildren()
      .some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
    const typed = styleOf(node).typed && isAny(project.checker.getTypeAtLocation(loop.list));
    const added = [
      given ? "" : `, ${key}${typed ? ": number" : ""}`,
      own && `, ${own}${typed ? ": object[]" : ""}`,
    ].join("");
    if (isValues) return [replace(head, isBare ? `(${pair})` : pair), ...entries];
    if (isBare) return [replace(variable.name, `(${name}${added})`)];
    return [replace(variable.name, name), insertAt(file, (given ?? variable).end, added)];
  };
  return {
    place: code`${own || [asReceiver(holder), mayBeAbsent ? "!" : ""]}[${key}]`,
    through: isValues ? [list] : [],
    edits,
  };
}

/** Insertions, since the list is also quoted where the copy is stored. */
function callEntries(list: ts.Expression): Edit[] {
  const { file, start, end } = spanOf(list);
  if (ts.isLeftHandSideExpression(list)) return [insertAt(file, end, ".entries()")];
  return [insertAt(file, start, "("), insertAt(file, end, ").entries()")];
}

/** A loop over `rows ?? []` has an item only if that is `rows`. */
function withoutFallback(list: ts.Expression): ts.Expression {
  const [left, right] = ts.isBinaryExpression(list) ? alternativesOf(list) : [];
  return left && right?.getText() === "[]" ? unwrap(left) : list;
}

/** The list's own name, or else the plural of its item's. */
function namesOf(list: ts.Expression, { name: { text: item } }: Variable): string[] {
  const name = isAccess(list) ? accessedName(list) : undefined;
  // The item itself may be renamed to `data`.
  if (name === undefined || name === "data") return [];
  return name === item && !/[hsxyz]$/.test(item) ? [`${item}s`] : [name];
}
