// A method that a trap hands out unbound has the Proxy as `this`. After a rewrite it has the object.
import ts from "typescript";
import {
  askTrap,
  cacheIn,
  codeBehind,
  flowOf,
  type Forward,
  type ForwardSource,
  forwardsTo,
  functionsRunBy,
  isFixedSource,
  isMemberUse,
  isMethodCall,
  isRepeatableSource,
  type MemberUse,
  namedBinding,
  type Proxied,
  referencesTo,
  shapesOf,
  type Use,
  writesOf,
} from "../../analysis/index.ts";
import {
  accessedName,
  isAccess,
  isAsync,
  isFunction,
  isInTry,
  isThis,
  receiversIn,
  returnedBy,
  runnerOf,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { assumption, obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { caughtAt, splitBy } from "./obstacles.ts";

/** Whether running the nodes may put another object behind the Proxy. */
function maySwitchIn(
  nodes: readonly ts.Node[],
  { steps, owner }: ForwardSource,
  { project }: Proxied,
) {
  if (owner.kind === "target") return false;
  const cache = cacheIn(steps, owner.node, project);
  const holder = cache?.holder ?? unwrap(owner.node);
  const binding = namedBinding(holder, project);
  const name = isAccess(holder) ? accessedName(holder) : undefined;
  const writes = binding
    ? referencesTo(binding, project).filter((one) => writeTo(one))
    : writesOf(name ?? "", project);
  const switches = writes.filter((one) => !cache || !contains(cache.filling, one));
  if (switches.length === 0) return false;
  const run = nodes.flatMap((node) => [node, ...(functionsRunBy([node], project) ?? [])]);
  return switches.some((one) => run.some((node) => contains(node, one)));
}

/** Notes what it means that the code behind the member at `at` gets the object itself as `this`. */
export function checkReceiver(
  proxied: Proxied,
  { source, isBound, hasReceiver }: Forward,
  name: string | undefined,
  uses: readonly MemberUse[],
  draft: Draft,
): void {
  const { project, label } = proxied;
  const call = uses.find(isMethodCall);
  const isCalled = call !== undefined;
  const at = (call ?? uses[0])?.node;
  if (!at) return;
  const ways = [
    ...(hasReceiver ? ["read" as const] : []),
    ...(isCalled && !isBound ? ["call" as const] : []),
  ];
  const assume = (place: ts.Node) => {
    const message = `Assumes that the members of ${label} do not mind having the real object as \`this\`, in place of the Proxy.`;
    draft.note(assumption("this-changes", place, message));
  };
  const lists = ways.map((how) => codeBehind(proxied, source, name, how));
  if (lists.includes(undefined)) assume(at);
  const code = lists.flatMap((list): readonly FunctionNode[] => list ?? []);
  const starts: ts.Node[] = code
    .flatMap(receiversIn)
    .filter((node) => isThis(node) || isAccess(node.parent));
  if (starts.length === 0) return;

  const passed = uses.flatMap((use) => (use.kind === "call" ? use.call.arguments : []));
  if (maySwitchIn([...passed, ...code], source, proxied)) assume(at);

  const isSame = (use: Use) => {
    const runner = runnerOf(use.node);
    const isLater = isFunction(runner) && (isAsync(runner) || ts.isArrowFunction(runner));
    return isLater ? isFixedSource(source, proxied) : isRepeatableSource(source, proxied);
  };
  const shapes = shapesOf(proxied, source.owner);
  const flowFrom = (nodes: readonly ts.Node[]) =>
    flowOf(
      nodes.map((node) => ({ node })),
      project,
      shapes,
    );
  const inner = flowFrom(starts);
  // `return this` gave the Proxy back to whoever called through it.
  const isFluent = code.flatMap(returnedBy).some((one) => inner.values.has(one));
  const results = uses.map((use) => (use.kind === "call" ? use.call : use.node));
  for (const use of (isFluent ? flowFrom([...starts, ...results]) : inner).uses) {
    if (!isMemberUse(use)) assume(use.node);
    else if (use.name?.startsWith("#")) {
      draft.repairs = true;
      const guarded = [at, use.node].find(isInTry);
      draft.note(guarded && caughtAt(guarded, use.node));
    } else if (use.kind === "write" && !forwardsTo(askTrap(proxied, "set", use.name), source))
      draft.note(splitBy(use, proxied));
    else if (
      !forwardsTo(askTrap(proxied, "get", use.name, { isCalled: use.kind === "call" }), source)
    ) {
      const message = `${quoted(use.node)} goes through the Proxy, which answers it from another place.`;
      draft.note(obstacle("overridden", use.node, message));
    } else if (!isSame(use)) assume(use.node);
  }
}
