// What the program asks of an adapter, which is another object than the one that it holds.
import ts from "typescript";
import {
  type ClassNode,
  classOfType,
  findMember,
  type Flow,
  flowOf,
  hasMember,
  instanceMembersOf,
  instanceTypeOf,
  isMemberUse,
  lineageOf,
  type MemberUse,
  type Observation,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isDiscarded,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import { IMPLICIT_MEMBERS } from "../../platform/aspects.ts";
import { escapeObstacle } from "../../safety/escapes.ts";
import type { Draft } from "../draft.ts";
import { type Forwarded, isFluent } from "./role-class.ts";

/** From the expressions that will be adapters, and on through the methods that return their object. */
export function flowOfAdapters(
  adapters: readonly ts.Node[],
  base: ClassNode,
  project: Project,
): Flow {
  const starts = new Set(adapters);
  for (;;) {
    const flow = flowOf(
      [...starts].map((node) => ({ node })),
      project,
    );
    const { size } = starts;
    for (const use of flow.uses) {
      const isChained =
        use.kind === "call" &&
        use.name !== undefined &&
        !isDiscarded(use.call) &&
        isFluent(base, use.name, project);
      if (isChained) starts.add(use.call);
    }
    if (starts.size === size) return flow;
  }
}

/** `object.method` in `object.method.bind(object)`, given the second `object`. Also for `call` and `apply`. */
export function methodBoundTo(object: ts.Expression): Access | undefined {
  const call = wrapped(object).parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== wrapped(object)) return undefined;
  const callee = unwrap(call.expression);
  const isBinder = isAccess(callee) && /^(?:bind|call|apply)$/.test(accessedName(callee) ?? "");
  const method = isBinder ? unwrap(callee.expression) : undefined;
  return method && isAccess(method) && unwrap(method.expression).getText() === object.getText()
    ? method
    : undefined;
}

/** Whether the method that is read may come to run on another object than it is read from. */
export function isDetached({ kind, node }: MemberUse): boolean {
  if (kind !== "read") return false;
  if (!isAccess(node)) return true;
  const binder = accessOn(node);
  const [object] = (binder && callOf(binder)?.arguments) ?? [];
  return !object || methodBoundTo(unwrap(object)) !== node;
}

/** The members of the base that the adapter must pass on. Notes whatever it cannot. */
export function forwardedIn(
  flow: Flow,
  targetClass: ClassNode,
  base: ClassNode,
  subject: string,
  draft: Draft,
): Forwarded {
  const forwarded = new Map<string, "method" | "getter" | "accessors">();
  for (const use of flow.uses) {
    if (use.kind === "escape") draft.note(escapeObstacle(subject, use));
    else if (use.kind === "observe") draft.note(noticedBy(use, base, subject, draft.project));
    else if (!isMemberUse(use))
      draft.note(
        obstacle(
          "identity-observed",
          use.node,
          `${quoted(use.node)} needs ${subject} itself, not an adapter.`,
        ),
      );
    else if (use.name === undefined)
      draft.note(
        obstacle(
          "computed-member",
          use.node,
          `${quoted(use.node)} may name any member, and an adapter lists its members.`,
        ),
      );
    else if (!instanceMembersOf(targetClass).has(use.name)) {
      const known = forwarded.get(use.name);
      const how =
        use.kind === "call" ? "method" : use.kind === "write" ? "accessors" : (known ?? "getter");
      draft.note(
        whyNotForwarded(
          use,
          use.name,
          known !== undefined && (known === "method") !== (use.kind === "call"),
          base,
          draft.project,
        ),
      );
      forwarded.set(use.name, how);
    }
  }
  for (const { name, flags } of wantedAsBase(flow, base, draft.project)) {
    if (!forwarded.has(name) && !instanceMembersOf(targetClass).has(name))
      forwarded.set(name, flags & ts.SymbolFlags.Method ? "method" : "getter");
  }
  // Data first, as a class would list its fields.
  return new Map(
    [...forwarded].sort(([, a], [, b]) => Number(a === "method") - Number(b === "method")),
  );
}

/** Where an adapter is passed as its base, the compiler wants all the members of that. */
function wantedAsBase(flow: Flow, base: ClassNode, project: Project): ts.Symbol[] {
  const { checker } = project;
  const lineage = new Set<ClassNode | undefined>(lineageOf(base, project));
  const wanted = [...flow.values]
    .filter(ts.isExpression)
    .flatMap((node) => checker.getContextualType(node) ?? []);
  return unique(wanted.map((type) => checker.getNonNullableType(type)))
    .filter((type) => lineage.has(classOfType(type)))
    .flatMap((type) => type.getProperties());
}

function whyNotForwarded(
  use: MemberUse,
  name: string,
  isMixed: boolean,
  base: ClassNode,
  project: Project,
): Obstacle | undefined {
  const { node } = use;
  if (name.startsWith("#"))
    return obstacle("identity-observed", node, `${quoted(node)} is not on an adapter.`);
  if (use.kind === "write" && ts.isDeleteExpression(use.write.node))
    return obstacle(
      "keys-observed",
      node,
      `${quoted(node.parent)} is about own keys, and an adapter has none.`,
    );
  const isMethod =
    findMember(base, name, project).some(ts.isMethodDeclaration) ||
    !!((instanceTypeOf(base, project).getProperty(name)?.flags ?? 0) & ts.SymbolFlags.Method);
  if (use.kind === "call" && use.call.questionDotToken && !isMethod)
    return obstacle(
      "member-observed",
      node,
      `${quoted(use.call)} asks whether the member exists, and in an adapter it always would.`,
    );
  return isMixed || (isMethod && use.kind !== "call")
    ? obstacle("detached-method", node, `${quoted(node)} is used other than by calling it.`)
    : undefined;
}

function noticedBy(
  { node, aspect }: Observation,
  base: ClassNode,
  subject: string,
  project: Project,
): Obstacle | undefined {
  if (aspect === "identity")
    return obstacle(
      "identity-observed",
      node,
      `${quoted(node)} relies on the identity of ${subject}, and an adapter is another object.`,
    );
  if (aspect === "class" || aspect === "printed" || aspect === "instances")
    return obstacle(
      "class-observed",
      node,
      `${quoted(node)} looks at the class of ${subject}, which an adapter does not extend.`,
    );
  const isQuiet =
    aspect === "awaited" ||
    aspect === "coerced" ||
    (aspect === "typeof" && ts.isTypeOfExpression(node));
  if (!isQuiet)
    return obstacle(
      "keys-observed",
      node,
      `${quoted(node)} looks at what ${subject} holds, and an adapter holds nothing itself.`,
    );
  const implicit = IMPLICIT_MEMBERS[aspect]?.find((name) => hasMember(base, name, project));
  return implicit === undefined
    ? undefined
    : obstacle(
        "member-observed",
        node,
        `${quoted(node)} calls \`${implicit}\` of ${subject} without naming it.`,
      );
}
