// The objects that a Proxy with a default stands for: one, or one for each call of its maker.
import ts from "typescript";
import {
  type Binding,
  callersOf,
  constantOf,
  effectIn,
  type Fallback,
  importersOf,
  isConstant,
  isInType,
  namedBinding,
  namesOutOfReach,
  outerNamesIn,
  type Proxied,
  referencesTo,
} from "../../analysis/index.ts";
import {
  enclosingFunction,
  isAsync,
  isFunction,
  listedStatementOf,
  parametersOf,
  returnedBy,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { takesAnyExpression } from "../../edits/casts.ts";
import { insertAt, remove, replace } from "../../edits/change.ts";
import { asArgument, asReceiver, code, copyOf } from "../../edits/code.ts";
import { exportPositionOf } from "../../edits/export-positions.ts";
import { withComments } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { obstacleAt } from "../proxy/obstacles.ts";

export interface Table {
  readonly creation: ts.Expression;
  /** The object behind the Proxy. */
  readonly object: ts.Expression;
  /** Nothing else holds that object. */
  readonly isFresh: boolean;
  readonly value: ts.Expression;
}

/** Puts the plain object in each one's place. */
export function tablesOf(proxied: Proxied, fallback: Fallback, draft: Draft): Table[] {
  const { site, project, whole } = proxied;
  const maker = enclosingFunction(whole);
  const [only, other] = maker?.body && ts.isBlock(maker.body) ? maker.body.statements : [];
  const isMaker =
    !!maker && !isAsync(maker) && (maker.body === whole || (only === whole.parent && !other));
  const takesDefault = outerNamesIn(fallback.value, proxied.get, project).some((name) =>
    maker?.parameters.some((one) => one === namedBinding(name, project)),
  );
  if (isMaker && takesDefault) return inlineMaker(proxied, maker, fallback, draft);
  const type = site.node.typeArguments?.[0]?.getText();
  draft.add(plainObject(site.node, asArgument(site.target), site.target, type));
  return [tableOf(site.node, site.target, fallback.value)];
}

export function inheritsNothing({ object }: Table): boolean {
  return unwrap(object).getText() === "Object.create(null)";
}

function tableOf(creation: ts.Expression, object: ts.Expression, value: ts.Expression): Table {
  const isFresh = /^(?:[{[]|Object\.create\()/.test(unwrap(object).getText());
  return { creation, object, value, isFresh };
}

function plainObject(
  creation: ts.Expression,
  text: Code,
  object: ts.Expression,
  type: string | undefined,
): Edit[] {
  const { parent } = creation;
  const isNamed = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  const fits = takesAnyExpression(creation) || ts.isAssertionExpression(parent);
  const isTyped =
    type === undefined || (isNamed && !!parent.type) || ts.isAssertionExpression(parent);
  if (isNamed && !isTyped)
    return [
      insertAt(creation.getSourceFile(), parent.name.end, `: ${type}`),
      replace(creation, text),
    ];
  const value = isTyped
    ? text
    : code`${ts.isLeftHandSideExpression(object) ? text : asReceiver(object)} as ${type}`;
  return [replace(creation, fits ? value : code`(${value})`)];
}

/** `withDefault({}, 0)`: each call has a default of its own, and the function goes. */
function inlineMaker(
  proxied: Proxied,
  maker: FunctionNode,
  fallback: Fallback,
  draft: Draft,
): Table[] {
  const { site, project, label } = proxied;
  const { calls, callbacks, escapes } = callersOf(maker, project);
  for (const escape of escapes) draft.note(obstacleAt(escape, proxied));
  const holder = ts.isFunctionDeclaration(maker) ? maker : maker.parent;
  const isAlone = ts.isClassDeclaration(holder)
    ? holder.members.every((one) => one === maker || ts.isIndexSignatureDeclaration(one)) &&
      !holder.heritageClauses
    : ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder);
  if (
    !isAlone ||
    callbacks[0] ||
    !(
      ts.isClassDeclaration(holder) ||
      ts.isFunctionDeclaration(holder) ||
      ts.isVariableDeclaration(holder)
    )
  ) {
    draft.note(
      obstacle(
        "opaque-trap",
        callbacks[0] ?? fallback.value,
        `The default of ${label} is a parameter, which its readers cannot see.`,
      ),
    );
    return [];
  }
  removeMaker(holder, draft);
  return calls.flatMap(({ node, list }) => {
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
    if (
      !value ||
      !isInert ||
      (!given && namesOutOfReach(node, site.target, site.target, project)[0])
    ) {
      draft.note(
        obstacle(
          "opaque-trap",
          node,
          `The default that ${quoted(node)} gives cannot be repeated where it is read.`,
        ),
      );
      return [];
    }
    const object = given ?? unwrap(site.target);
    draft.add(
      plainObject(
        node,
        contains(node, object) ? object : copyOf(object),
        object,
        typeOfResult(node, draft),
      ),
    );
    return [tableOf(node, object, value)];
  });
}

function typeOfResult(call: Invocation, draft: Draft): string | undefined {
  const { checker } = draft.project;
  if (!styleOf(call).typed) return undefined;
  const type = checker.getTypeAtLocation(call);
  const items =
    type.getSymbol()?.valueDeclaration && ts.isNewExpression(call)
      ? type.getStringIndexType()
      : undefined;
  const text = printType(items ?? type, call, draft);
  return items && text ? `Record<string, ${text}>` : text;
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

function removeMaker(holder: Binding, draft: Draft): void {
  const { project } = draft;
  const statement = listedStatementOf(holder);
  const isShared =
    statement &&
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.length > 1;
  const name = holder.name?.getText() ?? "default";
  const inType = referencesTo(holder, project).find(isInType);
  if (!statement || isShared || inType) {
    draft.note(
      obstacle(
        "class-in-use",
        inType ?? holder,
        `\`${name}\` would have to go, and other code needs its declaration.`,
      ),
    );
    return;
  }
  const documented = withComments(statement);
  const hasDocs = documented.file.text.startsWith("/**", documented.start);
  draft.add(hasDocs ? { ...replace(documented, ""), dropsComments: true } : remove(statement));
  for (const one of referencesTo(holder, project))
    draft.add(exportPositionOf(one, project)?.drop() ?? []);
  for (const { node } of importersOf(holder.getSourceFile(), project)) {
    const clause = ts.isExportDeclaration(node) ? node.exportClause : undefined;
    for (const one of clause && ts.isNamedExports(clause) ? clause.elements : [])
      if ((one.propertyName ?? one.name).text === name)
        draft.add(exportPositionOf(one.name, project)?.drop() ?? []);
  }
}
