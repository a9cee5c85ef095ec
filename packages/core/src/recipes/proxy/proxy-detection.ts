// What tells a Proxy from a plain object, whichever recipe makes that.
import ts from "typescript";
import {
  askTrap,
  builtInName,
  flowOf,
  isMethod,
  type Proxied,
  type Read,
  storesOnTarget,
} from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";

export const tellOf = memo((proxied: Proxied): Obstacle | undefined => {
  const { site, project, label } = proxied;
  return firstOf(flowOf([{ node: site.node }], project).uses, (use) => {
    if (use.kind === "read") return tellOfFunction(use, proxied);
    const isCloned =
      use.kind === "observe" &&
      ts.isCallExpression(use.node) &&
      builtInName(use.node.expression, project) === "structuredClone";
    const message = `${quoted(use.node)} throws for as long as ${label} is a Proxy.`;
    return isCloned ? obstacle("class-observed", use.node, message) : undefined;
  });
});

/** Whether two reads give one function depends on who binds or makes it, and a rewrite changes that. */
function tellOfFunction({ node, name }: Read, proxied: Proxied): Obstacle | undefined {
  if (name === undefined) return undefined;
  const answer = askTrap(proxied, "get", name);
  const isFunction =
    answer.kind === "forward"
      ? isMethod(proxied, answer.source.owner, name) === true
      : answer.paths.some(({ end }) => end.kind === "function") && !storesOnTarget(proxied);
  if (!isFunction) return undefined;
  const tell = flowOf([{ node }], proxied.project).uses.find((use) => {
    if (use.kind === "observe") return use.aspect === "identity";
    if (answer.kind === "forward" && !answer.isBound) return false;
    // A bound function has none of the original's properties.
    const isData = use.kind === "read" && !/^(?:call|apply|bind|length)$/.test(use.name ?? "");
    return use.kind === "write" || (isData && answer.kind === "forward");
  });
  const message = `can tell whether ${quoted(node)} is a new function at each read`;
  return tell && obstacle("identity-observed", tell.node, `${quoted(tell.node)} ${message}.`);
}
