// Decides what a target class holds and forwards once it is an adapter.
import ts from "typescript";
import {
  type ClassClaim,
  type ClassNode,
  classOfType,
  findMember,
  type Flow,
  flowOf,
  instanceMembersOf,
  isMemberUse,
  lineageOf,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isDiscarded,
  isStatic,
  isSuper,
  isThis,
  receiversIn,
  returnedBy,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { THIS_BINDERS } from "../../platform/subclassing.ts";
import { adaptersMadeBy, type Construction } from "./constructions.ts";

export interface AdapterClass {
  readonly targetClass: ClassNode;
  /** The class of the object that it holds. */
  readonly base: ClassNode;
  readonly claims: readonly ClassClaim[];
  /** The object as messages call it. */
  readonly subject: string;
  /** Each `this` that goes on meaning the adapter. The others become the object that it holds. */
  readonly kept: ReadonlySet<ts.Node>;
  /** That of its instances. */
  readonly flow: Flow;
  /** The members of the base that it passes on. */
  readonly forwarded: ReadonlyMap<string, Forwarding>;
}

type Forwarding = "method" | "getter" | "accessors";

/** `inside` are the `this` through which a member of the target class is used elsewhere. */
export function adapterClassOf(
  targetClass: ClassNode,
  constructions: readonly Construction[],
  inside: ReadonlySet<ts.Node>,
  project: Project,
): AdapterClass | undefined {
  const claims = constructions.map(({ claim }) => claim);
  const [first] = claims;
  if (!first?.commonBase) return undefined;
  const base = first.commonBase;
  const kept = instanceReceiversOf(targetClass).filter(
    (node) => inside.has(node) || staysAdapter(node, targetClass, base, project),
  );
  const flow = flowOfAdapters([...constructions.flatMap(adaptersMadeBy), ...kept], base, project);
  const forwarded = forwardedIn(flow, targetClass, base, project);
  return {
    targetClass,
    base,
    claims,
    subject: quoted(first.object),
    kept: new Set(kept),
    flow,
    forwarded,
  };
}

export function instanceReceiversOf(targetClass: ClassNode) {
  return targetClass.members.filter((member) => !isStatic(member)).flatMap(receiversIn);
}

export function instanceFieldsOf(targetClass: ClassNode): ts.PropertyDeclaration[] {
  return targetClass.members.filter(ts.isPropertyDeclaration).filter((one) => !isStatic(one));
}

/** Whether the base's method of this name returns its own object. */
export function isFluent(base: ClassNode, name: string, project: Project): boolean {
  const method = findMember(base, name, project).findLast(ts.isMethodDeclaration);
  return !!method && returnedBy(method).some((one) => isThis(unwrap(one)));
}

/** Whether a `this` must be the adapter: to use a member of the target class, or to be handed on. */
function staysAdapter(
  node: ts.Expression,
  targetClass: ClassNode,
  base: ClassNode,
  project: Project,
): boolean {
  const access = accessOn(node);
  const name = access && accessedName(access);
  if (isSuper(node)) return false;
  if (access && name !== undefined) {
    const call = callOf(access);
    return (
      instanceMembersOf(targetClass).has(name) ||
      (!!call && !isDiscarded(call) && isFluent(base, name, project))
    );
  }
  const wanted = project.checker.getContextualType(node);
  const bound = methodBoundTo(node);
  return (
    (!!bound && instanceMembersOf(targetClass).has(accessedName(bound) ?? "")) ||
    ts.isReturnStatement(wrapped(node).parent) ||
    (!!wanted && classOfType(project.checker.getNonNullableType(wanted)) === targetClass)
  );
}

/** From the expressions that will be adapters, and on through the methods that return their object. */
function flowOfAdapters(adapters: readonly ts.Node[], base: ClassNode, project: Project): Flow {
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
  const isBinder = isAccess(callee) && THIS_BINDERS.has(accessedName(callee) ?? "");
  const method = isBinder ? unwrap(callee.expression) : undefined;
  return method && isAccess(method) && unwrap(method.expression).getText() === object.getText()
    ? method
    : undefined;
}

function forwardedIn(
  flow: Flow,
  targetClass: ClassNode,
  base: ClassNode,
  project: Project,
): Map<string, Forwarding> {
  const own = instanceMembersOf(targetClass);
  const forwarded = new Map<string, Forwarding>();
  for (const { kind, name } of flow.uses.filter(isMemberUse)) {
    if (name === undefined || own.has(name)) continue;
    if (kind === "call") forwarded.set(name, "method");
    else if (kind === "write") forwarded.set(name, "accessors");
    else if (!forwarded.has(name)) forwarded.set(name, "getter");
  }
  for (const { name, flags } of wantedAsBase(flow, base, project)) {
    if (!forwarded.has(name) && !own.has(name))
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
