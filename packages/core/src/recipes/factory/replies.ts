// A client parses each reply anew, unless the project's own code supplies it or gets it first.
import ts from "typescript";
import {
  type Binding,
  builtInName,
  calleesOf,
  callsNaming,
  classNamedBy,
  declarationsOf,
  isConstant,
  isOwnCode,
  isTested,
  isVague,
  mentionsOf,
  namedBinding,
  occurrencesOf,
  originsOf,
  referencesTo,
  writesOf,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  alternativesOf,
  callOf,
  declaredName,
  isAccess,
  isAssignment,
  keyName,
  parametersOf,
  returnedBy,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { REPLY_HOOKS, type ReplyHook } from "../../platform/data-sources.ts";

/** The double or the interceptor by which the reply of `call` may be an object that is held elsewhere. */
export function supplierOfReply(call: ts.CallExpression, project: Project): ts.Node | undefined {
  const callee = unwrap(call.expression);
  const clients = isAccess(callee) ? originsOf(callee.expression, project) : [];
  const double = clients.find(
    ({ node }) => ts.isObjectLiteralExpression(node) || isOwnInstance(node, project),
  );
  const home = project.checker.getResolvedSignature(call)?.declaration?.getSourceFile().fileName;
  const hooked = holdersByClient(project).find(({ client }) => home?.includes(`/${client}/`));
  return double?.node ?? hooked?.holder ?? (isAccess(callee) ? stubOf(callee, project) : undefined);
}

/** `stub(axios, "get")`, `axios.get = ...` or `client.get.returns(...)`: the method, not called. */
function stubOf(callee: Access, project: Project): ts.Node | undefined {
  const { checker } = project;
  const name = accessedName(callee) ?? "";
  const declared = declarationsOf(callee, project).filter((one) => !isOwnCode(one, project));
  if (declared.length === 0) return undefined;
  const hasMethod = (node: ts.Expression) =>
    checker
      .getTypeAtLocation(unwrap(node))
      .getProperty(name)
      ?.declarations?.some((one) => declared.includes(one));
  const isUntypedStub = (access: Access) =>
    accessOn(access) && isVague(checker.getTypeAtLocation(access.expression));
  const isSpy = ({ arguments: [owner, key] }: ts.CallExpression) =>
    owner && key && keyName(key) === name && hasMethod(owner);
  return (
    takenAmong(mentionsOf(name, project)).find(
      (access) => hasMethod(access.expression) ?? isUntypedStub(access),
    ) ?? callsNaming(name, project).find(isSpy)
  );
}

/** The uses of a method that do not call it. */
const takenAmong = memo((mentions: readonly ts.Node[]) =>
  mentions.filter(isAccess).filter((access) => !callOf(access)),
);

const holdersByClient = memo((project: Project) =>
  REPLY_HOOKS.map((row) => ({ client: row.client, holder: holdersIn(row, project)[0] })),
);

function holdersIn(row: ReplyHook, project: Project): ts.Node[] {
  const keepsBody = (body: ts.Expression) =>
    !(accessOn(body) ?? (isTested(body) || isResult(body)));
  // const { data } = reply
  const inPattern = (name: ts.Node | undefined) =>
    (name && ts.isObjectBindingPattern(name) ? name.elements : [])
      .filter((one) => declaredName(one.propertyName ?? one.name) === row.body)
      .flatMap((one) => referencesTo(one, project).filter(keepsBody));
  const inUse = (name: ts.Identifier): ts.Node[] => {
    if (ts.isVariableDeclaration(name.parent)) return inPattern(name.parent.name);
    const access = accessOn(name);
    if (!access) return isPassedOn(name, project) ? [name] : [];
    // A copy of the reply has the same body, or one that it is given.
    if (accessedName(access) !== row.body) return callOf(access) ? [access] : [];
    return writeTo(access) || keepsBody(access) ? [access] : [];
  };
  const inReplies = interceptedReplies(row, project).flatMap((reply) => [
    ...inPattern(reply.name),
    ...referencesTo(reply, project).flatMap(inUse),
  ]);
  // () => offline, (reply) => ({ ...reply, data: guest })
  const supplied = hooksOf(row, project)
    .flat(2)
    .flatMap((code) => returnedBy(code).filter((value) => !isOwnReply(value, code, project)));
  return [
    ...inReplies,
    ...supplied,
    ...bodiesGiven(row, project).filter((one) => !isNew(one, project)),
  ];
}

/** `held` in `request.flush(held)` and in `new HttpResponse({ body: held })`. */
function bodiesGiven({ client, body, replyClass, answer }: ReplyHook, project: Project) {
  const isClients = (method: Access) => {
    const homes = declarationsOf(method, project).map((one) => one.getSourceFile().fileName);
    return homes.length > 0
      ? homes.some((home) => home.includes(`/${client}/`))
      : method.getSourceFile().text.includes(client);
  };
  const answers = (answer ? mentionsOf(answer, project) : [])
    .filter(isAccess)
    .filter(isClients)
    .flatMap((method) => callOf(method)?.arguments[0] ?? []);
  const made = mentionsOfClass(replyClass, project)
    .flatMap(({ parent }) => (ts.isNewExpression(parent) ? (parent.arguments?.[0] ?? []) : []))
    .flatMap((options): readonly ts.Node[] =>
      ts.isObjectLiteralExpression(options)
        ? options.properties.filter(({ name }) => (declaredName(name) ?? body) === body)
        : [options],
    );
  return [...answers, ...made];
}

/** Whether it is written out on the spot or parsed there, down to its primitives. */
function isNew(node: ts.Node, project: Project): boolean {
  if (ts.isPropertyAssignment(node)) return isNew(node.initializer, project);
  if (ts.isShorthandPropertyAssignment(node)) return isNew(node.name, project);
  if (!ts.isExpression(node)) return false;
  const value = unwrap(node);
  if (ts.isObjectLiteralExpression(value))
    return value.properties.every((one) => isNew(one, project));
  if (ts.isArrayLiteralExpression(value)) return value.elements.every((one) => isNew(one, project));
  if (isCanned(value, project)) return true;
  return originsOf(value, project).every(
    (origin) =>
      origin.kind === "primitive" ||
      (origin.kind === "made" && origin.isParsed && origin.node === value),
  );
}

/** A constant that is named here alone. Two replies may share it, so none of its keys is assigned. */
function isCanned(name: ts.Expression, project: Project): boolean {
  const binding = namedBinding(name, project);
  if (!binding || !ts.isVariableDeclaration(binding) || !isConstant(binding, project)) return false;
  const { initializer } = binding;
  const isExported = ts.getCombinedModifierFlags(binding) & ts.ModifierFlags.Export;
  if (!initializer || isExported || referencesTo(binding, project).length > 1) return false;
  const isAssigned = (property: ts.ObjectLiteralElementLike) =>
    writesOf(declaredName(property.name) ?? "", project).length > 0;
  return (
    isNew(initializer, project) &&
    !descendants(binding, ts.isObjectLiteralElementLike).some(isAssigned)
  );
}

function mentionsOfClass(name: string | undefined, project: Project): readonly ts.Identifier[] {
  return name ? occurrencesOf(name, project) : [];
}

/** The hook's parameter, a part of it, or a rejection. */
function isOwnReply(value: ts.Expression, hook: FunctionNode, project: Project): boolean {
  const node = unwrap(value);
  const alternatives = isAssignment(node) ? [] : alternativesOf(node);
  if (alternatives.length > 0) return alternatives.every((one) => isOwnReply(one, hook, project));
  if (isAccess(node)) return isOwnReply(node.expression, hook, project);
  if (!ts.isCallExpression(node)) return namedBinding(node, project)?.parent === hook;
  const name = builtInName(node.expression, project);
  return (
    name === "Promise.reject" ||
    (name === "Promise.resolve" && node.arguments.every((one) => isOwnReply(one, hook, project)))
  );
}

type Hooks = readonly [onReply: readonly FunctionNode[], onError: readonly FunctionNode[]];

/** The functions for each argument of `interceptors.response.use(onReply, onError)`. */
function hooksOf({ list }: ReplyHook, project: Project): Hooks[] {
  return (list ? mentionsOf(list[0], project) : []).flatMap((mention) => {
    const hooks = isAccess(mention) ? accessOn(mention) : undefined;
    const adder = hooks && accessedName(hooks) === list?.[1] ? accessOn(hooks) : undefined;
    const [onReply, onError] = (adder && callOf(adder)?.arguments) ?? [];
    const functionsOf = (one: ts.Expression | undefined) =>
      one ? calleesOf(one, project).functions : [];
    return onReply ? [[functionsOf(onReply), functionsOf(onError)] as const] : [];
  });
}

/** `reply` in `interceptors.response.use((reply) => ...)`, and in `reply instanceof HttpResponse`. */
function interceptedReplies(row: ReplyHook, project: Project): Binding[] {
  const isIntercepted = row.interceptorNames?.some((one) => occurrencesOf(one, project).length > 0);
  const replyClass = isIntercepted ? row.replyClass : undefined;
  const parameters = hooksOf(row, project).flatMap(([onReply]) =>
    onReply.flatMap((code) => parametersOf(code).slice(0, 1)),
  );
  const tested = mentionsOfClass(replyClass, project).flatMap(({ parent }) =>
    ts.isBinaryExpression(parent) ? (namedBinding(parent.left, project) ?? []) : [],
  );
  return [...parameters, ...tested];
}

/** `cache.set(url, reply)`. A global such as `Promise.resolve` or `console.log` keeps nothing. */
function isPassedOn({ parent }: ts.Node, project: Project): boolean {
  return (
    isAssignment(parent) ||
    (ts.isCallExpression(parent) && !builtInName(parent.expression, project))
  );
}

function isResult({ parent }: ts.Node): boolean {
  return ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
}

function isOwnInstance(node: ts.Node, project: Project): boolean {
  const owner = ts.isNewExpression(node) ? classNamedBy(node.expression, project) : undefined;
  return !!owner && isOwnCode(owner, project);
}
