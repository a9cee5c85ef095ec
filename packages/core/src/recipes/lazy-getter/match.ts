import ts from "typescript";
import {
  askTrap,
  type Binding,
  calleesOf,
  callersOf,
  constructorOf,
  effectIn,
  type Flow,
  flowOf,
  type Forward,
  isConstant,
  isReplacedOutside,
  isVague,
  namedBinding,
  namesTarget,
  type Proxied,
  redeclarationsOf,
  type TrapResult,
  writtenTypeOf,
} from "../../analysis/index.ts";
import {
  enclosingFunction,
  isAsync,
  listedStatementOf,
  receiversIn,
  returnedBy,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { freshName, pascalCase } from "../../edits/naming.ts";
import {
  type NamedValue,
  namedValueOf,
  type Renaming,
  renamingOf,
  type Replacement,
} from "../../edits/renaming.ts";

/** `const db = new Proxy({}, { get: (_, key) => getDb()[key] })`. */
export interface LazyProxy {
  readonly proxied: Proxied;
  /** What the `get` trap does for any key. */
  readonly answer: TrapResult & Forward;
  /** The real object, as the trap names it after `answer.source.steps`. */
  readonly object: ts.Expression;
  /** The function that returns the Proxy, as `lazy(make)` does. It will return the getter. */
  readonly maker: FunctionNode | undefined;
  /** The Proxy, or the call of its maker. */
  readonly creation: ts.Expression;
  readonly holder: NamedValue;
  /** The function that the trap calls, or else one to be made of the trap's code. */
  readonly getter: Replacement;
  readonly renaming: Renaming;
  /** Of the references that will call the getter. */
  readonly flow: Flow;
}

/** One Proxy has a holder for each call of its maker. */
export interface LazyProxies {
  readonly proxied: Proxied;
  readonly holders: readonly LazyProxy[];
}

export function matchLazyProxies(proxied: Proxied): LazyProxies | undefined {
  const maker = functionReturning(proxied);
  const holders = maker
    ? holdersOfResults(maker, proxied)
    : [matchHolder(proxied, proxied.site.node, undefined)];
  return holders.length > 0 && holders.every((one) => one !== undefined)
    ? { proxied, holders }
    : undefined;
}

/** The function whose only result is the Proxy, unless a signature elsewhere gives that a type. */
function functionReturning({ whole, project }: Proxied): FunctionNode | undefined {
  const maker = enclosingFunction(whole);
  if (!maker || isAsync(maker) || maker.asteriskToken) return undefined;
  const [result, other] = returnedBy(maker);
  const isDeclared = ts.isFunctionDeclaration(maker)
    ? redeclarationsOf(maker, project).length <= 1 && !ts.getJSDocReturnTag(maker)
    : ts.isVariableDeclaration(maker.parent) && !maker.parent.type;
  return result === whole && !other && isDeclared ? maker : undefined;
}

function holdersOfResults(maker: FunctionNode, proxied: Proxied): (LazyProxy | undefined)[] {
  const { project } = proxied;
  const { calls, callbacks, escapes } = callersOf(maker, project);
  if (callbacks.length + escapes.length > 0) return [];
  return calls.map(({ node }) => {
    const holder = ts.isCallExpression(node) ? namedValueOf(node, project) : undefined;
    if (holder?.kind !== "variable") return undefined;
    const name = holder.variable.name.getText();
    return matchHolder({ ...proxied, name, label: `\`${name}\`` }, node, maker);
  });
}

function matchHolder(
  proxied: Proxied,
  creation: ts.Expression,
  maker: FunctionNode | undefined,
): LazyProxy | undefined {
  const { project, target } = proxied;
  const answer = askTrap(proxied, "get", undefined);
  const holder = namedValueOf(wrapped(creation), project);
  if (target.kind !== "blank" || !holder || answer.kind !== "forward") return undefined;
  const { steps, owner } = answer.source;
  if (owner.kind === "target" || (steps.length === 0 && !effectIn(owner.node, project)))
    return undefined;
  const object = owner.node;
  if (needsHandler([...steps, object], proxied)) return undefined;
  const binding =
    steps.length === 0 && !maker ? existingGetter(object, holder, proxied) : undefined;
  const base = getterName(proxied.name);
  const name =
    binding?.name?.getText() ??
    freshName(holder.statement.parent, base, `${base}Client`, `${base}Instance`);
  const getter = { name, binding, alternativeName: getterName };
  const renaming = renamingOf(holder, getter, project);
  const flow = flowOf(renaming.references, project);
  return { proxied, answer, object, maker, creation, holder, getter, renaming, flow };
}

function getterName(name: string): string {
  return `get${pascalCase(name)}`;
}

/** Whether the trap's code uses the handler or the target, and so cannot be a function of its own. */
function needsHandler(parts: readonly ts.Node[], proxied: Proxied): boolean {
  const { get, handlerClass, project } = proxied;
  const isSupplied = (node: ts.Node): node is ts.Node =>
    (ts.isIdentifier(node) && namesTarget(proxied, node)) ||
    (node.kind === ts.SyntaxKind.ThisKeyword &&
      (ts.isArrowFunction(get) || receiversIn(get).some((one) => one === node)));
  const hasState =
    handlerClass &&
    (constructorOf(handlerClass) ??
      handlerClass.members.some(
        (one) => ts.isPropertyDeclaration(one) && effectIn(one.initializer ?? one, project),
      ));
  return !!hasState || parts.some((part) => descendants(part, isSupplied).length > 0);
}

/** `getDb` in `getDb()[key]`, if it is declared beside the Proxy and returns the Proxy's type. */
function existingGetter(
  object: ts.Expression,
  holder: NamedValue,
  proxied: Proxied,
): Binding | undefined {
  const { project } = proxied;
  if (!ts.isCallExpression(object) || object.arguments.length > 0 || object.typeArguments)
    return undefined;
  const binding = namedBinding(object.expression, project);
  const isBeside = binding?.name && listedStatementOf(binding)?.parent === holder.statement.parent;
  // The trap called the function itself, and an importer would call a test's stub of the export.
  const isStubbed =
    binding?.name && isReplacedOutside(binding.getSourceFile(), binding.name.getText(), project);
  return isBeside && !isStubbed && isConstant(binding, project) && hasClaimedType(proxied, object)
    ? binding
    : undefined;
}

/** Whether the Proxy's users would see the same type in the function's result. */
function hasClaimedType(proxied: Proxied, call: ts.CallExpression): boolean {
  const { project } = proxied;
  const { checker } = project;
  const claim = writtenTypeOf(proxied)?.node;
  if (!claim) return true;
  const [claimed, actual] = [checker.getTypeFromTypeNode(claim), checker.getTypeAtLocation(call)];
  if (!isVague(claimed) && !isVague(actual)) return checker.isTypeAssignableTo(actual, claimed);
  // The types come from a package that is not installed, so their text has to do.
  const declared = calleesOf(call.expression, project).functions[0]?.type?.getText();
  const names = [declared, `ReturnType<typeof ${call.expression.getText()}>`];
  if (declared === undefined)
    return claim.kind !== ts.SyntaxKind.AnyKeyword && !ts.isNonNullExpression(call.parent);
  return names.includes(claim.getText());
}

/** `typeof db.users`, for `db`. */
export function typeQueryOf(name: ts.EntityName): ts.TypeQueryNode | undefined {
  const user = ts.findAncestor(name.parent, (one) => !ts.isQualifiedName(one));
  return user && ts.isTypeQueryNode(user) ? user : undefined;
}
