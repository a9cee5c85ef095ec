// Chooses how a swap is rewritten.
import ts from "typescript";
import {
  calleesOf,
  callersOf,
  frameOf,
  isRepeatable,
  mayFailAfter,
  namedBinding,
  otherAliasesOf,
  outlivesFailure,
  referencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  isAccess,
  isAsync,
  isFunction,
  parametersOf,
  returnedBy,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { descendants, quoted } from "../../ast/ts/tree.ts";
import { insertAfter, replace } from "../../edits/change.ts";
import { code, joined } from "../../edits/code.ts";
import { styleOf } from "../../edits/style.ts";
import { ITEM } from "../../model/path.ts";
import { obstacle } from "../../model/reasons.ts";
import { asData } from "./data.ts";
import {
  aliasesAfterUpdate,
  type DataSwap,
  isDropped,
  isSafe,
  statementOf,
  type SwapForm,
} from "./form.ts";
import { intoItem } from "./items.ts";
import { isReplaceable, mapList, replaceList } from "./lists.ts";
import { asValue, intoMember, intoVariable } from "./places.ts";
import { assignment, declaredTypeOf, isHoisted, isSwapped } from "./variables.ts";

/** From the least that could be written to the most. */
const FORMS = [asValue, intoMember, mapList, intoVariable, intoItem];

/** The first form that is safe. Its aliases have an obstacle if no form will do. */
export function bestForm(swap: DataSwap): SwapForm {
  const forms: SwapForm[] = [];
  for (const make of FORMS) {
    const form = make(swap);
    if (form && isSafe(form)) return form;
    if (form) forms.push(form);
  }
  const possible = forms.filter(({ aliases }) => !aliases.obstacle);
  // Where others may hold the data, the form that reaches most of them is the best.
  const form = (swap.isDropped ? possible.at(-1) : possible[0]) ?? handBack(swap) ?? forms.at(-1);
  const message = `${quoted(swap.object)} is held where a copy cannot be written back.`;
  const aliases = {
    obstacle: obstacle("escapes", swap.object, message),
    assumptions: [],
    externalParameters: [],
  };
  return form ?? { aliases, write: () => undefined };
}

/** A function that swaps its parameter returns the copy, and each caller stores that. */
function handBack(swap: DataSwap): SwapForm | undefined {
  const { site, object, conversion, project } = swap;
  const parameter = namedBinding(object, project);
  if (!parameter || !ts.isParameter(parameter) || !swap.isDropped || swap.terms) return undefined;
  const helper = parameter.parent;
  const body =
    isFunction(helper) && helper.body && ts.isBlock(helper.body) ? helper.body : undefined;
  const last = body?.statements.at(-1);
  if (!isFunction(helper) || !body || !last || !isPlainProcedure(helper, parameter, swap))
    return undefined;
  const { calls, callbacks, escapes } = callersOf(helper, project);
  if (calls.length + callbacks.length === 0 || escapes.length > 0) return undefined;

  const index = parametersOf(helper).indexOf(parameter);
  const forms = [
    ...calls.map(({ node }) => formAtCall(node, index, swap)),
    ...callbacks.map((loop) =>
      parametersOf(helper).length === 1 ? formAtLoop(loop, swap) : undefined,
    ),
  ];
  const own = aliasesAfterUpdate(swap, { upTo: parameter });
  const all = [own, ...forms.map((form) => form?.aliases)].filter((one) => one !== undefined);
  if (forms.includes(undefined) || all.some((one) => one.obstacle)) return undefined;
  return {
    aliases: {
      obstacle: undefined,
      assumptions: all.flatMap((one) => one.assumptions),
      externalParameters: all.flatMap((one) => one.externalParameters),
    },
    write(editor) {
      const { semi } = styleOf(helper);
      const value = conversion.of(editor, asData(object, project), declaredTypeOf(object, project));
      const result = `return ${parameter.name.getText()}${semi}`;
      const exits = descendants(body, ts.isReturnStatement, (node) => !isFunction(node));
      if (statementOf(swap) === last) editor.add(replace(last, code`return ${value}${semi}`));
      else {
        editor.add(assignment(site.node, code`${object} = ${value}`));
        if (!exits.some((one) => one === last)) editor.add(insertAfter(last, result));
      }
      editor.add(exits.map((one) => replace(one, result)));
      if (helper.type) editor.add(replace(helper.type, parameter.type ?? "object"));
      for (const form of forms) form?.write(editor);
    },
  };
}

/** It returns nothing, and swaps no other parameter. */
function isPlainProcedure(
  helper: ts.FunctionLikeDeclaration,
  parameter: ts.ParameterDeclaration,
  { site, project }: DataSwap,
): boolean {
  // image.onload = () => update(card), in a closure that is made after the swap.
  const findsCopy = (name: ts.Node) =>
    frameOf(name) === helper || (name.pos >= site.node.end && !isHoisted(name, helper));
  const others = parametersOf(helper).filter((one) => one !== parameter);
  return (
    !ts.isConstructorDeclaration(helper) &&
    !isAsync(helper) &&
    !helper.asteriskToken &&
    !parameter.initializer &&
    returnedBy(helper).length === 0 &&
    referencesTo(parameter, project).every((name) => !writeTo(name) && findsCopy(name)) &&
    !others.some((one) => referencesTo(one, project).some((name) => isSwapped(name, project)))
  );
}

/** The call is treated as a swap of its argument, and is its own conversion. */
function formAtCall(
  node: ts.CallExpression | ts.NewExpression,
  index: number,
  { site, project }: DataSwap,
) {
  const list: readonly ts.Expression[] = node.arguments ?? [];
  const argument = list[index];
  const isPlain = list.every((one) => one === argument || isRepeatable(one, project));
  if (
    !ts.isCallExpression(node) ||
    !argument ||
    !isPlain ||
    !isDropped(node) ||
    node.typeArguments ||
    ts.isOptionalChain(node)
  )
    return undefined;
  const callee = unwrap(node.expression);
  const isIndirect = isAccess(callee) && accessedName(callee) === "call";
  // `(flag ? revive : log)(pet)` may run a function that returns nothing.
  const { functions, unseen } = calleesOf(callee, project);
  if (isIndirect || unseen || functions.length !== 1) return undefined;
  // A helper that throws hands nothing back.
  if (mayFailAfter(site.node) && outlivesFailure(argument, node, project)) return undefined;
  return bestForm({
    // The other arguments are evaluated with the callee, as a prototype would be.
    site: { node, object: argument, prototype: list.length > 1 ? node : node.expression },
    object: unwrap(argument),
    isDropped: true,
    terms: { isLate: true },
    conversion: {
      owner: undefined,
      of: (_editor, data) =>
        code`${node.expression}(${joined(
          list.map((one) => (one === argument ? data : one)),
          ", ",
        )})`,
      fits: () => true,
      suits: () => true,
    },
    project,
  });
}

/** `rows.forEach(revive)` becomes `rows = rows.map(revive)`. */
function formAtLoop(
  loop: ts.CallExpression | ts.NewExpression,
  { project, ...rest }: DataSwap,
): SwapForm | undefined {
  const callee = unwrap(loop.expression);
  const isEach =
    isAccess(callee) && accessedName(callee) === "forEach" && !ts.isOptionalChain(loop);
  const [callback] = loop.arguments ?? [];
  const callees = callback && calleesOf(callback, project);
  if (callees?.functions.length !== 1 || callees.unseen) return undefined;
  if (!isEach || !ts.isExpressionStatement(loop.parent)) return undefined;
  const [list, terms] = [unwrap(callee.expression), { isLate: true }];
  if (!isReplaceable(list, loop, { ...rest, project, terms })) return undefined;
  const claim = { node: list, path: [ITEM], isUpdated: true, moment: loop };
  return {
    aliases: otherAliasesOf(claim, project, terms),
    write(editor) {
      const copies = code`${list}.map(${joined(loop.arguments ?? [], ", ")})`;
      editor.add(replaceList(list, loop.parent, copies, project));
    },
  };
}
