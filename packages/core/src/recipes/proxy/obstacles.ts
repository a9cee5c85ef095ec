// Words for the uses of a Proxy that a rewrite cannot keep.
import type ts from "typescript";
import type { Escape, MemberWrite, Proxied, Use } from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { obstacle, type Obstacle, type ObstacleCode } from "../../model/reasons.ts";
import type { Aspect } from "../../platform/aspects.ts";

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
