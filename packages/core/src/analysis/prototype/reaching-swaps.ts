// Which swap, patch or cast gives an object its class at a use.
import ts from "typescript";
import {
  isFunction,
  isStatic,
  isSuper,
  isThis,
  runnerOf,
  statementsOf,
  thisOwnerOf,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { addTo } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { closesCycle } from "../effects/load-order.ts";
import { alwaysFollows, statementAlwaysRunning } from "../effects/order.ts";
import { loopAround } from "../effects/sequence.ts";
import { type Binding, bindingOf, isConstant, namedBinding } from "../program/bindings.ts";
import type { ClassNode } from "../program/classes.ts";
import { classNamedBy, findMember } from "../value-flow/hierarchy.ts";
import type { Origin } from "../value-flow/origin.ts";
import { originFinder } from "../value-flow/origins.ts";
import { changesObject, type ClassClaim, hasMember, layersOf } from "./claims.ts";
import { keepsClass, keepsClassInside } from "./intervening-swaps.ts";

/** An expression at which the object is known to have a target class. */
export interface ReachingSwap {
  readonly node: ts.Expression;
  readonly claim: ClassClaim;
  /**
   * - `result`: the expression is the site itself.
   * - `inside`: it is `this` in the code of the target class.
   * - `after`: it names a constant that an earlier statement swapped.
   * - `later`: it runs after the swap, but reaches the object by another way than that constant.
   * - `unsure`: the swap may not have run, and the object then lacks the member.
   */
  readonly how: "result" | "inside" | "after" | "later" | "unsure";
}

export class ReachingSwaps {
  readonly #project: Project;
  readonly #sites = new Map<ts.Node, ClassClaim>();
  readonly #byCode = new Map<ts.Node, ClassClaim>();
  readonly #byConstant = new Map<Binding, ClassClaim[]>();
  readonly #byOrigin = new Map<ts.Node, ClassClaim[]>();
  readonly #originsOf: (value: ts.Node) => readonly Origin[];

  constructor(claims: readonly ClassClaim[], project: Project) {
    this.#project = project;
    for (const claim of claims) {
      const { site, targetClasses, commonBase, method } = claim;
      if (site.kind === "swap" || site.kind === "cast") this.#sites.set(site.node, claim);
      for (const layer of targetClasses.flatMap((targetClass) =>
        layersOf(targetClass, commonBase, project),
      ))
        this.#byCode.set(layer, claim);
      if (method) this.#byCode.set(method, claim);
      if (!changesObject(claim)) continue;
      const binding = namedBinding(claim.object, project);
      if (binding && isConstant(binding, project)) addTo(this.#byConstant, binding, claim);
      for (const { node } of claim.origins) addTo(this.#byOrigin, node, claim);
    }
    this.#originsOf = originFinder(project, (node) => this.#swapAt(node) !== undefined);
  }

  /** Whether `node` is a `this` or `super` in a target class or a patched function. */
  isInside(node: ts.Node): boolean {
    return (isThis(node) || isSuper(node)) && this.#swapAt(node) !== undefined;
  }

  /**
   * The swaps that give the receiver its class. Empty if they are all still to come, and `undefined`
   * if it may have the target class at one time and not at another.
   */
  swapsReaching(receiver: ts.Expression): ReachingSwap[] | undefined {
    const origins = this.#originsOf(receiver).filter(({ kind }) => kind !== "primitive");
    if (origins.length === 0) return undefined;
    if (origins.every((origin) => this.#precedesSwaps(receiver, origin))) return [];
    const reaching = origins.map((origin) =>
      origin.kind === "given" ? this.#swapAt(origin.node) : this.#earlierSwap(receiver, origin),
    );
    const isKept = (one: ReachingSwap | undefined): one is ReachingSwap =>
      !!one && this.#keepsClass(one, receiver);
    return reaching.every(isKept) ? reaching : undefined;
  }

  /** For a member that the receiver has only from the target class, whenever the swap runs. */
  swapsThatMayReach(receiver: ts.Expression, name: string): ReachingSwap[] | undefined {
    const project = this.#project;
    const claims = new Set<ClassClaim>();
    const others: (ClassNode | undefined)[] = [];
    for (const { kind, node } of this.#originsOf(receiver)) {
      const seen = kind === "given" ? this.#swapAt(node)?.claim : undefined;
      const makers = seen && changesObject(seen) ? seen.origins : [{ node }];
      const own = [
        ...(seen ? [seen] : []),
        ...makers.flatMap((one) => this.#byOrigin.get(one.node) ?? []),
      ];
      for (const claim of own) claims.add(claim);
      if (own.length === 0 && kind !== "primitive")
        others.push(
          kind === "made" && ts.isNewExpression(node)
            ? classNamedBy(node.expression, project)
            : undefined,
        );
    }
    const memberOf = ({ site, method, targetClasses: [targetClass, other] }: ClassClaim) => {
      if (site.kind === "patch") return site.name === name ? method : undefined;
      return targetClass && !other ? findMember(targetClass, name, project)[0] : undefined;
    };
    const [first] = claims;
    const member = first && memberOf(first);
    const isAlike = (claim: ClassClaim) =>
      memberOf(claim) === member &&
      claim.actual.length > 0 &&
      !claim.actual.some((one) => hasMember(one, name, project));
    // A real instance of the target class runs the same code.
    const isInstance = (one: ClassNode | undefined) =>
      one && findMember(one, name, project)[0] === member;
    if (!member || ![...claims].every(isAlike) || !others.every(isInstance)) return undefined;
    return [...claims].map((claim) => ({ node: receiver, claim, how: "unsure" }));
  }

  #swapAt(node: ts.Expression): ReachingSwap | undefined {
    const own = this.#sites.get(node);
    if (own) return { node, claim: own, how: "result" };
    if (isThis(node) || isSuper(node)) {
      const owner = thisOwnerOf(node);
      const claim =
        owner && !isStatic(owner) && (this.#byCode.get(owner) ?? this.#byCode.get(owner.parent));
      return claim ? { node, claim, how: "inside" } : undefined;
    }
    const binding = ts.isIdentifier(node) ? bindingOf(node, this.#project) : undefined;
    const swaps = (binding && this.#byConstant.get(binding)) ?? [];
    const claim = swaps.findLast(({ site }) => alwaysFollows(node, site.node, this.#project));
    return claim && { node, claim, how: "after" };
  }

  /** The swaps of the objects that `origin` makes, if each such object goes straight on to them. */
  #swapsFollowing({ kind, node }: Origin): readonly ClassClaim[] {
    const statement = kind === "made" ? statementAlwaysRunning(node) : undefined;
    const claims = this.#byOrigin.get(node) ?? [];
    const follows = ({ site, origins, object }: ClassClaim) => {
      const binding = namedBinding(object, this.#project);
      const holds =
        !!statement &&
        !!binding &&
        contains(statement, binding) &&
        isConstant(binding, this.#project);
      return holds && origins.length === 1 && runnerOf(site.node) === runnerOf(node);
    };
    return claims.every(follows) ? claims : [];
  }

  #precedesSwaps(receiver: ts.Expression, origin: Origin): boolean {
    const swaps = this.#swapsFollowing(origin);
    const binding = namedBinding(receiver, this.#project);
    const precedes = ({ site, object }: ClassClaim) =>
      binding === namedBinding(object, this.#project) &&
      runnerOf(receiver) === runnerOf(site.node) &&
      receiver.end <= site.node.pos &&
      !loopAround(receiver, site.node, origin.node);
    return swaps.length > 0 && swaps.every(precedes);
  }

  #earlierSwap(receiver: ts.Expression, origin: Origin): ReachingSwap | undefined {
    const [claim, other] = this.#swapsFollowing(origin);
    if (!claim || other) return undefined;
    const [made, swap] = [origin.node, claim.site.node].map(statementAlwaysRunning);
    if (!made || made.parent !== swap?.parent) return undefined;
    const between =
      statementsOf(made.parent)?.filter(({ pos }) => pos > made.pos && pos < swap.pos) ?? [];
    if (between.some((one) => descendants(one, isJump, (node) => !isFunction(node)).length > 0))
      return undefined;
    const [home, file] = [swap.parent, receiver.getSourceFile()];
    // A module that this one does not load can reach the object only once this one has run.
    const isImporter =
      ts.isSourceFile(home) && home !== file && !closesCycle(file, home, this.#project);
    const isLater = isImporter || alwaysFollows(receiver, claim.site.node, this.#project);
    return isLater ? { node: receiver, claim, how: "later" } : undefined;
  }

  /** Whether no swap to another class can come between the reaching swap and the use. */
  #keepsClass({ claim, how }: ReachingSwap, use: ts.Expression): boolean {
    if (!changesObject(claim)) return true;
    const others = claim.origins.flatMap(({ node }) => this.#byOrigin.get(node) ?? []);
    return (how === "inside" ? keepsClassInside : keepsClass)(claim, others, use, this.#project);
  }
}

function isJump(node: ts.Node): node is ts.Statement {
  return (
    ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node) || ts.isThrowStatement(node)
  );
}
