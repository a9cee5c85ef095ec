// The early return that `no-unguarded-get-trap` suggests.
import type { ParsedSource } from "../../ast/estree/scopes.ts";
import {
  AST,
  type ESFunction,
  type Node,
  outermostWrapper,
  skipWrappers,
  textOf,
  type TSESTree,
} from "../../ast/estree/tree.ts";
import type { HandlerModel, ProxyModel } from "./model.ts";
import {
  declaredTypeOfParameter,
  docCommentOf,
  type Edits,
  gapBefore,
  insert,
  parameterName,
  targetNameAt,
} from "./repairs.ts";
import { isBlank, UNDECLARED } from "./undeclared-keys.ts";

/** Whether a guard for all symbols would hide one that the trap answers on purpose. */
export function hidesSymbols(handler: HandlerModel): boolean {
  const fn = handler.traps.get("get");
  const guarded = fn && guardedPartOf(fn);
  const compared = handler.estimate("get", { key: UNDECLARED })?.comparedNodes ?? [];
  if (!fn || !guarded) return false;
  return compared.some(({ range }) => range[0] < fn.range[0] || range[0] >= guarded.range[0]);
}

export function keyGuardEdits(
  handler: HandlerModel,
  proxy: ProxyModel,
  names: readonly string[],
  symbols: boolean,
): Edits | undefined {
  const { source } = proxy.origins;
  const fn = handler.traps.get("get");
  const key = fn && parameterName(fn, 1);
  const guarded = fn && guardedPartOf(fn);
  if (!fn || !key || !guarded || !mayReturnAnything(fn, source)) return undefined;
  // A key that is declared as `keyof Api` cannot be compared with another name.
  const keyType = declaredTypeOfParameter(fn, 1, source) ?? "string";
  const text =
    /^(?:(?:string|symbol|number|PropertyKey|any|unknown)\s*\|?\s*)+$/.test(keyType) &&
    !/^(?:symbol|number)$/.test(keyType)
      ? key
      : `String(${key})`;
  const mark = /[\s(=[](["'])[^"'\n]*\1[\s),;\]]/.exec(source.text)?.[1] ?? '"';
  const test = [
    ...(symbols ? [`typeof ${key} === ${mark}symbol${mark}`] : []),
    ...names.map((name) => `${text} === ${mark}${name}${mark}`),
  ].join(" || ");
  const target = targetNameAt(guarded, fn, source);
  // What the target has under these keys must still be found.
  if (!target && !isBlank(proxy)) return undefined;
  const answer = target && !isBlank(proxy) ? `Reflect.get(${target}, ${key})` : "undefined";

  const { body } = fn;
  if (body.type === AST.BlockStatement) {
    return [insertBefore(guarded, body, `if (${test}) return ${answer}`, source)];
  }
  const [open, close] = body.type === AST.SequenceExpression ? ["(", ")"] : ["", ""];
  return [
    { range: body.range, text: `${test} ? ${answer} : ${open}${textOf(body, source)}${close}` },
  ];
}

/** What follows the trap's own special cases. The guard goes here, so they still run first. */
function guardedPartOf(fn: ESFunction): Node | undefined {
  if (fn.body.type !== AST.BlockStatement) return fn.body;
  const key = parameterName(fn, 1);
  const isKey = (node: Node) => {
    const name = skipWrappers(node);
    return name.type === AST.Identifier && name.name === key;
  };
  const picksKeys = (test: Node): boolean => {
    if (test.type === AST.LogicalExpression)
      return test.operator === "||" && [test.right, test.left].every(picksKeys);
    if (test.type !== AST.BinaryExpression) return false;
    return /^(?:===?|in)$/.test(test.operator) && (isKey(test.left) || isKey(test.right));
  };
  return fn.body.body.find((statement) => {
    if (statement.type === AST.ExpressionStatement) return !statement.directive;
    return (
      statement.type !== AST.IfStatement ||
      statement.alternate !== null ||
      !picksKeys(statement.test)
    );
  });
}

function insertBefore(
  next: Node,
  body: TSESTree.BlockStatement,
  guard: string,
  source: ParsedSource,
): Edits[number] {
  const gap = gapBefore(next, source);
  const needsSemicolon =
    gap === " " || /^[([`+/-]/.test(textOf(next, source)) || /;\s*$/m.test(textOf(body, source));
  const statement = needsSemicolon ? `${guard};` : guard;
  // Right after what comes before, so that a comment stays with the statement below it.
  const previous = body.body.findLast(({ range }) => range[1] <= next.range[0]);
  const offset = previous?.range[1] ?? body.range[0] + 1;
  const endsLine = /[\r\n]/.test(source.text.charAt(offset));
  return endsLine && gap !== " "
    ? insert(offset, gap + statement)
    : insert(next.range[0], statement + gap);
}

/** Whether the trap's declared result, if it has one, lets it return `undefined`. */
function mayReturnAnything(fn: ESFunction, source: ParsedSource): boolean {
  const holder = outermostWrapper(fn).parent;
  if (holder?.type === AST.VariableDeclarator && holder.id.typeAnnotation) return false;
  if (holder?.type === AST.PropertyDefinition && holder.typeAnnotation) return false;
  const declared = fn.returnType
    ? textOf(fn.returnType.typeAnnotation, source)
    : /@(?:returns?|type)\s*\{([^]*?)\}/.exec(docCommentOf(fn, source))?.[1];
  return declared === undefined || /^(?:any|unknown|\*)$|^[^=]*\|\s*undefined$/.test(declared);
}
