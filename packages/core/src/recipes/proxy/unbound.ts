// A method that a trap hands out unbound has the Proxy as `this`. After a rewrite it has the object.
import ts from "typescript";
import {
  askTrap,
  codeBehind,
  flowOf,
  type Forward,
  type ForwardSource,
  forwardsTo,
  isFixedSource,
  isMethodCall,
  isRepeatableSource,
  maySwitchIn,
  type MemberUse,
  type Proxied,
  shapesOf,
} from "../../analysis/index.ts";
import {
  isAccess,
  isAsync,
  isFunction,
  isInTry,
  isThis,
  receiversIn,
  returnedBy,
  runnerOf,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import {
  assumption,
  obstacle,
  type Reason,
  type Reasons,
  reasonsOf,
  REPAIR,
} from "../../model/reasons.ts";
import { IMPLICIT_NAMES } from "../../platform/aspects.ts";
import { checkUses } from "../../safety/check-uses.ts";
import { uniformDifference } from "../../safety/uniform.ts";
import { splitBy } from "./obstacles.ts";

/** What follows when the code behind a member gets the real object as `this`. */
export function checkReceiver(
  proxied: Proxied,
  { source, isBound, hasReceiver }: Forward,
  name: string | undefined,
  uses: readonly MemberUse[],
): Reason[] {
  const { project, label } = proxied;
  const call = uses.find(isMethodCall);
  // `JSON.stringify(proxy)` calls `toJSON` with no use that names it.
  const isImplicit = IMPLICIT_NAMES.some((one) => one === name);
  const at = (call ?? uses[0])?.node ?? (isImplicit && proxied.site.node);
  if (!at) return [];
  const assume = ({ node }: { readonly node: ts.Node }) =>
    assumption(
      "this-changes",
      node,
      `Assumes that the members of ${label} do not mind having the real object as \`this\`, in place of the Proxy.`,
    );

  const lists = [
    hasReceiver ? codeBehind(proxied, source, name, "read") : [],
    (call ?? isImplicit) && !isBound ? codeBehind(proxied, source, name, "call") : [],
  ];
  const unseen = lists.includes(undefined) ? assume({ node: at }) : undefined;
  const code = lists.flatMap((list): readonly FunctionNode[] => list ?? []);
  const starts = code.flatMap(receiversIn).filter((node) => isThis(node) || isAccess(node.parent));
  if (starts.length === 0) return reasonsOf(unseen);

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
  const passed = uses.flatMap((use) => (use.kind === "call" ? use.call.arguments : []));
  return reasonsOf(
    unseen,
    maySwitchIn([...passed, ...code], source, proxied) ? assume({ node: at }) : undefined,
    checkUses(isFluent ? flowFrom([...starts, ...results]) : inner, {
      ...uniformDifference({ subject: "`this`", change: "becomes the real object" }, assume),
      member(use) {
        if (use.name?.startsWith("#")) return checkPrivateMember(use, at);
        if (use.kind === "write" && !forwardsTo(askTrap(proxied, "set", use.name), source))
          return splitBy(use, proxied);
        if (
          !forwardsTo(askTrap(proxied, "get", use.name, { isCalled: use.kind === "call" }), source)
        )
          return obstacle(
            "overridden",
            use.node,
            `${quoted(use.node)} goes through the Proxy, which answers it from another place.`,
          );
        return reachesSameObject(use, source, proxied) ? "same" : assume(use);
      },
    }),
  );
}

/** `this.#name` throws on a Proxy, so the rewrite repairs it, unless a `try` relies on that. */
export function checkPrivateMember({ node }: MemberUse, caller: ts.Node = node): Reasons {
  const guarded = [caller, node].find(isInTry);
  return [
    REPAIR,
    guarded &&
      obstacle(
        "caught-failure",
        guarded,
        `${quoted(node)} throws on the Proxy, and that failure is caught.`,
      ),
  ];
}

/** `this.name` asked the trap for the object again, in a callback perhaps much later. */
function reachesSameObject({ node }: MemberUse, source: ForwardSource, proxied: Proxied): boolean {
  const runner = runnerOf(node);
  const isLater = isFunction(runner) && (isAsync(runner) || ts.isArrowFunction(runner));
  return isLater ? isFixedSource(source, proxied) : isRepeatableSource(source, proxied);
}
