// A variable that stands for an item or a member: the copy must go to where that was read from.
import ts from "typescript";
import { insertAt, replace, type Edit } from "../../edits/change.ts";
import { asReceiver, code, type Code } from "../../edits/code.ts";
import { freshName } from "../../edits/naming.ts";
import { spanOf } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { isConstant, namedBinding } from "../../flow/bindings.ts";
import { builtInName } from "../../flow/builtins.ts";
import { otherHoldersOf } from "../../flow/holders/index.ts";
import { isStillThere } from "../../flow/holders/unmoved.ts";
import { loopCallOf } from "../../flow/sequence.ts";
import type { Project } from "../../project.ts";
import {
  accessedName,
  alternativesOf,
  declaredName,
  isAccess,
  unwrap,
  wrapped,
} from "../../syntax/expressions.ts";
import { isFunction } from "../../syntax/functions.ts";
import { isNullable } from "../parts/casts.ts";
import { memberSuffix } from "../parts/forwarding.ts";
import { asData, isAny, mapped } from "./data.ts";
import { absorb, fillingBefore } from "./filling.ts";
import { holdersAfterUpdate, isReadAgain, statementOf, type Form, type Swap } from "./form.ts";
import { isWritable } from "./places.ts";
import {
  assignment,
  declaredTypeOf,
  isAssignable,
  rebind,
  unlock,
  type Variable,
} from "./variables.ts";

interface Loop {
  readonly node: ts.ForOfStatement | ts.CallExpression;
  readonly list: ts.Expression;
  readonly body: ts.Node;
  readonly callback?: ts.FunctionLikeDeclaration;
}

/** The loop over an array whose item the variable is. */
function loopOf(variable: Variable, project: Project): Loop | undefined {
  const loop = anyLoopOf(variable);
  if (!loop) return undefined;
  const { checker } = project;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(loop.list));
  return isAny(type) || checker.isArrayLikeType(type) ? loop : undefined;
}

function anyLoopOf(variable: Variable): Loop | undefined {
  const { parent } = variable;
  if (ts.isForOfStatement(parent.parent) && !parent.parent.awaitModifier) {
    const node = parent.parent;
    return { node, list: node.expression, body: node.statement };
  }
  const node = loopCallOf(parent);
  if (!node || !isFunction(parent) || !parent.body || parent.parameters[0] !== variable)
    return undefined;
  const callee = unwrap(node.expression);
  const isEach = isAccess(callee) && /^(?:forEach|map)$/.test(accessedName(callee) ?? "");
  return isEach
    ? { node, list: callee.expression, body: parent.body, callback: parent }
    : undefined;
}

function variableOf({ object, draft }: Swap): Variable | undefined {
  const binding = namedBinding(object, draft.project);
  return binding && isAssignable(binding) && isConstant(binding, draft.project)
    ? binding
    : undefined;
}

/** `rows = rows.map((row) => User.from(row))`, for a loop that does nothing but swap. */
export function mapList(swap: Swap): Form | undefined {
  const { site, conversion, draft } = swap;
  const { project } = draft;
  const variable = variableOf(swap);
  const loop = variable && loopOf(variable, project);
  if (!loop || !swap.isDropped || (loop.callback?.parameters.length ?? 0) > 1) return undefined;
  const only =
    ts.isBlock(loop.body) && loop.body.statements.length === 1
      ? loop.body.statements[0]
      : loop.body;
  const statement = ts.isForOfStatement(loop.node) ? loop.node : loop.node.parent;
  const isWhole = only === wrapped(site.node) || only === statementOf(swap);
  if (!isWhole || !isOwnStatement(statement) || ts.isOptionalChain(loop.node)) return undefined;
  const hasOwnThis = loop.callback && ts.isFunctionExpression(loop.callback);
  if (hasOwnThis && /\bthis\b/.test(site.prototype.getText())) return undefined;
  if (
    ts.isLabeledStatement(statement.parent) ||
    /\b(?:await|yield)\b/.test(site.prototype.getText())
  )
    return undefined;

  const list = unwrap(loop.list);
  const holder = namedBinding(list, project);
  const isPlace = isAccess(list) ? isWritable(list, project) : holder && isAssignable(holder);
  if (!isPlace || project.checker.isTupleType(project.checker.getTypeAtLocation(list)))
    return undefined;
  const claim = { node: list, path: [], isUpdated: true, moment: statement };
  const ofList = otherHoldersOf(claim, project, { ...swap.terms, isList: true });
  // Whoever else holds the list finds the copies only if they go into that very list.
  if (ofList.obstacle || ofList.assumptions.length > 0) return undefined;
  return {
    holders: holdersAfterUpdate(swap, { through: [variable] }),
    write() {
      const item = variable.name.text;
      const value = conversion.of(item, project.checker.getTypeAtLocation(variable));
      const filling = fillingBefore(list, statement, swap);
      if (filling) {
        const needsType =
          !!filling.variable && !filling.variable.type && filling.value !== unwrap(filling.value);
        draft.add(
          replace(filling.value, mapped(filling.value, { item, value, needsType }, project)),
          absorb(statement, filling),
        );
        return;
      }
      const copies = mapped(list, { item, value, needsType: false }, project);
      draft.add(replace(statement, code`${list} = ${copies}${styleOf(list).semi}`));
      if (holder && isAssignable(holder)) draft.add(unlock(holder));
    },
  };
}

function isOwnStatement(node: ts.Node): node is ts.Statement {
  return ts.isForOfStatement(node) || ts.isExpressionStatement(node);
}

/** Where a variable was read from, and the edits that give that place a name. */
interface Home {
  readonly place: Code;
  readonly through: readonly ts.Node[];
  /** `name` is what the variable will be called. */
  edits(name: string): Edit[];
}

/** `rows[index] = User.from(row)`, and into `row` too if that is read again. */
export function intoItem(swap: Swap): Form | undefined {
  const { site, object, conversion, draft } = swap;
  const { project } = draft;
  const variable = variableOf(swap);
  const loop = variable && loopOf(variable, project);
  const home = variable && (loop ? homeInLoop(variable, loop, swap) : homeOfAlias(variable, swap));
  if (!home) return undefined;
  return {
    holders: holdersAfterUpdate(swap, { through: [variable, ...home.through] }),
    write() {
      const isRead = isReadAgain(variable, swap);
      const renamed = isRead ? rebind(variable, swap, home.place) : undefined;
      draft.add(home.edits(renamed ?? variable.name.text));
      if (renamed) return;
      const value = conversion.of(asData(object, project), declaredTypeOf(object, project));
      draft.add(
        assignment(site.node, code`${isRead ? code`${object} = ` : ""}${home.place} = ${value}`),
      );
      if (isRead) draft.add(unlock(variable));
    },
  };
}

/** `const start = trip.start`, or `const { start } = trip`. */
function homeOfAlias(variable: Variable, { site, draft: { project } }: Swap): Home | undefined {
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

function homeInLoop(
  variable: Variable,
  loop: Loop,
  { site, draft: { project } }: Swap,
): Home | undefined {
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
      ? freshName(node, ...nameOf(holder), "list")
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

function nameOf(list: ts.Expression): string[] {
  const name = isAccess(list) ? accessedName(list) : undefined;
  return name === undefined ? [] : [name];
}
