// The obstacles and assumptions that several Proxy recipes report.
import type ts from "typescript";
import type { MemberWrite, Proxied, Use } from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { assumption, type Assumption, obstacle, type Obstacle } from "../../model/reasons.ts";
import type { Difference } from "../../safety/check-uses.ts";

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
