// Code that can tell a Proxy from a plain object, whichever recipe makes that object.
import ts from "typescript";
import {
  askTrap,
  builtInName,
  flowOf,
  isMethod,
  type Proxied,
  type Read,
  storesOnTarget,
  type Use,
} from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { obstacle, type Reason, type Reasons } from "../../model/reasons.ts";
import { KEPT_BY_BIND, REJECTS_PROXIES } from "../../platform/proxies.ts";
import { checkUses } from "../../safety/check-uses.ts";
import { uniformDifference } from "../../safety/uniform.ts";

export const checkProxyDetection = memo((proxied: Proxied): Reason[] => {
  const { site, project, label } = proxied;
  const unchanged = uniformDifference({ subject: label, change: "stops being a Proxy" }, "same");
  return checkUses(flowOf([{ node: site.node }], project), {
    ...unchanged,
    aspects: { ...unchanged.aspects, keys: ({ node }) => checkRejection(node, proxied) },
    member: (use) => (use.kind === "read" ? checkFunctionRead(use, proxied) : "same"),
  });
});

/** `structuredClone(proxy)` throws, and would not after the rewrite. */
function checkRejection(node: ts.Node, { project, label }: Proxied): Reasons {
  const callee = ts.isCallExpression(node) && builtInName(node.expression, project);
  if (!callee || !REJECTS_PROXIES.has(callee)) return undefined;
  return obstacle(
    "class-observed",
    node,
    `${quoted(node)} throws for as long as ${label} is a Proxy.`,
  );
}

/** `proxy.run === proxy.run` depends on who binds or makes the function, and a rewrite changes that. */
function checkFunctionRead({ node, name }: Read, proxied: Proxied): Reasons {
  if (name === undefined) return undefined;
  const answer = askTrap(proxied, "get", name);
  const isForwarded = answer.kind === "forward";
  const isFunction = isForwarded
    ? isMethod(proxied, answer.source.owner, name) === true
    : answer.paths.some(({ end }) => end.kind === "function") && !storesOnTarget(proxied);
  if (!isFunction) return undefined;

  const detects = (use: Use) =>
    obstacle(
      "identity-observed",
      use.node,
      `${quoted(use.node)} can tell whether ${quoted(node)} is a new function at each read.`,
    );
  const unchanged = uniformDifference({ subject: quoted(node), change: "is made anew" }, "same");
  return checkUses(flowOf([{ node }], proxied.project), {
    ...unchanged,
    aspects: { ...unchanged.aspects, identity: detects },
    member(use) {
      if (isForwarded && !answer.isBound) return "same";
      // A bound function has none of the original's properties.
      const readsProperty = isForwarded && use.kind === "read" && !KEPT_BY_BIND.has(use.name ?? "");
      return use.kind === "write" || readsProperty ? detects(use) : "same";
    },
  });
}
