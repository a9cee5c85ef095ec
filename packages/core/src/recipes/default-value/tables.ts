// The objects that a Proxy with a default stands for: one, or one for each call of its maker.
import ts from "typescript";
import {
  type Binding,
  callersOf,
  constantOf,
  effectIn,
  type Escape,
  type Fallback,
  isConstant,
  namedBinding,
  namesOutOfReach,
  outerNamesIn,
  type Proxied,
} from "../../analysis/index.ts";
import {
  enclosingFunction,
  isAsync,
  isFunction,
  parametersOf,
  returnedBy,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import type { Project } from "../../model/project.ts";

export interface Table {
  readonly creation: ts.Expression;
  /** The object behind the Proxy. */
  readonly object: ts.Expression;
  /** Nothing else holds that object. */
  readonly isFresh: boolean;
  /** The default. */
  readonly value: ts.Expression;
}

/** `withDefault({}, 0)`: each call has a default of its own, so the function is inlined. */
export interface Maker {
  /** `undefined` where the function is one member among others, or has no name. */
  readonly declaration: Binding | undefined;
  readonly callbacks: readonly ts.Node[];
  readonly escapes: readonly Escape[];
  /** With no `table` where the default cannot be repeated at each read. */
  readonly calls: readonly { readonly node: Invocation; readonly table: Table | undefined }[];
}

export function tableOf(
  creation: ts.Expression,
  object: ts.Expression,
  value: ts.Expression,
): Table {
  const isFresh = /^(?:[{[]|Object\.create\()/.test(unwrap(object).getText());
  return { creation, object, value, isFresh };
}

export function inheritsNothing({ object }: Table): boolean {
  return unwrap(object).getText() === "Object.create(null)";
}

/** The function that only makes the Proxy, if the default is one of its parameters. */
export function tableMakerOf(proxied: Proxied, fallback: Fallback): Maker | undefined {
  const { project, whole } = proxied;
  const maker = enclosingFunction(whole);
  if (!maker || isAsync(maker)) return undefined;
  const [only, other] = maker.body && ts.isBlock(maker.body) ? maker.body.statements : [];
  const onlyReturnsIt = maker.body === whole || (only === whole.parent && !other);
  const takesDefault = outerNamesIn(fallback.value, proxied.get, project).some((name) =>
    maker.parameters.some((one) => one === namedBinding(name, project)),
  );
  if (!onlyReturnsIt || !takesDefault) return undefined;

  const { calls, callbacks, escapes } = callersOf(maker, project);
  return {
    declaration: soleDeclarationOf(maker),
    callbacks,
    escapes,
    calls: calls.map(({ node, list }) => ({
      node,
      table: tableAt(node, list, maker, proxied, fallback),
    })),
  };
}

/** The declaration that holds the function and nothing else. */
function soleDeclarationOf(maker: FunctionNode): Binding | undefined {
  const holder = ts.isFunctionDeclaration(maker) ? maker : maker.parent;
  if (ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder)) return holder;
  const isAlone =
    ts.isClassDeclaration(holder) &&
    !holder.heritageClauses &&
    holder.members.every((one) => one === maker || ts.isIndexSignatureDeclaration(one));
  return isAlone ? holder : undefined;
}

function tableAt(
  call: Invocation,
  list: readonly ts.Expression[],
  maker: FunctionNode,
  { site, project }: Proxied,
  fallback: Fallback,
): Table | undefined {
  const argumentFor = (value: ts.Expression) => {
    const index = parametersOf(maker).findIndex(
      (one) => one === namedBinding(value, project) && isConstant(one, project),
    );
    return index < 0 || list.some(ts.isSpreadElement)
      ? undefined
      : (list[index] ?? parametersOf(maker)[index]?.initializer);
  };
  const given = argumentFor(site.target);
  const value = defaultIn(fallback.value, argumentFor, project);
  const isInert = list.every((one) => one === given || !effectIn(one, project));
  const isInReach =
    !!given || namesOutOfReach(call, site.target, site.target, project).length === 0;
  return value && isInert && isInReach
    ? tableOf(call, given ?? unwrap(site.target), value)
    : undefined;
}

/** The default that one call gives, as code that means the same each time that it is evaluated. */
function defaultIn(
  value: ts.Expression,
  argumentFor: (parameter: ts.Expression) => ts.Expression | undefined,
  project: Project,
): ts.Expression | undefined {
  const bare = unwrap(value);
  // typeof initial === "function" ? initial() : initial
  if (ts.isConditionalExpression(bare)) {
    const test = unwrap(bare.condition);
    const isTypeTest =
      ts.isBinaryExpression(test) &&
      ts.isTypeOfExpression(test.left) &&
      /^===?$/.test(test.operatorToken.getText()) &&
      /^.function.$/.test(test.right.getText());
    const tested =
      isTypeTest && ts.isTypeOfExpression(test.left)
        ? argumentFor(test.left.expression)
        : undefined;
    if (!tested) return undefined;
    if (isFunction(unwrap(tested))) return defaultIn(bare.whenTrue, argumentFor, project);
    return constantOf(tested, project) && defaultIn(bare.whenFalse, argumentFor, project);
  }
  if (ts.isCallExpression(bare) && bare.arguments.length === 0) {
    const given = argumentFor(bare.expression);
    const code = given && unwrap(given);
    const isPlain =
      code &&
      ts.isArrowFunction(code) &&
      !ts.isBlock(code.body) &&
      !isAsync(code) &&
      !code.parameters[0];
    return isPlain ? returnedBy(code).map(unwrap)[0] : undefined;
  }
  // A literal such as `[]` is one object that all keys share, and would be a new one at each read.
  const given = argumentFor(bare);
  const binding = given && namedBinding(given, project);
  const isSame =
    given &&
    (constantOf(given, project)?.kind === "primitive" || (binding && isConstant(binding, project)));
  return isSame ? unwrap(given) : undefined;
}
