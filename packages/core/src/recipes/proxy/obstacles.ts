// Words for the uses of a Proxy that a rewrite cannot keep.
import type ts from "typescript";
import type { Escape, MemberWrite, Proxied, Use } from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import {
  assumption,
  type Assumption,
  obstacle,
  type Obstacle,
  type ObstacleCode,
} from "../../model/reasons.ts";
import type { Aspect } from "../../platform/aspects.ts";
import type { Difference } from "../../safety/check-uses.ts";

const ESCAPES: Partial<Record<Escape["to"], ObstacleCode>> = {
  published: "published",
  mock: "mocked",
  unread: "unread-caller",
};

const ASPECTS: Partial<Record<Aspect, ObstacleCode>> = {
  identity: "identity-observed",
  class: "class-observed",
  instances: "class-observed",
  typeof: "class-observed",
  keys: "keys-observed",
  json: "keys-observed",
  printed: "keys-observed",
  reshaped: "keys-observed",
  frozen: "keys-observed",
};

export function obstacleAt(use: Use, { label }: Proxied): Obstacle {
  const { node } = use;
  if (use.kind === "escape")
    return obstacle(ESCAPES[use.to] ?? "escapes", use.place ?? node, `${label} ${use.how}.`);
  if (use.kind === "observe") {
    const message = `${label} would look different to ${quoted(node)}.`;
    return obstacle(ASPECTS[use.aspect] ?? "member-observed", node, message);
  }
  if ("name" in use && use.name === undefined)
    return obstacle("computed-member", node, `${quoted(node)} picks its member at run time.`);
  return obstacle(
    "opaque-trap",
    node,
    `${label} is used in ${quoted(node)}, which only a Proxy can serve.`,
  );
}

/** `member` is private, and `guarded` stands in a `try` around its use. */
export function caughtAt(guarded: ts.Node, member: ts.Node): Obstacle {
  return obstacle(
    "caught-failure",
    guarded,
    `${quoted(member)} throws on the Proxy, and that failure is caught.`,
  );
}

export function splitBy({ write }: MemberWrite, { label }: Proxied): Obstacle {
  const message = `${quoted(write.node)} does not reach the object that ${label} reads from, and after a rewrite it would.`;
  return obstacle("split-state", write.node, message);
}

/** `proxy()`, `extends proxy` and `setPrototypeOf(proxy)` run traps that no recipe rewrites. */
export function trappedOperations({ label }: Proxied): Difference["operations"] {
  const refuse = ({ node }: Use) =>
    obstacle(
      "opaque-trap",
      node,
      `${label} is used in ${quoted(node)}, which only a Proxy can serve.`,
    );
  return { invoke: refuse, extend: refuse, swap: refuse };
}

/** The trap binds the method that `node` takes, and the new code will not. */
export function unboundAt(node: ts.Node): Obstacle {
  return obstacle(
    "detached-method",
    node,
    `${quoted(node)} is taken from its object, and only the trap binds it.`,
  );
}

export function assumeNoMethod(node: ts.Node): Assumption {
  return assumption(
    "this-changes",
    node,
    `Assumes that ${quoted(node)} is no method, since nothing will bind it.`,
  );
}

/** `name` is in code that moves out of the trap. */
export function outOfReach(name: ts.Node): Obstacle {
  return obstacle(
    "opaque-trap",
    name,
    `The trap's ${quoted(name)} is out of reach where the Proxy is made.`,
  );
}
