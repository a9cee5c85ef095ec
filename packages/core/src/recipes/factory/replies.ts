// A client parses each reply anew, unless the project's own code supplies it or gets it first.
import ts from "typescript";
import {
  type Binding,
  builtInName,
  calleesOf,
  classNamedBy,
  filesNaming,
  identifiersNamed,
  isOwnCode,
  isTested,
  mentionsOf,
  namedBinding,
  originsOf,
  referencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  declaredName,
  isAccess,
  parametersOf,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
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
  return double?.node ?? hooked?.holder;
}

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
  return interceptedReplies(row, project).flatMap((reply) => [
    ...inPattern(reply.name),
    ...referencesTo(reply, project).flatMap(inUse),
  ]);
}

/** `reply` in `interceptors.response.use((reply) => ...)`, and in `reply instanceof HttpResponse`. */
function interceptedReplies({ list, replyClass }: ReplyHook, project: Project): Binding[] {
  const parameters = (list ? mentionsOf(list[0], project) : []).flatMap((mention) => {
    const hooks = isAccess(mention) ? accessOn(mention) : undefined;
    const adder = hooks && accessedName(hooks) === list?.[1] ? accessOn(hooks) : undefined;
    const [hook] = (adder && callOf(adder)?.arguments) ?? [];
    const functions = hook ? calleesOf(hook, project).functions : [];
    return functions.flatMap((code) => parametersOf(code).slice(0, 1));
  });
  const tested = (replyClass ? filesNaming(replyClass, project) : [])
    .flatMap((file) => identifiersNamed(replyClass ?? "", file))
    .flatMap(({ parent }) =>
      ts.isBinaryExpression(parent) ? (namedBinding(parent.left, project) ?? []) : [],
    );
  return [...parameters, ...tested];
}

/** `cache.set(url, reply)`. A global such as `Promise.resolve` or `console.log` keeps nothing. */
function isPassedOn({ parent }: ts.Node, project: Project): boolean {
  return ts.isCallExpression(parent) && !builtInName(parent.expression, project);
}

function isResult({ parent }: ts.Node): boolean {
  return ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
}

function isOwnInstance(node: ts.Node, project: Project): boolean {
  const owner = ts.isNewExpression(node) ? classNamedBy(node.expression, project) : undefined;
  return !!owner && isOwnCode(owner, project);
}
