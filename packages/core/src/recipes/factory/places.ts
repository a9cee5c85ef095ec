// The copy as the swap's value, or written back to a member or a variable.
import ts from "typescript";
import {
  accessorsOf,
  type Binding,
  declarationsOf,
  exportedNameOf,
  isOwnCode,
  isRepeatable,
  isSamePlace,
  isSameSlot,
  namedBinding,
  otherAliasesOf,
  referencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  isAccess,
  isInTry,
  runnerOf,
  statementsOf,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { descendants, quoted } from "../../ast/ts/tree.ts";
import { insertBefore, remove, replace } from "../../edits/change.ts";
import { asArgument, code } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { styleOf } from "../../edits/style.ts";
import type { Project } from "../../model/project.ts";
import { obstacle } from "../../model/reasons.ts";
import { asData } from "./data.ts";
import { absorb, fillingBefore } from "./filling.ts";
import {
  aliasesAfterUpdate,
  type DataSwap,
  isReadAgain,
  statementOf,
  type SwapForm,
} from "./form.ts";
import { storeOf } from "./layers.ts";
import {
  assignment,
  declaredTypeOf,
  dropCastsOf,
  dropRestatedType,
  isAssignable,
  rebind,
  unlock,
} from "./variables.ts";

/** `User.from(JSON.parse(text))`. */
export function asValue(swap: DataSwap): SwapForm | undefined {
  const { site, object, conversion, project } = swap;
  if (swap.isDropped && (isAccess(object) || ts.isIdentifier(object))) return undefined;
  const claim = { node: object, path: [], isUpdated: false, moment: site.node };
  return {
    aliases: otherAliasesOf(claim, project, { swap: site.node }),
    write(editor) {
      const outer = withoutCastsToClass(swap);
      const { parent } = outer;
      const isInferred = ts.isVariableDeclaration(parent) && !parent.type;
      const wanted =
        isInferred && !conversion.suits(parent) ? false : project.checker.getContextualType(outer);
      editor.add(replace(outer, conversion.of(editor, asData(object, project), wanted)));
      if (ts.isVariableDeclaration(parent)) dropRestatedType(parent, conversion, editor);
    },
  };
}

/** `swap(...) as User` needs its cast no longer. */
function withoutCastsToClass({ site, conversion, project }: DataSwap): ts.Expression {
  const { parent } = site.node;
  const { owner } = conversion;
  const isToClass =
    owner &&
    !owner.typeParameters &&
    ts.isAssertionExpression(parent) &&
    project.checker.getTypeAtLocation(parent) === project.checker.getTypeAtLocation(owner);
  return isToClass ? parent : site.node;
}

export function isWritable(place: Access, project: Project, orOwnReadonly = false): boolean {
  const isReadonly = (one: ts.Declaration) =>
    ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Readonly &&
    !(orOwnReadonly && isOwnCode(one, project) && !accessedName(place)?.startsWith("#"));
  return (
    isRepeatable(place, project) &&
    !ts.isOptionalChain(place) &&
    accessorsOf(place, project).length === 0 &&
    !declarationsOf(place, project).some(isReadonly)
  );
}

/** `trip.start = Place.from(trip.start)`. */
export function intoMember(swap: DataSwap): SwapForm | undefined {
  const { site, object, conversion, project } = swap;
  if (!isAccess(object)) return undefined;
  // `readonly` binds only the compiler, and the data is still being loaded.
  const isLoading =
    swap.isDropped && ts.isPropertyAccessExpression(object) && isWritable(object, project, true);
  const isOpen = isWritable(object, project);
  if (!isOpen && !isLoading) return undefined;
  return {
    aliases: aliasesAfterUpdate(swap),
    write(editor) {
      if (fold(swap, editor)) return;
      const value = conversion.of(editor, asData(object, project), declaredTypeOf(object, project));
      const store = storeOf(site.node);
      if (store && isSameSlot(store.left, object, store, project))
        editor.add(replace(site.node, value));
      else if (isOpen) editor.add(assignment(site.node, code`${object} = ${value}`));
      else {
        const fields = code`{ ${accessedName(object) ?? ""}: ${value} }`;
        editor.add(
          replace(site.node, code`Object.assign(${asArgument(object.expression)}, ${fields})`),
        );
      }
    },
  };
}

/** `user = User.from(user)`, or the same where `user` is declared. */
export function intoVariable(swap: DataSwap): SwapForm | undefined {
  const { site, object, conversion, project } = swap;
  const binding = namedBinding(object, project);
  if (!binding || !isAssignable(binding)) return undefined;
  let aliases = aliasesAfterUpdate(swap);
  if (swap.isDropped && exportedNameOf(binding) === undefined && !isReadAgain(binding, swap)) {
    const message = `Only the other holders of ${quoted(object)} can see this swap, and they would miss a copy.`;
    aliases = { ...aliases, obstacle: aliases.obstacle ?? obstacle("escapes", site.node, message) };
  }
  return {
    aliases,
    write(editor) {
      if (fold(swap, editor) || returnCopy(binding, swap, editor)) return;
      const renamed = rebind(binding, swap, editor);
      if (renamed) {
        editor.add(replace(binding.name, renamed));
        return;
      }
      const value = conversion.of(editor, asData(object, project), declaredTypeOf(object, project));
      const written = code`${object} = ${value}`;
      const statement = statementStartingWith(swap);
      editor.add(
        unlock(binding),
        statement
          ? [
              insertBefore(statement, [written, styleOf(statement).semi]),
              replace(site.node, object.getText()),
            ]
          : assignment(site.node, written),
      );
    },
  };
}

/** `list.push(swap(row))`: a statement that uses the result, and runs no code before the swap. */
function statementStartingWith(swap: DataSwap): ts.Statement | undefined {
  const { site, project } = swap;
  const { parent: call } = site.node;
  const isFirst = ts.isCallExpression(call) && call.arguments[0] === site.node;
  if (!isFirst || ts.isOptionalChain(call) || !isRepeatable(call.expression, project))
    return undefined;
  const isAlone = !descendants(call.expression, ts.isIdentifier).some((one) =>
    isSamePlace(one, swap.object, project),
  );
  const { parent } = call;
  return isAlone && ts.isExpressionStatement(parent) && statementsOf(parent.parent)
    ? parent
    : undefined;
}

/** Converts the data where it is stored, if the swap comes straight after that. */
function fold(swap: DataSwap, editor: Editor): boolean {
  const { object, conversion, project } = swap;
  const statement = statementOf(swap);
  const filling = statement && fillingBefore(object, statement, swap);
  if (!filling) return false;
  const { value, variable } = filling;
  // A helper's result has a type, where the data may have had none.
  if (swap.terms && variable && !variable.type && styleOf(variable).typed) return false;
  const isRetyped = variable && dropCastsOf(variable, swap, editor);
  const declared = isRetyped ? undefined : declaredTypeOf(object, project);
  const wanted = variable && !variable.type ? conversion.suits(variable) && undefined : declared;
  const converted = conversion.of(editor, asData(unwrap(value), project), wanted);
  editor.add(replace(wrapped(value), converted), absorb(statement, filling));
  if (variable) dropRestatedType(variable, conversion, editor);
  return true;
}

/** `swap(data); return data;` */
function returnCopy(binding: Binding, swap: DataSwap, editor: Editor): boolean {
  const { object, conversion, project } = swap;
  const statement = statementOf(swap);
  const last = statement && statementsOf(statement.parent)?.at(-1);
  const result =
    last && ts.isReturnStatement(last) && last.pos === statement.end && last.expression;
  if (!result || namedBinding(result, project) !== binding || isInTry(last)) return false;
  const runner = runnerOf(last);
  if ([binding, ...referencesTo(binding, project)].some((one) => runnerOf(one) !== runner))
    return false;
  const wanted = project.checker.getContextualType(result);
  // Without a declared type, the function would start to return another.
  if (!wanted && result !== unwrap(result)) return false;
  const copy = conversion.of(editor, asData(object, project), wanted);
  editor.add(replace(result, copy), remove(statement));
  return true;
}
